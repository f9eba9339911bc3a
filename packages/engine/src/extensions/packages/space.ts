// xsl:strip-space in a package holds for the documents that the package's own code looks up.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import type { SpaceRule } from '../../sef/declarations.js';
import { precedences } from '../../stylesheet/modules.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { errorAt, type Package } from './manifest.js';
import { parseNameTest, strengthOf, tokensOf } from './name-tests.js';

export const isAboutSpace = (element: TreeElement): boolean => isXsl(element, 'strip-space', 'preserve-space');

/** The strongest comes first. */
export function spaceRulesOf(pack: Package): SpaceRule[] {
  const { stylesheet } = pack;
  const ranks = precedences(stylesheet.principal);
  const rules = stylesheet.declarations.filter(isAboutSpace).flatMap((element) => {
    const { module, setting } = stylesheet.entryOf(element);
    return tokensOf(attributeOf(element, 'elements') ?? '').map((token) => {
      const test = parseNameTest(token, element, setting.defaultNamespace);
      if (!test)
        throw errorAt('XTSE0280', `"${token}" is not a name or a wildcard with a declared prefix`, element, pack);
      return { ...test, strips: element.local === 'strip-space', rank: ranks.get(module) ?? 0 };
    });
  });
  rules.sort((a, b) => a.rank - b.rank || strengthOf(a) - strengthOf(b));
  return rules.reverse().map(({ rank, ...rule }) => rule);
}
