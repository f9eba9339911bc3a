// In xsl:catch, $err:module is the URI of the module. The engine gives the last part of its path.

import { moduleNamed } from '../../errors/from-engine.js';
import type { Rule } from '../../rewrite/rule.js';
import { currentHost } from '../../run/host.js';
import { type RuntimeFunctions, runtimeName } from '../../runtime-names.js';
import { ERR } from '../../stylesheet/names.js';

const runtime = {
  ModuleUri(tail: string) {
    const { metadata } = currentHost().shared.job.compiled;
    return moduleNamed(metadata?.modules ?? [], tail) ?? tail;
  },
} satisfies RuntimeFunctions;

export const errorModuleIsNoUri: Rule = {
  name: 'error-module-is-no-uri',
  runtime,
  expressions(node, { code, expression }) {
    const binder = code.binders.get(node);
    if (binder?.kind !== 'global' || binder.name !== `${ERR}module`) return undefined;
    return `(${expression.asWritten(node)} ! string(${runtimeName<typeof runtime>('ModuleUri')}(string(.))))`;
  },
};
