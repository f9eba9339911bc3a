// Where the items of an expression are turned into text.

import { atomicTypeName } from './declared-types.js';
import { namespaceOf, standard, XS } from './names.js';
import type { Position } from './positions.js';
import { buildsNodes, calledAround, receiverOf, returnsSelection } from './positions.js';
import { isXsl } from './xslt-tree.js';

const MAKING_TEXT = new Set([...standard('string concat string-join'), `${XS}string`, `${XS}untypedAtomic`]);
/** XPath 1.0 also converts these arguments, counted from 0. */
const TAKING_TEXT = new Map(
  Object.entries({
    'contains starts-with ends-with substring-before substring-after translate': [0, 1, 2],
    'substring string-length normalize-space id lang document': [0],
    key: [1],
  }).flatMap(([locals, indexes]) => [...standard(locals)].map((name) => [name, indexes] as const)),
);
const EXSLT_STRINGS = 'http://exslt.org/strings';
const OF_TEXT = ['value-of', 'attribute', 'comment', 'processing-instruction', 'namespace', 'message'];

function inInstruction({ code, entry, attribute }: Position): boolean {
  if (code.purpose.role === 'template') return true;
  if (!entry) return false;
  const { element } = entry;
  if (attribute !== 'select') return attribute === 'use' && code.setting.compatible;
  if (!returnsSelection(element)) return isXsl(element, ...OF_TEXT);
  const receiver = receiverOf(entry)?.element;
  // A template of XSLT 1.0 can only make nodes.
  return (code.setting.compatible && isXsl(element, 'copy-of')) || (receiver !== undefined && buildsNodes(receiver));
}

export function becomesText(position: Position): boolean {
  const { node, parent, code } = position;
  if (!parent) return inInstruction(position);
  if (parent.kind === 'binary') return parent.operator === '||';
  if (parent.kind === 'type-test')
    return parent.operator === 'cast' && MAKING_TEXT.has(atomicTypeName(parent.type, code.setting.namespaces) ?? '');
  if (parent.kind !== 'call' || node.kind === 'placeholder') return false;
  const name = calledAround(position) ?? '';
  const isConverted = namespaceOf(name) === EXSLT_STRINGS || TAKING_TEXT.get(name)?.includes(parent.args.indexOf(node));
  return MAKING_TEXT.has(name) || (code.setting.compatible && isConverted === true);
}
