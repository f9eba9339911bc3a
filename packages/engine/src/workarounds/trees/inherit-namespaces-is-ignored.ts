// With inherit-namespaces="no", the children of a new element must not get its namespaces. So its content is made first, by itself,
// which shows what each child has of its own. run/trees/hidden-namespaces.ts says how the rest is then hidden.

import type { TreeElement } from '@resultdoc/xml';
import { isElement } from '@resultdoc/xml';
import type { Cell } from '../../integration/cells.js';
import { fill, NEW_CELL } from '../../integration/cells.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { unboxed } from '../../run/items.js';
import { hideInherited } from '../../run/trees/hidden-namespaces.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';
import { ARRAY } from '../../stylesheet/names.js';
import { instruction, instructionsAt, standardAttribute, useWhenOf } from '../../stylesheet/xslt-tree.js';

const runtime = {
  HideInherited(element: EngineNode | null, { value }: Cell) {
    if (element && value) hideInherited(element, () => unboxed(value));
    return null;
  },
} satisfies RuntimeFunctions;

const keepsNamespacesToItself = (element: TreeElement): boolean =>
  /^\s*(?:no|false|0)\s*$/.test(standardAttribute(element, 'inherit-namespaces') ?? '');

const contentApart: ElementRewrite = (element) => {
  if (!keepsNamespacesToItself(element) || !element.children.some(isElement)) return undefined;
  const xsl = instructionsAt(element);
  const [content, made, kept] = [ownName('content'), ownName('element'), ownName('kept')];
  // The content stays inside the element, where it has its focus and its defaults.
  const children = [
    xsl('variable', { name: content, as: 'item()*' }, ...element.children),
    xsl('sequence', { select: fill(`$${kept}`, `${ARRAY}flatten($${content})`) }),
  ];
  const hidden = `${runtimeName<typeof runtime>('HideInherited')}($${made}[. instance of element()], $${kept})`;
  return instruction(element, 'if', { test: 'true()', ...useWhenOf(element) }, [
    xsl('variable', { name: kept, select: NEW_CELL }),
    xsl('variable', { name: made, as: 'item()*' }, { ...element, children }),
    xsl('sequence', { select: `${hidden}, $${made}` }),
  ]);
};

export const inheritNamespacesIsIgnored: Rule = {
  name: 'inherit-namespaces-is-ignored',
  // It wraps the element, which those rules would then not see.
  after: ['lax-validation-is-refused', 'copy-loses-entities', 'text-template-has-outer-prefixes'],
  runtime,
  elements: [contentApart],
};
