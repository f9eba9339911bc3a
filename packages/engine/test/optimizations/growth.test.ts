// The work for each idiom grows with the input, and not with its square. It is counted in steps from node to node.
import { expect, test } from 'vitest';
import { stepsTaken } from '#support/both-ways';
import { inAttribute } from '#support/xslt';

const ITEMS = 300;
const INPUT = `<d><h>t</h>${Array.from({ length: ITEMS }, (_, n) => `<p id="i${n}" n="${n}" to="i${(n * 7) % ITEMS}"><b>${n}</b></p>`).join('')}</d>`;
const TOP = `<xsl:variable name="all" select="/d/p"/>
  <xsl:function name="f:find"><xsl:param name="in" as="element()*"/><xsl:param name="id"/><xsl:sequence select="$in[@id = $id]"/></xsl:function>`;

const rule = (code) =>
  `<xsl:template match="p"><xsl:variable name="i" select="position()"/>${code.startsWith('<') ? code : `<xsl:value-of select="${inAttribute(code)}"/>`}</xsl:template>`;

async function expectLinear(top, attributes) {
  const { optimized, plain } = await stepsTaken(top, INPUT, attributes);
  expect(plain).toBeGreaterThan((ITEMS * ITEMS) / 4);
  expect(optimized).toBeLessThan(plain / 3);
  expect(optimized).toBeLessThan(ITEMS * 120);
}

test.each([
  '/d/p[@id = current()/@to]/b',
  '//p[current()/@to eq @id][1]/b',
  '../p[b][@n = $i + 1]/@id',
  '$all[upper-case(@id) = upper-case(current()/@to)]',
  'f:find($all, @to)',
  'following::p[@id = current()/@to]',
  '@id = $all/@to',
  '@id = preceding-sibling::p/@to',
  'some $p in $all satisfies $p/@to = @id',
  'index-of(//p/@to, string(@id))',
  'count(. except ../p[@to])',
  'sum(../p/b) - b',
  '/d/h',
  '../p[$i]',
  '../p[last() - $i]',
  'count(following-sibling::p[position() < 3])',
  'count(b/preceding::b)',
  'count(preceding-sibling::*[name() = name(current())])',
  'not(preceding-sibling::p)',
  'exists(preceding-sibling::*[@to and name() = name(current())])',
  'count(. | $all) = count($all)',
  '<xsl:variable name="n" select="@n"/><xsl:number level="any" count="p[@n = $n]"/>',
  'following::none[1]',
  'preceding::none[@n > $i][1], preceding::none[@id = current()/@to]',
  'path(b), path(@id)',
  '<xsl:number/>',
  '<xsl:number level="multiple" count="d | p[@to]"/>',
])('%s', (code) => expectLinear(TOP + rule(code)));

test('a pattern with a position', () =>
  expectLinear('<xsl:template match="p[position() mod 2 = 0]">even</xsl:template>'));

test.each(['//p[@n = $i]/b', 'count(preceding-sibling::p)'])('%s in XSLT 1.0', (code) =>
  expectLinear(rule(code), 'version="1.0"'),
);
