import type { TreeElement } from '@resultdoc/xml';
import { ownName } from '../runtime-names.js';
import { instruction, isXsl } from '../stylesheet/xslt-tree.js';

/** The same element, where the value of its content passes through some XPath. Its parameters stay first. */
export function withContentThrough(element: TreeElement, change: (content: string) => string): TreeElement {
  const first = element.children.findLastIndex((child) => isXsl(child, 'param')) + 1;
  const name = ownName('content');
  const children = [
    ...element.children.slice(0, first),
    instruction(element, 'variable', { name, as: 'item()*' }, element.children.slice(first)),
    instruction(element, 'sequence', { select: change(`$${name}`) }),
  ];
  return { ...element, children };
}
