// Where Saxon-HE departs from the standard, it is given the case in a spelling that means the same and that it gets right.
import type { Case, Program } from './family.js';

const functionOf = (name: string, params: string[], select: string, first = ''): string =>
  `<xsl:function name="f:${name}" visibility="public">${params.map((param) => `<xsl:param name=${param}/>`).join('')}${first}<xsl:sequence select="${select}"/></xsl:function>`;

const rounding = (name: string): string =>
  functionOf(name, ['"a" as="xs:numeric?"'], `${name}($a)`) +
  functionOf(
    name,
    ['"a" as="xs:numeric?"', '"places"'],
    `if ($a instance of xs:integer) then xs:integer(${name}(xs:decimal($a || '.0'), $places))
      else if (empty($exact)) then ${name}($a, $places) else if ($exact eq 0) then $a * 0 else number(string($exact))`,
    `<xsl:variable name="exact" select="if ($a instance of xs:double and $a castable as xs:decimal) then ${name}(xs:decimal($a), $places) else ()"/>`,
  );

const TEXT = '"text" as="xs:string?"';
const NUMBER = '"n" as="xs:integer?"';
const [CASED, IGNORABLE] = [String.raw`\p{Lu}\p{Ll}`, String.raw`.''\p{Mn}`];

/** The functions that Saxon is given in the place of the standard's. */
const FUNCTIONS: Record<string, string> = {
  // The standard rounds a double by its true value. Saxon is exact only with a decimal, and not with a long integer.
  round: rounding('round'),
  'round-half-to-even': rounding('round-half-to-even'),
  // Saxon makes no final sigma.
  'lower-case': functionOf(
    'lower-case',
    [TEXT],
    `lower-case(replace($text, '([${CASED}][${IGNORABLE}]*)Σ([${IGNORABLE}]*([^${CASED}${IGNORABLE}]|$))', '$1ς$2'))`,
  ),
  // Saxon does not round a start that lies just past the last character.
  substring:
    functionOf('substring', [TEXT, '"start" as="xs:double"'], 'substring($text, round($start))') +
    functionOf(
      'substring',
      [TEXT, '"start" as="xs:double"', '"length" as="xs:double"'],
      'substring($text, round($start), $length)',
    ),
  // Saxon lets a long number overflow.
  'format-integer':
    functionOf('format-integer', [NUMBER, '"picture"', '"language"'], 'format-integer($n, $picture, $language)') +
    functionOf(
      'format-integer',
      [NUMBER, '"picture"'],
      'if (abs($n) gt 1e15) then format-number(xs:decimal($n), $picture) else format-integer($n, $picture)',
    ),
  // Saxon does not find the empty string that substring-before() gives.
  contains: functionOf('contains', [TEXT, '"part" as="xs:string?"'], 'not($part) or contains($text, $part)'),
};

const CALLS = new RegExp(String.raw`(?<![\w:-])(?=(?:${Object.keys(FUNCTIONS).join('|')})\()`, 'g');

const SPELLINGS: Array<[RegExp, string]> = [
  [CALLS, 'f:'],
  // Saxon gives a capital where the standard has none.
  [/\[F\]/g, '[Fn]'],
  // Saxon takes zero to be more than negative zero.
  [/(?<== )number\(@v\)|number\(@v\)(?= (?:[!>]|&lt;)?=)/g, '(number(@v) + 0)'],
  // Saxon fails on the attribute of an attribute in a pattern.
  [/(?<= match="[^"]*@[k*](?:\[[^"/|]*\])?\[)number\(@k\)\]/g, 'false()]'],
  // In a pattern, Saxon misses a computed position, or fails on it.
  [/(?<= match="[^"]*\[)(count\(\*\)|number\(@k\))\]/g, 'string(position()) = string($1)]'],
  // Saxon looks up a long number in a key as a double. The keys of amounts are named a1, a2 and so on.
  [/(?<=key\('a\d+', )\(.*?\)(?=(?:, \.\.?)?\)(?:\[| !))|(?<=name="a\d+" [^>]*use=")[^"]*/g, '$& ! string()'],
  // Saxon fails on a position of more than 31 bits.
  [/\)\[number\(@v\)\]/g, ')[string(position()) = string(number(@v))]'],
  // Saxon puts off a plain copy, and gives it a place in the order of trees when it is first compared.
  [
    /(?<=as="element\(\)\*">)<xsl:copy-of (select="[^"]*")\/>/g,
    '<xsl:for-each $1><xsl:copy><xsl:copy-of select="@*, node()"/></xsl:copy></xsl:for-each>',
  ],
  // Saxon refuses to copy an attribute into a document, even where there is none to copy.
  [/(?<=<xsl:document><xsl:copy-of select=")@\w+(?=")/g, 'f:same($&)'],
];

function respell(one: Case): Case {
  const spelled = (text: string): string => SPELLINGS.reduce((all, [from, to]) => all.replace(from, to), text);
  return { ...one, body: spelled(one.body), top: spelled(one.top) };
}

/** XSLT 1.0 stays as it is, as a function of ours would not convert its arguments. */
export function forSaxon(program: Program): Program {
  const { family, cases } = program;
  if (family.isVersion1) return program;
  const shared = (family.shared ?? '') + Object.values(FUNCTIONS).join('');
  return { ...program, family: { ...family, shared }, cases: cases.map(respell) };
}
