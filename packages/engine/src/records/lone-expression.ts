// The checks for XPath that stands in no stylesheet: that of --where and --name, and what xsl:evaluate is given.

import { Code } from '../stylesheet/code.js';
import { emptyStylesheet } from '../stylesheet/empty.js';
import type { Setting } from '../stylesheet/setting.js';
import { Evaluator } from './analysis/expressions.js';
import { FOREIGN } from './analysis/regions.js';
import { StylesheetAnalysis } from './analysis/stylesheet.js';
import { INNER, UNDECLARED } from './analysis/values.js';
import type { Subject } from './checks.js';
import type { RecordNeeds } from './contract.js';
import { instrumentedCode } from './instrument.js';

/** The depth of the records is not known. A step up from one leads to an ancestor, as long as it has fewer than this. */
const ANCESTORS = 16;

export interface LoneCheck extends Omit<Subject, 'text'> {
  namespaces: Setting['namespaces'];
  /** The local names that the records may have. With none, the context and the variables may be any nodes. */
  records?: readonly string[] | undefined;
  isolated?: boolean | undefined;
  envelope?: boolean | undefined;
}

/** The value is taken to be atomized if `isAtomized` says so. */
export function checkedXPath(
  xpath: string,
  options: LoneCheck,
  isAtomized: boolean,
): { text: string; needs: RecordNeeds | undefined } {
  const { namespaces, records, isolated = false, envelope = false, module, line } = options;
  const shape = {
    ancestors: Array.from({ length: ANCESTORS }, () => undefined),
    records: records ?? ['*'],
    headerNames: undefined,
  };
  const stylesheet = emptyStylesheet();
  const { analysis, start } = new StylesheetAnalysis(stylesheet, shape, { isolated, envelope, merges: false });
  const { regions, findings, shared } = analysis;
  const { setting } = stylesheet.entryOf(stylesheet.principal.root);
  const code = new Code(
    xpath,
    { role: 'expression', isStatic: false },
    { ...setting, namespaces, defaultNamespace: undefined },
  );
  const everywhere = [FOREIGN, ...regions.along('descendant-or-self', [regions.at(0)])];
  const focus = {
    ...start,
    regions: records ? [regions.at(regions.recordLevel)] : everywhere,
    current: [],
    floor: INNER,
  };
  if (!records) shared.add(UNDECLARED, { regions: everywhere, gaps: [] });
  const evaluator = new Evaluator(analysis, code);
  shared.untilStable(() => {
    for (const tree of code.trees) {
      if (isAtomized) evaluator.atomized(tree, focus);
      else evaluator.value(tree, focus);
    }
  });
  const text = instrumentedCode(code, findings, { module, line }, false);
  const { needs } = findings;
  return { text, needs: text !== xpath || needs.header.length > 0 ? needs : undefined };
}
