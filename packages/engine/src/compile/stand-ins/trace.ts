// The engine would print a trace on the console. It goes to the caller's onMessage.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { lambdaRule } from './calls.js';

const SHOWN = `string-join($value ! serialize(., map { 'method': 'adaptive', 'omit-xml-declaration': true() }), ', ')`;

export const trace: FunctionRule = lambdaRule({
  trace: () => ({
    1: `function($value) { ${hook('Trace')}('', ${SHOWN}), $value }`,
    2: `function($value, $label) { ${hook('Trace')}(string($label), ${SHOWN}), $value }`,
  }),
});
