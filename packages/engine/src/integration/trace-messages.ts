// The engine would print a trace on the console. It goes to the caller's onMessage.

import { replaceWithLambdas } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { currentHost as host } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';

const runtime = {
  Trace(label: string, value: string) {
    host().say({ kind: 'trace', text: `${label}${label && ': '}${value}` });
    return null;
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const SHOWN = `string-join($value ! serialize(., map { 'method': 'adaptive', 'omit-xml-declaration': true() }), ', ')`;

const functions: FunctionRewrite = replaceWithLambdas({
  trace: () => ({
    1: `function($value) { ${js('Trace')}('', ${SHOWN}), $value }`,
    2: `function($value, $label) { ${js('Trace')}(string($label), ${SHOWN}), $value }`,
    params: [undefined, 'xs:string'],
  }),
});

export const traceMessages: Rule = { name: 'trace-messages', runtime, functions };
