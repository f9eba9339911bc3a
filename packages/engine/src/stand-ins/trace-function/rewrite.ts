// The engine would print a trace on the console. It goes to the caller's onMessage.

import { hookOf } from '../../hook-names.js';
import { lambdaRule } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

const SHOWN = `string-join($value ! serialize(., map { 'method': 'adaptive', 'omit-xml-declaration': true() }), ', ')`;

const functions: FunctionRule = lambdaRule({
  trace: () => ({
    1: `function($value) { ${hook('Trace')}('', ${SHOWN}), $value }`,
    2: `function($value, $label) { ${hook('Trace')}(string($label), ${SHOWN}), $value }`,
    params: [undefined, 'xs:string'],
  }),
});

export const traceFunction: StandIn = { functions };
