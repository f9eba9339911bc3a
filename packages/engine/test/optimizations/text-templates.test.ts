// A text value template of several parts becomes one call of concat(). It must give what the engine makes of the parts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure, inAttribute, outputs, sheet } from '#support/xslt';

const FIXED = ['a', ' ', '\n', "it's", '"', '{{', '}}', '}}{{', '<&', '(:', ':)', '\u{1d11e}', '&#13;'];
const ENCLOSED =
  `¦ (: nothing :) ¦ () ¦ '}' ¦ "'" ¦ 1, 2 ¦ 1e21 ¦ -0e0 ¦ 1.50 ¦ 1 div 3 ¦ xs:float(0.1) ¦ xs:double('NaN') ¦ true()
  ¦ xs:date('2020-01-02') ¦ xs:QName('xs:a') ¦ xs:hexBinary('0a') ¦ [1, [2, 'b']] ¦ . ¦ @k ¦ @* ¦ b ¦ b[@k] ¦ (b) ¦ none ¦ b/@k ¦ b | @k
  ¦ b ! name() ¦ b/name() ¦ text() ¦ text()[1] ¦ b/text() ¦ node() ¦ comment() ¦ $texts ¦ $texts[1] ¦ tokenize('a b') ¦ map{'a':1}?a
  ¦ position() ¦ current()/@k ¦ //b ¦ if (@k) then b else ()`.split('¦');
/** A part that could be several text nodes keeps a template as it is. */
const NO_TEXT = '{none/text()}';

const part = fc.oneof(
  fc.constantFrom(...FIXED.map((text) => (text === '&#13;' ? text : inAttribute(text)))),
  fc.constantFrom(...ENCLOSED.map((xpath) => `{${inAttribute(xpath)}}`)),
);

function stylesheetOf(templates) {
  const texts = '<xsl:variable name="texts" as="text()*"><xsl:text>x</xsl:text><xsl:text>y</xsl:text></xsl:variable>';
  const uses = templates.map((template) => `<v><xsl:text>${template}</xsl:text></v>`);
  return sheet(`<xsl:for-each select="a">${texts}<r>${uses.join('')}</r></xsl:for-each>`);
}

test('templates of every kind of part give the same text', async () => {
  const templates = fc
    .sample(fc.array(part, { minLength: 2, maxLength: 4 }), 50)
    .map((parts) => `${parts.join('|')}{()}`);
  const inputs = '<a k="1" l="2">t<b k="3">u</b>v<!--c--><b>w</b></a>';
  const joined = await outputs(stylesheetOf(templates), { inputs });
  expect(Object.values(joined)[0].match(/<v/g)).toHaveLength(50);
  expect(joined).toEqual(await outputs(stylesheetOf(templates.map((each) => each + NO_TEXT)), { inputs }));
});

test('a template is still one text node', async () => {
  const body = '<xsl:variable name="v" as="text()*">{1} and {2}</xsl:variable><r>{count($v)}: {$v}</r>';
  expect(Object.values(await outputs(sheet(body)))).toEqual(['<r>1: 1 and 2</r>']);
});

test.each(['{map{}}', '{xs:integer(name(*))}'])('a fault in %s keeps its code and its line', async (faulty) => {
  const errors = [];
  for (const last of ['', NO_TEXT]) errors.push(await failure(outputs(sheet(`<r>\n<s>a ${faulty}${last}</s></r>`))));
  const [joined, plain] = errors.map(({ code, line }) => ({ code, line }));
  expect(joined).toEqual(plain);
  expect(joined.line).toBe(4);
});
