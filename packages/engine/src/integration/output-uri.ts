// current-output-uri(). The engine knows only the token of a result.
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { FN, XS } from '../stylesheet/names.js';

const runtime = { OutputUri: (token: string) => currentHost().results.outputUri(token) } satisfies RuntimeFunctions;

/** The standard has it give nothing when it is called as a function item. */
const functions: FunctionRewrite = (name, arity) => {
  if (name !== `${FN}current-output-uri` || arity !== 0) return undefined;
  return {
    call: () => `current-output-uri() ! ${runtimeName<typeof runtime>('OutputUri')}(string(.)) ! ${XS}anyURI(.)`,
    lambda: 'function() { () }',
  };
};

export const outputUri: Rule = { name: 'output-uri', runtime, functions };
