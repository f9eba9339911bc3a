// The analysis of xsl:number.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { oneStepPath } from '@resultdoc/xpath';
import type { Analysis } from './context.js';
import { Evaluator } from './expressions.js';
import { analyzeMatch, isOneStep, lastTestsOf } from './patterns.js';
import { isInSource, type Region } from './regions.js';
import type { Focus } from './values.js';

/** `numbered` are the regions of the node that is to be numbered. */
export function analyseNumbering(
  element: TreeElement,
  numbered: readonly Region[],
  focus: Focus,
  analysis: Analysis,
): void {
  const { stylesheet, regions, findings } = analysis;
  const level = attributeOf(element, 'level')?.trim() ?? 'single';
  const [countCode, fromCode] = ['count', 'from'].map((name) => stylesheet.codeOf(element, name));
  const patterns = [countCode, fromCode].filter((code) => code !== undefined);
  const own = numbered.filter(isInSource);
  const line = regions.along('ancestor-or-self', own);
  const tested = [...line, ...regions.along(level === 'any' ? 'preceding' : 'preceding-sibling', line)];
  for (const code of patterns)
    for (const region of new Set(tested))
      for (const tree of code.trees) analyzeMatch(tree, region, focus, new Evaluator(analysis, code));

  const count = countCode && lastTestsOf(countCode);
  const counted = count ? line.filter((each) => count.some((test) => regions.match(each, test) !== 'no')) : own;
  const amongRecords = counted.filter(({ kind, level }) => kind !== 'inside' && kind !== 'attribute' && level > 0);
  if (level === 'any' ? own.length === 0 : amongRecords.length === 0) return;
  const check = { level, count, from: fromCode && lastTestsOf(fromCode), isExact: patterns.every(isOneStep) };
  findings.numbering(element, check, focus);
  if (count) findings.number(oneStepPath(count, level === 'any'));
  else if (level === 'any')
    for (const local of regions.shape.records) findings.number(oneStepPath([{ kind: 'element', local }], true));
}
