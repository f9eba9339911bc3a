// The engine would print a trace on the console. It goes to the caller's onMessage.

import { replaceWithLambdas } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { currentHost as host } from '../run/host.js';
import type { Box } from '../run/items.js';
import { boxed, unboxed } from '../run/items.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import type { Item } from '../saxon-types.js';
import { writeAdaptively } from '../serialize/adaptive.js';
import { plainXml } from '../serialize/plain-xml.js';
import { normalizeSequence } from '../serialize/sequence.js';

const runtime = {
  /** A file of an earlier release gives the value as text. */
  Trace(label: string, items: Box | string) {
    const write = (item: Item): string =>
      writeAdaptively(item, { node: (node) => plainXml(normalizeSequence([node], undefined)), text: String });
    const value = typeof items === 'string' ? items : unboxed(items).map(write).join(', ');
    host().say({ kind: 'trace', text: `${label}${label && ': '}${value}` });
    return null;
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const SHOWN = boxed('$value');

const functions: FunctionRewrite = replaceWithLambdas({
  trace: () => ({
    1: `function($value) { ${js('Trace')}('', ${SHOWN}), $value }`,
    2: `function($value, $label) { ${js('Trace')}(string($label), ${SHOWN}), $value }`,
    params: [undefined, 'xs:string'],
  }),
});

export const traceMessages: Rule = { name: 'trace-messages', runtime, functions };
