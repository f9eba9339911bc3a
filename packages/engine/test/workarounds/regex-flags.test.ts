import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, outputs, sheet } from '#support/xslt';

const LINES = 'codepoints-to-string((97, 8232, 98, 13, 99, 10, 100, 10))';

judgedBy('Saxon-HE', 'the flags of a regular expression', [
  [String.raw`matches('mouse', '^\p{Lu}', 'i'), matches('Mouse', '^\p{Lu}OUSE', 'i')`, 'false true'],
  [String.raw`replace('aBc𝒳𝓍', '[\p{Lu}c-d]', '-', 'i'), replace('aBC', '[\p{L}-[\p{Ll}c]]', '-', 'i')`, 'a---𝓍 a-C'],
  [String.raw`replace('aB', '(A)(\p{Lu})', '$2$1', 'i'), analyze-string('aB', '\p{Lu}', 'i')/*:match`, 'Ba B'],
  [String.raw`for $flags in ('i', '') return matches('m', '\p{Lu}' || '', $flags)`, 'false false'],
  [`('^b', '^c', '^d', 'a$', 'c$', '^$') ! matches(${LINES}, ., 'm')`, 'false false true false true false'],
  [`count(tokenize(${LINES}, '^.', 'm'))`, '3'],
  [
    `<xsl:analyze-string select="${LINES} || '𝒳'" regex="^(\\w)" flags="m"><xsl:matching-substring><xsl:value-of select="regex-group(1)"/></xsl:matching-substring></xsl:analyze-string>`,
    'ad𝒳',
  ],
  [String.raw`replace('Cat concat', '\bcat\b', 'dog', 'i!'), matches('a b', '\bb', '!')`, 'dog concat true'],
]);

test.each([String.raw`matches('aA', '(\p{Ll})\1', 'i')`, String.raw`matches('a', '\p{L}', '!')`])(
  '%s is refused',
  async (xpath) => expect((await failure(outputs(sheet(`<xsl:value-of select="${xpath}"/>`)))).code).toBe('RDRN0006'),
);

judgedBy('Saxon-HE', 'the whole match in a replacement, under flags that change the pattern', [
  [String.raw`replace('Äpfel', '\p{IsBasicLatin}{2}', '[$0]', 'i')`, 'Ä[pf][el]'],
  [String.raw`replace('aB', '\p{Lu}', '[$0]', 'i')`, 'a[B]'],
  ["replace('ab', '^(.)', '[$0$1]', 'm')", '[aa]b'],
  ["replace('ab', '(a)', '[$0$1]', ';j')", '[aa]b'],
]);
