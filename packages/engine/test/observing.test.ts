// The profile, the log of template rules, and the warning for rules that clash.
import { compile, compileToSef, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { failure, module } from '#support/xslt';

const lines = (...declarations) => module(declarations.join('\n'), 'version="3.0" xmlns:f="urn:f"');

const FILES = {
  't.xsl': lines(
    '<xsl:template match="r"><o><xsl:apply-templates><xsl:with-param name="p" select="7"/></xsl:apply-templates></o></xsl:template>',
    '<xsl:template match="n"><xsl:param name="p"/><xsl:value-of select="$p + f:fib(10)"/><xsl:call-template name="caught"/></xsl:template>',
    '<xsl:function name="f:fib"><xsl:param name="n"/><xsl:sequence select="if ($n lt 2) then 1 else f:fib($n - 1) + f:fib($n - 2)"/></xsl:function>',
    '<xsl:template name="caught"><xsl:try><xsl:call-template name="fails"/><xsl:catch>;</xsl:catch></xsl:try></xsl:template>',
    '<xsl:template name="fails"><xsl:sequence select="error()"/></xsl:template>',
  ),
  'a.xml': '<r>\n<g><n/>\n<n/></g></r>',
  'b.xml': '<r><n/></r>',
};
const shortly = (text) => text.replace(/\([^()]*\//g, '(');

test.each([1, 2])('a profile adds up all inputs on %i threads, and changes no result', async (jobs) => {
  const folder = folderWith(FILES);
  const options = { stylesheet: `${folder}/t.xsl`, inputs: [`${folder}/a.xml`, `${folder}/b.xml`], jobs };
  const [plain, { profile, results }] = [await transform(options), await transform({ ...options, profile: true })];
  expect([...results.values()].map(({ text }) => text)).toEqual([...plain.results.values()].map(({ text }) => text));
  expect(plain.profile).toBeUndefined();
  const byName = Object.fromEntries(profile.map((entry) => [entry.name, entry]));
  expect(Object.fromEntries(profile.map(({ name, line, calls }) => [name, [line, calls]]))).toEqual({
    'template match="r"': [2, 2],
    'template match="n"': [3, 3],
    'function f:fib': [4, 3 * 177],
    'template name="caught"': [5, 3],
    'template name="fails"': [6, 3],
  });
  const own = profile.map(({ ownMs }) => ownMs);
  expect(own).toEqual(own.toSorted((a, b) => b - a));
  // A recursion counts once, and the outermost template has it all.
  expect(byName['function f:fib'].totalMs).toBeCloseTo(byName['function f:fib'].ownMs);
  expect(byName['template match="r"'].totalMs).toBeCloseTo(own.reduce((sum, each) => sum + each));
});

test('the log has the rule of each node, with both lines, also for a stylesheet that is compiled already', async () => {
  const folder = folderWith(FILES);
  const said = [];
  const onMessage = ({ kind, text }) => said.push(`${kind} ${shortly(text)}`);
  await transform({
    stylesheet: await compile(`${folder}/t.xsl`),
    inputs: `${folder}/a.xml`,
    logTemplates: true,
    onMessage,
  });
  expect(said).toEqual([
    'template / (a.xml) gets the built-in rule',
    'template /r (a.xml:1) gets template match="r" (t.xsl:2)',
    'template /r/g (a.xml:2) gets the built-in rule',
    'template /r/g/n[1] (a.xml:2) gets template match="n" (t.xsl:3)',
    'template /r/g/n[2] (a.xml:3) gets template match="n" (t.xsl:3)',
  ]);
});

test('a compiled file cannot be observed', async () => {
  const stylesheet = { text: await compileToSef(FILES['t.xsl']) };
  expect((await failure(transform({ stylesheet, inputs: '<r/>', profile: true }))).message).toMatch(
    /RDOP0001.*needs the source/,
  );
});

const CLASHING = [
  '<xsl:template match="/ | d"><xsl:apply-templates mode="#current"/><xsl:apply-templates select="n" mode="quiet"/></xsl:template>',
  '<xsl:template match="n[@k] | m | m[1]" mode="#default quiet"><xsl:param name="p" select="1"/>one</xsl:template>',
  '<xsl:template match="d/n" mode="#all"><xsl:message>ran</xsl:message>two<xsl:next-match/></xsl:template>',
];

test('a mode that asks for it warns of two rules that match, once and with their lines', async () => {
  const folder = folderWith({ 't.xsl': lines('<xsl:mode warning-on-multiple-match="yes"/>', ...CLASHING) });
  const said = [];
  const onMessage = ({ text }) => said.push(text);
  const { principal } = await transform({
    stylesheet: `${folder}/t.xsl`,
    inputs: '<d><n k=""/><n k=""/><m/></d>',
    onMessage,
  });
  expect(principal.text).toMatch(/>twoonetwooneonetwoonetwoone$/);
  expect(said.sort()).toEqual([
    expect.stringMatching(/XTDE0540.*<n>.*t\.xsl:4 and .*t\.xsl:5/),
    ...Array(4).fill('ran'),
  ]);
});

test("a clash that is an error has the lines of the user's file", async () => {
  const folder = folderWith({ 't.xsl': lines('<xsl:mode on-multiple-match="fail"/>', ...CLASHING) });
  const error = await failure(transform({ stylesheet: `${folder}/t.xsl`, inputs: '<d><n k=""/></d>' }));
  expect(error.reason).toMatch(/t\.xsl:4 and .*t\.xsl:5$/);
});

test('a body that begins with variables keeps them', async () => {
  const stylesheet = lines(
    '<xsl:template match="/"><xsl:variable name="v" select="*"/><xsl:variable name="w">x</xsl:variable><xsl:call-template name="t"><xsl:with-param name="p" select="$w, $v"/></xsl:call-template></xsl:template>',
    '<xsl:template name="t"><xsl:param name="p"/><xsl:value-of select="$p"/></xsl:template><xsl:output method="text"/>',
  );
  const { principal } = await transform({ stylesheet, inputs: '<a>y</a>', profile: true });
  expect(principal.text).toBe('x y');
});
