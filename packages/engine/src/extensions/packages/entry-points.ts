// What a run may start with. XSLT 3.0, section 2.3.
import { defaultModeOf, UNNAMED } from '../../stylesheet/modes.js';
import { modesAt, statedVisibility } from './declarations.js';
import type { InScope, Instance } from './instance.js';
import { matchingTokens } from './selections.js';

/** As in Saxon, the rules are less strict where the user has not asked for declarations. */
function isRefused({ component, visibility }: InScope, { pack }: Instance): boolean {
  if (visibility !== 'private') return false;
  if (component.kind !== 'mode') return component.kind === 'template' && pack.isExplicit;
  const defaultMode = defaultModeOf(pack.stylesheet.entryOf(pack.stylesheet.principal.root));
  if (component.name === UNNAMED || component.name === defaultMode) return false;
  const { stylesheet } = component.owner.pack;
  const hasRules = stylesheet.declarations.some((each) =>
    modesAt(stylesheet.entryOf(each)).some((mode) => mode === component.name || mode === '#all'),
  );
  if (pack.isExplicit && !hasRules) return true;
  const isExposed = matchingTokens(pack.exposes, component).length > 0;
  return pack.declaresModes || isExposed || statedVisibility(component, component.owner.pack) === 'private';
}

/** The templates and modes that a run cannot start with, each as its kind, a space and its name. */
export function privateEntryPoints(top: Instance): string[] {
  const refused = [...top.scope.values()].filter((inScope) => isRefused(inScope, top));
  return refused.map(({ component }) => `${component.kind} ${component.name}`);
}
