// xsl:number looks its numbers up in a table. They must be those that the engine counts by itself.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { without } from '#support/both-ways';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { module, outputs } from '#support/xslt';

const COUNTS = [
  '',
  'count="n"',
  'count="s | n[@k]"',
  'count="//s/n"',
  'count="n[1]"',
  'count="node()"',
  'count="n[@k = $k]"',
  'count="*[@k = $this/@k or name() = name($this)]"',
  'count="n[.. is $this/..]"',
  'count="n[$mixed instance of xs:integer]"',
  'count="n[exists($date)]"',
  'count="$all[@k]"',
  'count="n[@k = current()/@k]"',
];
const FROMS = ['', 'from="s"', 'from="h | /"', 'from="s[@k = $k]"', 'from="none"'];

const stylesheetWith = (level, attributes = '') =>
  module(
    `<xsl:output method="text"/><xsl:variable name="all" select="//n"/><xsl:template match="/">
    <xsl:for-each select="//*, reverse(//n), //@k, //n/copy-of()" xmlns:xs="http://www.w3.org/2001/XMLSchema">
      <xsl:variable name="this" select="."/><xsl:variable name="k" select="@k"/>
      <xsl:variable name="mixed" select="if (@k) then 1 else 1e0"/><xsl:variable name="date" select="@k ! current-date()"/>
      ${COUNTS.flatMap((count, index) => [0, 1].map((more) => `<xsl:number ${level} ${count} ${FROMS[(index + more * 2) % FROMS.length]} format="(1)"/>`)).join('')}
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each></xsl:template>`,
    `version="3.0" ${attributes}`,
  );

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('n', 'n', 's', 'h'),
      fc.constantFrom('', ' k="1"', ' k="2"', ' k="x"'),
      fc.oneof({ maxDepth: 3 }, fc.constantFrom([], ['t']), fc.array(tie('element'), { maxLength: 3 })),
    )
    .map(([name, attribute, content]) => `<${name}${attribute}>${content.join('')}</${name}>`),
}));

test.each(['any', 'single', 'multiple'])(
  'a table gives the numbers that the engine counts at level %s',
  async (level) => {
    const folder = folderWith({
      'table.xsl': stylesheetWith(`level="${level}"`),
      'plain.xsl': stylesheetWith(`level="${level}"`, without('number-tables')),
    });
    const inputs = fc
      .sample(fc.array(element, { minLength: 24, maxLength: 24 }), 3)
      .map((all) => `<r>${all.join('')}</r>`);
    const [byTable, byEngine] = await Promise.all(
      ['table', 'plain'].map((name) => outputs(`${folder}/${name}.xsl`, { inputs })),
    );
    expect(Object.keys(byTable)).toHaveLength(3);
    expect(byTable).toEqual(byEngine);
  },
);

test('a pattern is tested a few times on each node, and not once for each number', async () => {
  const seen = vi.fn(() => true);
  const stylesheet =
    module(`<xsl:output method="text"/><xsl:template match="n" xmlns:js="http://saxonica.com/ns/globalJS">
    <xsl:variable name="k" select="@k"/><xsl:number level="any" count="n[js:seen()][@k = $k]" format="1 "/></xsl:template>`);
  const inputs = `<r>${'<n k="a"/><n k="b"/>'.repeat(200)}</r>`;
  const [text] = Object.values(await outputs(stylesheet, { inputs, functions: { seen }, jobs: 1 }));
  expect(text.endsWith('199 199 200 200 ')).toBe(true);
  expect(seen.mock.calls.length).toBeLessThan(4000);
});

test('an error on a node that no number comes after does not matter', async () => {
  const stylesheet = module(`<xsl:output method="text"/>
    <xsl:template match="n[@k = '1']"><xsl:number level="any" count="n[@k = 1]"/></xsl:template>`);
  expect(Object.values(await outputs(stylesheet, { inputs: `<r>${'<n k="1"/>'.repeat(6)}<n k="x"/></r>` }))).toEqual([
    '123456',
  ]);
});

const each = (number) => `<xsl:for-each select="//n"><xsl:variable name="k" select="@k"/>${number}</xsl:for-each>`;

judgedBy(
  'xsltproc',
  'in XSLT 1.0',
  [
    [each('<xsl:number level="any" format="a "/>'), 'a b c d e f g h i j k l '],
    [each('<xsl:number level="any" from="s" format="1 "/>'), '1 2 3 1 2 3 1 2 3 1 2 3 '],
    [each('<xsl:number level="any" count="n[@k = $k]" format="1 "/>'), '1 1 2 3 2 4 5 3 6 7 4 8 '],
  ],
  { version: '1.0', files: { 'in.xml': `<r>${'<s><n k="a"/><n k="b"/><n k="a"/></s>'.repeat(4)}</r>` } },
);
