// The components that a package declares, and how visible each is to the packages that use it.
import { ResultDocError } from '@resultdoc/core';
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import type { Entry } from '../../stylesheet/model.js';
import { defaultModeOf, modesOf, UNNAMED } from '../../stylesheet/modes.js';
import { declaredName, hasAttribute, isXsl, mayBeStatic } from '../../stylesheet/xslt-tree.js';
import { paramsOf } from '../exslt/user-functions.js';
import { declarationsInOrder, errorAt, type Package } from './manifest.js';
import {
  DECLARED_VISIBILITIES,
  describe,
  describeIdle,
  type Identifier,
  idleToken,
  isExplicit,
  type Kind,
  keyOf,
  matchingTokens,
  mayBecome,
  type Visibility,
} from './selections.js';

export interface Declared extends Identifier {
  /** The one of the highest precedence comes last. A mode that is only mentioned has none. */
  declarations: TreeElement[];
}

/** Undefined for a declaration that makes no component, or whose name is wrong, which the compiler reports. */
export function identifierOf(element: TreeElement): Identifier | undefined {
  const name = isXsl(element, 'mode') && !hasAttribute(element, 'name') ? UNNAMED : declaredName(element);
  if (name === undefined) return undefined;
  if (isXsl(element, 'function')) return { kind: 'function', name, arity: paramsOf(element).length };
  if (isXsl(element, 'variable', 'param')) return { kind: 'variable', name };
  const kind = (['template', 'attribute-set', 'mode'] as const).find((each) => isXsl(element, each));
  return kind && { kind, name };
}

export const isRule = (element: TreeElement): boolean =>
  isXsl(element, 'template') && attributeOf(element, 'match') !== undefined;

/** The modes that a template rule or an xsl:apply-templates names, with #all and #current among them. */
export function modesAt({ element, parent }: Entry): string[] {
  return isRule(element) || isXsl(element, 'apply-templates') ? modesOf(element, defaultModeOf(parent)) : [];
}

export const isOneMode = (name: string): boolean => name === UNNAMED || name.startsWith('Q{');

/** By their keys. `isAccepted` tells the modes that come from another package. */
export function declaredIn(pack: Package, isAccepted: (mode: Identifier) => boolean): Map<string, Declared> {
  const { stylesheet } = pack;
  const declared = new Map<string, Declared>();
  function declare(identifier: Identifier, ...elements: TreeElement[]): void {
    const earlier = declared.get(keyOf(identifier))?.declarations ?? [];
    declared.set(keyOf(identifier), { ...identifier, declarations: [...earlier, ...elements] });
  }
  for (const element of declarationsInOrder(pack)) {
    const identifier = identifierOf(element);
    if (identifier) declare(identifier, element);
  }
  const overrides = new Set(pack.uses.flatMap((use) => use.overrides));
  for (const entry of stylesheet.entries.filter(({ element }) => !overrides.has(element))) {
    const defaults = hasAttribute(entry.element, 'default-mode') && !entry.parent ? [defaultModeOf(entry)] : [];
    for (const name of [...defaults, ...modesAt(entry)].filter(isOneMode)) {
      const mode: Identifier = { kind: 'mode', name };
      if (declared.has(keyOf(mode)) || isAccepted(mode)) continue;
      if (pack.declaresModes) {
        const reason = `No xsl:mode declares ${describe(mode)}. Add one, or give the package declared-modes="no"`;
        throw errorAt('XTSE3085', reason, entry.element, pack);
      }
      declare(mode);
    }
  }
  declare({ kind: 'mode', name: UNNAMED });
  return declared;
}

function allowedVisibilities(kind: Kind, name: string, element: TreeElement): Visibility[] {
  if (name === UNNAMED) return ['private'];
  if (mayBeStatic(element)) return ['private', 'final'];
  return DECLARED_VISIBILITIES.filter((each) => kind !== 'mode' || each !== 'abstract');
}

/** What the `visibility` attribute says, if there is one. */
export function statedVisibility({ kind, name, declarations }: Declared, pack: Package): Visibility | undefined {
  // Several declarations make one mode, or one attribute set.
  const counted = kind === 'mode' || kind === 'attribute-set' ? declarations : declarations.slice(-1);
  const element = counted.findLast((each) => attributeOf(each, 'visibility') !== undefined);
  if (!element) return undefined;
  if (isXsl(element, 'param')) throw errorAt('XTSE0090', 'A parameter takes no visibility', element, pack);
  const allowed = allowedVisibilities(kind, name, element);
  const visibility = allowed.find((each) => each === attributeOf(element, 'visibility')?.trim());
  if (!visibility) throw errorAt('XTSE0020', `The visibility here must be ${allowed.join(' or ')}`, element, pack);
  return visibility;
}

const isParameter = ({ declarations }: Declared): boolean =>
  declarations.slice(-1).some((each) => isXsl(each, 'param'));

export const isStatic = ({ declarations }: Declared): boolean => declarations.some(mayBeStatic);

export function visibilityOf(declared: Declared, pack: Package): Visibility {
  const stated = statedVisibility(declared, pack);
  // The standard keeps a static parameter private. Saxon lets other packages read it, and projects rely on that.
  if (isStatic(declared)) return stated ?? (isParameter(declared) ? 'final' : 'private');
  if (isParameter(declared)) return 'public';
  const [token] = matchingTokens(pack.exposes, declared);
  if (!token) return stated ?? 'private';
  const { visibility, at } = token.selection;
  if (stated && isExplicit(token) && !mayBecome(stated, visibility))
    throw new ResultDocError(
      'XTSE3010',
      `xsl:expose cannot make ${describe(declared)} ${visibility}, as it is ${stated}`,
      at,
    );
  if (visibility === 'abstract' && stated !== 'abstract')
    throw new ResultDocError('XTSE3025', `xsl:expose cannot make ${describe(declared)} abstract`, at);
  return isExplicit(token) ? visibility : (stated ?? visibility);
}

export function checkExposes(declared: Declared[], pack: Package): void {
  const idle = idleToken(
    pack.exposes,
    declared.filter((each) => !isParameter(each)),
  );
  if (idle) throw new ResultDocError('XTSE3020', `The package declares no ${describeIdle(idle)}`, idle.selection.at);
}
