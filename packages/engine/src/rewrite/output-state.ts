// XSLT tells final output from temporary output, such as the content of a variable.
import type { TreeElement, TreeNode } from '@resultdoc/xml';
import { hookName, ownName } from '../hook-names.js';
import { instruction, useWhenOf } from '../stylesheet/xslt-tree.js';

/** Chooses at run time. The engine shows that output is temporary only by refusing a result document in it. */
export function byOutputState(model: TreeElement, final: TreeNode[], temporary: TreeNode[]): TreeElement {
  const probe = instruction(model, 'result-document', { href: `{${hookName('Probe')}()}` });
  const errors = 'Q{http://www.w3.org/2005/xqt-errors}XTDE1480';
  return instruction(model, 'try', useWhenOf(model), [
    probe,
    ...final,
    instruction(model, 'catch', { errors }, temporary),
  ]);
}

/** The same element, with its content made as temporary output. */
export function inTemporaryState(element: TreeElement): TreeElement {
  const name = ownName('content');
  const variable = instruction(element, 'variable', { name, as: 'item()*' }, element.children);
  return { ...element, children: [variable, instruction(element, 'sequence', { select: `$${name}` })] };
}
