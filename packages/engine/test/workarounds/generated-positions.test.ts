// Predicates that may select by position, generated, in patterns and in expressions. The standard defines a pattern by
// an expression, and Saxon-HE judges that expression, as it has faults of its own in such patterns.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli, has, SAXON_JAR, saxonHe } from '#support/programs';
import { inAttribute, module } from '#support/xslt';

const COUNT = Number(process.env.PEER_CASES ?? 40);
const SEED = Number(process.env.PEER_SEED ?? 20_261_224);

const INPUT = `<r n="0"><div n="1"><to n="2"/><div n="3"><to n="4"/><to n="5"/></div><to n="6"/></div>
  <to n="7"><div n="8"/></to><div n="9"><div n="10"/><to n="11"/><div n="12"/></div></r>`;
const TOP = `<xsl:output method="text"/><xsl:param name="two" select="2"/><xsl:param name="yes" select="true()"/>
  <xsl:variable name="one" select="1"/><xsl:variable name="map" select="map { 'a': 2 }"/><xsl:variable name="all" select="//to"/>
  <xsl:key name="k" match="div" use="1"/>
  <xsl:function name="f:same"><xsl:param name="a"/><xsl:sequence select="$a"/></xsl:function>
  <xsl:function name="f:typed" as="xs:integer"><xsl:sequence select="2"/></xsl:function>`;

const any = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const atom = any(
  '1',
  '2',
  '$two',
  '$one',
  '$map?a',
  'f:same(2)',
  'f:typed()',
  'last()',
  'count(*)',
  '(2 => f:same())',
  '(- -2)',
);
const number = fc.oneof(atom, joined(atom, any(' + ', ' - ', ' * ', ' idiv '), any('1', '$one', 'f:same(1)')));
const truth = fc.oneof(
  any('$yes', '@n > 4', 'to', 'f:same(div)', '@n mod 2 = 0'),
  joined(any('position() '), any('= ', '> ', '!= '), number),
  number.map((value) => `not(position() = ${value})`),
);
const predicate = fc.oneof(number, truth, joined(any('if (@n > 3) then '), number, any(' else '), truth));
const predicates = fc.array(predicate, { maxLength: 2 }).map((all) => all.map((each) => `[${each}]`).join(''));
const step = joined(
  any('div', 'to', '*', '(div | to)', 'descendant::to', 'descendant-or-self::div', 'self::div', '(div/to)'),
  predicates,
);
const first = fc.oneof({ arbitrary: step, weight: 4 }, joined(any('$all', "key('k', 1)", '/r'), predicates));
const path = fc.oneof(first, joined(first, any('/', '//'), step));

const listed = (xpath) => `<xsl:value-of select="${inAttribute(`(//(${xpath}))/@n`)}"/>`;
const line = (body) => `${body}<xsl:text>&#10;</xsl:text>`;
const sheetOf = (lines, top = '') =>
  module(
    `${TOP}${top}<xsl:template match="/">${lines.map(line).join('')}</xsl:template>`,
    'version="3.0" xmlns:f="urn:f"',
  );

test.skipIf(!has(SAXON_JAR))('they select what Saxon-HE selects', { timeout: 900_000 }, async () => {
  const paths = fc.sample(path, { seed: SEED, numRuns: COUNT });
  const rules = paths.map(
    (each, index) =>
      `<xsl:template mode="m${index}" match="${inAttribute(each)}" priority="1"><xsl:sequence select="string(@n)"/></xsl:template>`,
  );
  const matched = paths.map((_, index) => `<xsl:apply-templates select="//*" mode="m${index}"/>`);
  const folder = folderWith({
    'in.xml': INPUT,
    'expressions.xsl': sheetOf(paths.map(listed)),
    'patterns.xsl': sheetOf(matched, `${rules.join('')}<xsl:template match="*" mode="#all"/>`),
  });
  const runs = await Promise.all([
    saxonHe(folder, '-xsl:expressions.xsl -s:in.xml'),
    cli(folder, '-xsl:expressions.xsl -s:in.xml'),
    cli(folder, '-xsl:patterns.xsl -s:in.xml'),
  ]);
  for (const { status, stderr } of runs) expect(status, stderr).toBe(0);
  const [wanted, ofExpressions, ofPatterns] = runs.map(({ stdout }) => stdout.split('\n'));
  const wrong = (given) =>
    paths.flatMap((each, index) =>
      given[index] === wanted[index] ? [] : `${each}: ${given[index]}, not ${wanted[index]}`,
    );
  expect({ expressions: wrong(ofExpressions), patterns: wrong(ofPatterns) }).toEqual({ expressions: [], patterns: [] });
});
