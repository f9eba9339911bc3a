// XSLT tells final output from temporary output, such as the content of a variable.

import type { TreeElement, TreeNode } from '@resultdoc/xml';
import { runtimeName } from '../runtime-names.js';
import { ERR } from '../stylesheet/names.js';
import { instruction, useWhenOf } from '../stylesheet/xslt-tree.js';
import { withContentThrough } from './content.js';

/** Chooses at run time. The engine shows that output is temporary only by refusing a result document in it. */
export function byOutputState(model: TreeElement, final: TreeNode[], temporary: TreeNode[]): TreeElement {
  const probe = instruction(model, 'result-document', { href: `{${runtimeName('Probe')}()}` });
  const errors = `${ERR}XTDE1480`;
  return instruction(model, 'try', useWhenOf(model), [
    probe,
    ...final,
    instruction(model, 'catch', { errors }, temporary),
  ]);
}

/** The same element, with its content made as temporary output. */
export const inTemporaryState = (element: TreeElement): TreeElement =>
  withContentThrough(element, (content) => content);
