// The differences from Saxon-HE that are no fault of ours. An explanation never sees our answer. It says which value is right, and holds
// only if we gave that one.
import type { Case } from './family.js';
import { ERROR, type Findings } from './follow-up.js';

/** What the peers say of a case, or of one record if the case runs on each. */
export interface Evidence extends Findings {
  one: Case;
  record: string;
  isVersion1: boolean;
  saxon: string;
  xsltproc: string | undefined;
}

/** Other digits may follow. Saxon writes no exponent below 6, and no case has one of 60. */
const DOUBLE = /\d\.\d+E-?(?:[6-9]|[1-5]\d)/g;

function shortest(double: string): string {
  const [digits = '', exponent] = Number(double).toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

function withoutExponent(double: string): string {
  const [mantissa = '', exponent] = Number(double).toExponential().split('e');
  const [digits, whole] = [mantissa.replace('.', ''), Number(exponent) + 1];
  if (whole <= 0) return `0.${'0'.repeat(-whole)}${digits}`;
  return whole >= digits.length ? digits.padEnd(whole, '0') : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

/** Unicode has the zero of each script here at a multiple of 16. */
const valueOfDigit = (digit: string): number => (digit.codePointAt(0) as number) % 16;

/** Puts the fewest digits that name the same double in the places of those of a formatted number, with zeros after them. */
function withShortestDigits(formatted: string, point: string): string {
  const plain = [...formatted.replace(/e.*/, '')].map((each) => {
    if (each === point) return '.';
    return /\p{Nd}/u.test(each) ? valueOfDigit(each) : '';
  });
  const [mantissa = ''] = Number(plain.join('')).toExponential().split('e');
  const digits = [...mantissa.replace('.', '')];
  let hasBegun = false;
  return formatted.replace(/e.*|\p{Nd}/gu, (digit) => {
    hasBegun ||= valueOfDigit(digit) > 0;
    if (!hasBegun || digit.startsWith('e')) return digit;
    return String.fromCodePoint((digit.codePointAt(0) as number) - valueOfDigit(digit) + Number(digits.shift() ?? 0));
  });
}

const inThrees = (digits: string): string => digits.replace(/\B(?=(?:\d{3})+$)/g, ',');

/** In a long number, the separator of the fraction even lands in the whole part, which the pictures group in threes. */
function withFractionInThrees(value: string): string {
  return value
    .replace(/(?<=,\d\d),(?=\d\.\d{6})/, '')
    .replace(/(?<=\.)[\d,]{6,7}/, (fraction) => inThrees(fraction.replace(',', '')));
}

/** Each of these mends a fault in the way that Saxon writes a value. One value may need several. */
const CORRECTIONS: Record<string, (value: string, evidence: Evidence) => string> = {
  'XSLT 1.0 writes a number with no exponent': (value, { isVersion1 }) =>
    isVersion1 ? value.replace(DOUBLE, withoutExponent) : value,
  'XSLT 1.0 numbers by the text of a double, and Saxon by its exact value': (value, { isVersion1, one }) =>
    isVersion1 && one.body.includes('<xsl:number value') ? value.replace(/\d{17,}/, withoutExponent) : value,
  'Saxon writes a double with more digits than it needs': (value) => value.replace(DOUBLE, shortest),
  'Saxon misplaces a separator in a fraction': (value, { one }) =>
    one.body.includes('.000,000') ? withFractionInThrees(value) : value,
  'Saxon misplaces a separator before an exponent': (value, { one }) =>
    /format-number.*,[#0]*\.?#*e0/.test(one.body)
      ? value
          .replace(/(?<=\de),/, '')
          .replace(/(?<![.\d,])\d[\d,]*(?=e)/, (whole) => inThrees(whole.replaceAll(',', '')))
      : value,
  'Saxon does not group a number that it cannot write in Roman numerals': (value, { one }) =>
    /format="\W?[iI]\W?" grouping-separator/.test(one.body) ? value.replace(/\d{5,}/, inThrees) : value,
};

/** Each of these gives a right value, if it has one. */
const ALTERNATIVES: Record<string, (evidence: Evidence, corrected: string) => string | undefined> = {
  'The peers disagree, and we side with xsltproc': ({ xsltproc }) => xsltproc,
  'Saxon formats a long double with digits that it does not need': ({ one, formatsDouble }, corrected) =>
    formatsDouble && corrected !== ERROR
      ? `<v>${withShortestDigits(corrected.slice(3, -3), /'euro'/i.test(one.body) ? ',' : '.')}</>`
      : undefined,
  'An operand fails, which Saxon has no need to evaluate': ({ one, hasFailingOperand }) => {
    if (!hasFailingOperand) return undefined;
    return one.body.includes('<v>') ? ERROR : '<error></>';
  },
  'In xsl:evaluate, Saxon evaluates a predicate that has nothing to filter': ({ saxon, compiled }) =>
    saxon === ERROR ? compiled : undefined,
  'An attribute after empty text in xsl:try is refused, as documented': ({ one, record }) => {
    const [, copied] = /<xsl:text\/><xsl:copy-of select="@(\w+)"/.exec(one.body) ?? [];
    if (copied) return record.includes(` ${copied}="`) ? ERROR : undefined;
    return /<xsl:text\/><xsl:evaluate xpath="&quot;@\w+&quot;"/.test(one.body) ? '<error></>' : undefined;
  },
};

export const REASONS = [...Object.keys(CORRECTIONS), ...Object.keys(ALTERNATIVES)];

/** The values other than Saxon's that are right, each with its reason. */
export function rightValues(evidence: Evidence): Map<string, string> {
  const values = new Map<string, string>();
  let corrected = evidence.saxon;
  let firstReason: string | undefined;
  for (const [reason, correct] of Object.entries(CORRECTIONS)) {
    const value = correct(corrected, evidence);
    if (value !== corrected) firstReason ??= reason;
    corrected = value;
  }
  if (firstReason) values.set(corrected, firstReason);
  for (const [reason, valueFor] of Object.entries(ALTERNATIVES)) {
    const value = valueFor(evidence, corrected);
    if (value !== undefined && !values.has(value)) values.set(value, reason);
  }
  return values;
}
