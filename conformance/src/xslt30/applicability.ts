// Which cases need something that SaxonJS does not have.
import type { TreeElement } from '@resultdoc/xml';
import { attribute, childrenOf } from './elements.js';

const LACKED_FEATURES = ['schema_aware', 'streaming', 'xsl-stylesheet-processing-instruction'];
/** These need the network, a function of another product, or the character tables of one old Unicode version. */
const LACKED_DEPENDENCIES = ['available_documents', 'extension-function', 'unicode-version', 'sweep_and_posture'];
/** Where the standard lets a processor choose, and a case needs one choice, this is the engine's. */
const CHOICES: Record<string, string> = {
  'on-multiple-match': 'recover',
  default_html_version: '5',
  languages_for_numbering: 'en',
  package_version_resolution: 'highest_version',
};

function engineHas(dependency: TreeElement): boolean {
  const value = attribute(dependency, 'value') ?? '';
  if (dependency.local === 'spec') return /XSLT30|\+/.test(value) && !value.includes('XSLT4');
  if (dependency.local === 'feature') return !LACKED_FEATURES.includes(value);
  if (dependency.local in CHOICES) return [CHOICES[dependency.local], 'unspecified'].includes(value);
  return !LACKED_DEPENDENCIES.includes(dependency.local) && dependency.local !== 'ignore_doc_failure';
}

/** Why a case cannot be run, or undefined if it can. `parts` are its test and its environment. */
export function whyNotRun(dependencies: TreeElement[], parts: TreeElement[]): string | undefined {
  for (const dependency of dependencies) {
    const isWanted = attribute(dependency, 'satisfied') !== 'false';
    if (isWanted === engineHas(dependency)) continue;
    if (!isWanted) return 'for processors that lack a feature';
    if (dependency.local === 'spec') return 'for other versions of XSLT';
    return `need ${dependency.local === 'feature' ? attribute(dependency, 'value') : dependency.local}`;
  }
  const items = parts.flatMap((part) => childrenOf(part));
  if (items.some((item) => item.local === 'posture-and-sweep')) return 'need streaming';
  return undefined;
}
