// XSLT 1.0 lets one element be named in both xsl:strip-space and xsl:preserve-space, and the later declaration wins. The engine
// refuses that. So a name is taken out of each declaration but the last of its import precedence.

import type { TreeElement } from '@resultdoc/xml';
import { attributeOf, isElement, withAttributes } from '@resultdoc/xml';
import { expandName } from '../../params.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { isXslt1, type Stylesheet } from '../../stylesheet/model.js';
import type { Module } from '../../stylesheet/modules.js';
import { precedences } from '../../stylesheet/modules.js';
import { hasAttribute, isXsl } from '../../stylesheet/xslt-tree.js';

const isAboutSpace = (element: TreeElement): boolean => isXsl(element, 'strip-space', 'preserve-space');
const testsOf = (element: TreeElement): string[] => attributeOf(element, 'elements')?.match(/\S+/g) ?? [];

/** For each name test at each precedence, the declaration that comes last. */
function lastDeclarations(stylesheet: Stylesheet): Map<string, TreeElement> {
  const inOrder = ({ root, links }: Module): TreeElement[] =>
    root.children.filter(isElement).flatMap((child) => {
      const included = isXsl(child, 'include') && links.get(child);
      return included ? inOrder(included) : child;
    });
  // A module that includes another comes before it in the list, and has the true order of both.
  const declarations = stylesheet.modules.toReversed().flatMap(inOrder).filter(isAboutSpace);
  return new Map(
    declarations.flatMap((each) => testsOf(each).map((test) => [keyOf(test, each, stylesheet), each] as const)),
  );
}

const precedencesOf = ({ principal }: Stylesheet): Map<Module, number> => precedences(principal);

function keyOf(test: string, declaration: TreeElement, stylesheet: Stylesheet): string {
  const { module, setting } = stylesheet.entryOf(declaration);
  return `${stylesheet.once(precedencesOf).get(module)} ${expandName(test, setting.namespaces) ?? test}`;
}

const withoutOverruled: ElementRewrite = (element, { stylesheet, original }) => {
  if (!isAboutSpace(original) || !isXslt1(stylesheet) || !hasAttribute(element, 'elements')) return undefined;
  const last = stylesheet.once(lastDeclarations);
  const kept = testsOf(original).filter(
    (test) => last.get(keyOf(test, original, stylesheet))?.local === original.local,
  );
  return kept.length > 0 ? withAttributes(element, { elements: kept.join(' ') }) : [];
};

export const spaceConflictIsRefused: Rule = { name: 'space-conflict-is-refused', elements: [withoutOverruled] };
