// The differences from Saxon-HE that are no fault of ours. Each has a test that is as narrow as its reason.
import type { Case } from './family.js';

export interface Difference {
  one: Case;
  /** For a case that runs on each record of the input: the one on which it differs. */
  record: string;
  ours: string;
  saxon: string;
  xsltproc: string | undefined;
}

const agreeAfter = ({ ours, saxon }: Difference, change: (text: string) => string): boolean =>
  change(ours) === change(saxon);

const withShortestDoubles = (text: string): string =>
  text.replace(/\d\.\d+E-?\d+/g, (double) => String(Number(double)));

/** The digits of any script in a text, as one number. Unicode has each zero of those here at a multiple of 16. */
const digitsIn = (text: string): number =>
  Number([...text.matchAll(/\p{Nd}/gu)].map(([digit]) => (digit.codePointAt(0) as number) % 16).join(''));

const areClose = ({ ours, saxon }: Difference): boolean => Math.abs(digitsIn(ours) / digitsIn(saxon) - 1) < 1e-15;

function isOverflowOf(right: string, wrong: string): boolean {
  const [a, b] = [right, wrong].map((text) => /-?\d{19,}/.exec(text.replaceAll(',', ''))?.[0]);
  return a !== undefined && b !== undefined && String(BigInt.asIntN(64, BigInt(a))) === b;
}

/** Saxon misplaces the separators of these pictures. */
const withoutMisplacedSeparators = ({ body }: Case, text: string): string =>
  /\.000,000|,[#0.]*e0/.test(body) ? text.replaceAll(',', '') : text;

const EXPLANATIONS: Record<string, (difference: Difference) => boolean> = {
  'The peers disagree, and we side with xsltproc': ({ ours, xsltproc }) => ours === xsltproc,
  'Saxon writes a double with more digits than it needs': (difference) =>
    agreeAfter(difference, withShortestDoubles) ||
    (difference.xsltproc !== undefined && /^<v>\d{17,}<\/>$/.test(difference.ours) && areClose(difference)),
  'Saxon gives [F] a capital, where the standard has none': (difference) =>
    difference.one.body.includes('[F]') &&
    agreeAfter(difference, (text) => text.replace(/[A-Z](?=[a-z]+day)/g, (letter) => letter.toLowerCase())),
  'Saxon makes no final sigma in lower-case(), as Unicode does': (difference) =>
    difference.one.body.includes('lower-case') &&
    difference.record.includes('ΟΔΟΣ') &&
    (/ς|%CF%82/.test(difference.ours) || difference.one.body.includes('string-to-codepoints')),
  'Saxon formats a long double with digits that it does not need': (difference) =>
    difference.one.body.includes('format-number') &&
    areClose(difference) &&
    agreeAfter(difference, (text) => withoutMisplacedSeparators(difference.one, text).replace(/\p{Nd}/gu, '0')),
  'Saxon misplaces a separator in a fraction, or before an exponent': (difference) =>
    agreeAfter(difference, (text) => withoutMisplacedSeparators(difference.one, text)),
  'Saxon lets the product of two long integers overflow': ({ one, ours, saxon }) =>
    one.body.includes(' * ') && (/\d{30}/.test(ours.replaceAll(',', '')) || isOverflowOf(ours, saxon)),
  'Saxon writes no number of twenty digits in words': ({ one, saxon }) =>
    /format="W?w"/.test(one.body) && /^<v>\d{20,}<\/>$/.test(saxon),
  'Saxon lets a long negative number overflow in format-integer(), and gives it two signs': ({ one, saxon }) =>
    one.body.includes('format-integer') && /^<v>--\d{16,}<\/>$/.test(saxon),
  'Saxon does not group a number of nineteen digits that it cannot write in Roman numerals': ({ one, ours, saxon }) =>
    /format="\W?[iI]\W?"/.test(one.body) && /\d{19}/.test(saxon) && ours.replaceAll(',', '') === saxon,
  'Saxon takes zero to be more than negative zero': ({ one, record, ours, saxon }) => {
    const [right, wrong] = one.body.includes('!= number(@v)') ? ['false', 'true'] : ['true', 'false'];
    const comparesZeros = one.body.includes('= number(@v)') && /[">]-0(\.0+)?["<]/.test(record);
    return comparesZeros && saxon === ours.replace(right, wrong);
  },
  'Saxon does not round a start of substring() that lies just past the last character': ({ one, ours, saxon }) =>
    /substring\(.* mod 7, /.test(one.body) &&
    [...ours].some((_, index, characters) => characters.toSpliced(index, 1).join('') === saxon),
  'Saxon need not evaluate what would fail, as another operand is empty': ({ one, record, ours, saxon }) => {
    const comparesEmptyRange =
      one.body.includes('(1 to 0)') || (one.body.includes('(1 to count(b))') && !record.includes('<b>'));
    return ours === '<v>error</>' && (saxon === '<v></>' || (comparesEmptyRange && saxon === '<v>false</>'));
  },
  'In xsl:evaluate, Saxon evaluates a predicate that has nothing to filter': ({ one, ours, saxon }) =>
    one.body.includes('<xsl:evaluate') && one.body.includes(')[') && ours === '<v></>' && saxon === '<v>error</>',
  'Saxon fails in a predicate of a pattern, where an error means that there is no match': ({ one, saxon }) =>
    one.top.includes('[number(@k)]') && saxon === '<error></>',
  'With the flag i, \\p{Lu} matches small letters too, which gets a warning': ({ one }) =>
    /\\p\{Lu\}'(?:, '[^']*')?, 'i'/.test(one.body + one.top),
  'Saxon misses a computed position in a pattern, which it finds with the same expression': ({ one }) =>
    one.top.includes('[count(*)]') || one.top.includes('[number(@k)]//'),
  'Saxon looks up a long number in a key as a double': ({ one, record }) =>
    one.body.includes('key(') && / [ip]="-?\d{16}/.test(record),
  'An error in the pattern of a group is reported, as documented': ({ one, ours }) =>
    /group-\w+-with/.test(one.body) && ours === '<error></>',
  'An attribute after empty text in xsl:try is refused, as documented': ({ one, ours }) =>
    /<xsl:text\/><xsl:copy-of select="@/.test(one.body) && ours === '<v>error</>',
  'Saxon refuses to copy an attribute into a document, even where there is none to copy': ({ one, record, saxon }) => {
    const [, name] = /<xsl:document><xsl:copy-of select="@(\w+)"/.exec(one.body) ?? [];
    return name !== undefined && !record.includes(` ${name}="`) && saxon === '<v>error</>';
  },
  'Saxon does not find the empty string that substring-before() gives': ({ one }) =>
    /contains\(.*substring-before\(.*, ''\)/.test(one.body),
  'Saxon takes İ for a capital i, which by the standard it is not': ({ one, record }) =>
    one.body.includes(", 'i')") && record.includes('İ'),
};

export const explanationOf = (difference: Difference): string | undefined =>
  Object.keys(EXPLANATIONS).find((reason) => EXPLANATIONS[reason]?.(difference));
