// How two strings compare under the keywords of a UCA collation's URI. Intl.Collator has most of them.

export type Compare = (a: string, b: string) => number;

const SENSITIVITIES: Record<string, 'base' | 'accent'> = {
  primary: 'base',
  1: 'base',
  secondary: 'accent',
  2: 'accent',
};

/** The groups of characters that come before the letters, in their usual order. */
const SPECIAL = new Map(
  Object.entries({
    space: String.raw`\s`,
    punct: String.raw`\p{P}`,
    symbol: String.raw`\p{So}\p{Sm}\p{Sk}`,
    currency: String.raw`\p{Sc}`,
    digit: String.raw`\p{Nd}`,
  }),
);

export const keywordsOf = (uri: string): Record<string, string | undefined> =>
  Object.fromEntries(
    uri
      .slice(uri.indexOf('?') + 1)
      .split(';')
      .map((pair) => pair.split('=')),
  );

export function languageOf(tag = 'en'): string {
  try {
    return Intl.Collator.supportedLocalesOf(tag)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** The characters that a collation passes over. Undefined if there are none. */
export function ignoredBy(uri: string): RegExp | undefined {
  const { alternate, maxVariable = 'punct' } = keywordsOf(uri);
  const count = [...SPECIAL.keys()].indexOf(maxVariable) + 1 || 2;
  const isIgnoring = alternate === 'blanked' || alternate === 'shifted';
  return isIgnoring ? new RegExp(`[${[...SPECIAL.values()].slice(0, count).join('')}]`, 'gu') : undefined;
}

function groupPattern(code: string): RegExp | undefined {
  try {
    return new RegExp(`[${SPECIAL.get(code) ?? String.raw`\p{Script=${code}}`}]`, 'u');
  } catch {
    return undefined;
  }
}

/** Compares by the first letters that differ, if they are of groups that `reorder` ranks. The special groups that it leaves out stay first. */
function byGroups(reorder: string, byLetter: Compare): Compare {
  const listed = reorder.split(',');
  const codes = [...[...SPECIAL.keys()].filter((code) => !listed.includes(code)), ...listed];
  const patterns = codes.map(groupPattern);
  const others = codes.findIndex((code) => code === 'others' || code === 'Zzzz');
  const rankOf = (character: string): number =>
    [patterns.findIndex((pattern) => pattern?.test(character)), others, codes.length].find(
      (rank) => rank >= 0,
    ) as number;
  return (a, b) => {
    const [first = [], second = []] = [a, b].map((text) => [...text.normalize('NFD').replace(/\p{M}/gu, '')]);
    const at = first.findIndex((character, index) => byLetter(character, second[index] ?? character) !== 0);
    return at < 0 ? 0 : rankOf(first[at] as string) - rankOf(second[at] as string);
  };
}

const reversed = (text: string): string => (text.match(/\P{M}\p{M}*/gu) ?? []).reverse().join('');

export function createComparison(uri: string): Compare {
  const { lang, strength = '', caseLevel, caseFirst, numeric, alternate, backwards, reorder } = keywordsOf(uri);
  const level = SENSITIVITIES[strength] ?? 'variant';
  const collator = (sensitivity: Intl.CollatorOptions['sensitivity']): Compare =>
    new Intl.Collator(languageOf(lang), {
      sensitivity,
      caseFirst: caseFirst === 'upper' || caseFirst === 'lower' ? caseFirst : undefined,
      numeric: numeric === 'yes',
    }).compare;
  const whole = collator(level === 'base' && caseLevel === 'yes' ? 'case' : level);
  const levels = reorder ? [byGroups(reorder, collator('base'))] : [];
  if (backwards === 'yes' && level !== 'base') {
    const byAccent = collator('accent');
    levels.push(collator('base'), (a, b) => byAccent(reversed(a), reversed(b)));
  }
  levels.push(whole);
  // The levels past the third break ties: the fourth by the characters that were passed over, the fifth by code point.
  const tieBreakers = alternate === 'shifted' && /^(?:quaternary|identical|4|5)$/.test(strength) ? [whole] : [];
  if (/^(?:identical|5)$/.test(strength))
    tieBreakers.push((a, b) => Buffer.compare(Buffer.from(a.normalize('NFD')), Buffer.from(b.normalize('NFD'))));
  const ignored = ignoredBy(uri);
  const firstOf = (all: Compare[], a: string, b: string): number =>
    all.reduce((order, compare) => order || compare(a, b), 0);
  return (a, b) =>
    (ignored ? firstOf(levels, a.replace(ignored, ''), b.replace(ignored, '')) : firstOf(levels, a, b)) ||
    firstOf(tieBreakers, a, b);
}
