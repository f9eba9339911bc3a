// Generated stylesheets: with --at, the result documents are those of the whole input, or the run is refused.
// RECORD_CASES and RECORD_SEED choose other cases.
import fc from 'fast-check';
import { compile } from 'resultdoc';
import { expect, test } from 'vitest';
import { inAttribute, module, outputs } from '#support/xslt';

const numRuns = Number(process.env.RECORD_CASES ?? 12);
const seed = Number(process.env.RECORD_SEED ?? 20_270_101);
/** Compiling takes most of the time, so one stylesheet has many cases, and a parameter says which of them runs. */
const CASES_A_STYLESHEET = 12;

const one = (...values) => fc.constantFrom(...values);
const text = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const record = (id, n) =>
  `<r id="${id}" k="${n % 2}"><a k="${n}">${id}1<b>${n}</b></a> <!--c--><a><b k="1">x${n}</b><h>in</h></a><b>${id}</b></r>`;
const INPUTS = [
  `<d k="9"><h k="1">H<b>hb</b></h>\n${record('a', 1)}\n${record('b', 2)}<!--x-->${record('c', 3)}<f k="0">F</f></d>`,
  `<d><h>top</h><g k="1"><h>G1</h>${record('a', 1)} ${record('b', 2)}</g>\n<g k="2"><h k="1">G2</h>${record('c', 3)}<f>F</f></g></d>`,
  `<?p top?><d><g><h>G1</h>${record('a', 1)}</g><g><h>G2</h>${record('b', 2)}</g></d>`,
];

const name = one('a', 'b', 'h', 'r', 'f', 'g', '*', 'node()', 'text()');
const inwardStep = text(
  one('', '', './/', 'self::', 'descendant-or-self::'),
  name,
  one('', '', '[1]', '[last()]', '[@k]', '[b]', '[. != "x"]'),
);
const outwardStep = fc.oneof(
  one(
    '..',
    '..',
    '../..',
    'root()',
    'ancestor::*[1]',
    'ancestor::g',
    "key('byK', @k)",
    "key('h', '1')",
    '$top',
    '$all',
    '$header',
    'f:up(.)',
  ),
  text(
    one('preceding-sibling::', 'following-sibling::', 'preceding::', 'following::', 'ancestor::', '../', '../../'),
    name,
    one('', '', '[1]', '[last()]', '[@k]'),
  ),
);
const pathOf = (step, starts) =>
  text(
    starts,
    fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('/')),
    one('', '', '/@k'),
  );
const printed = (path) =>
  fc.oneof(
    text(
      '<xsl:value-of select="',
      fc
        .oneof(path, text(one('count', 'exists', 'string-join'), '(', path, ')'), text('(', path, ') ! name()'))
        .map(inAttribute),
      '"/>',
    ),
    text(
      '<xsl:copy-of select="',
      path.map((each) => inAttribute(`(${each})[not(self::attribute())]`)),
      '"/>',
    ),
  );
const instructionOf = (path, inside, modes) =>
  fc.oneof(
    printed(path),
    printed(path),
    text('<xsl:for-each select="', path.map(inAttribute), '">', inside, ',</xsl:for-each>'),
    text('<xsl:apply-templates mode="', modes, '" select="', path.map(inAttribute), '"/>'),
    text(
      '<xsl:call-template name="show"><xsl:with-param name="nodes" select="',
      path.map(inAttribute),
      '"/></xsl:call-template>',
    ),
  );

const position = one('{position()}', '{last()}');
const numbering = text(
  '<xsl:number ',
  one('', 'level="multiple"', 'level="any"'),
  ' ',
  one('', 'count="r"', 'count="a|r|g"', 'count="*"', 'count="r[@k = 1]"'),
  ' ',
  one('', 'from="r"', 'from="g"'),
  '/>',
);
const anyPath = pathOf(fc.oneof(inwardStep, outwardStep), one('', '', '', '/', '//', '/d/'));
const anyCode = fc.oneof(
  position,
  numbering,
  ...Array(4).fill(
    instructionOf(
      anyPath,
      fc.oneof(position, text('<xsl:for-each select="self::*">', numbering, '</xsl:for-each>'), printed(anyPath)),
      one('plain', 'looks'),
    ),
  ),
);

/** It has a step down for each step up, and so stays in its record. */
const inwardPath = pathOf(
  fc.oneof(inwardStep, one('a/following-sibling::*', 'a/b/..', 'b/preceding-sibling::node()[1]')),
  one('', '', '$table/'),
);
const inwardCode = instructionOf(inwardPath, fc.oneof(position, printed(inwardPath)), one('plain'));

const FRAMES = [
  (page) => `<xsl:template match="r">${page}</xsl:template>`,
  (page) => `<xsl:template match="/"><xsl:for-each select="//r">${page}</xsl:for-each></xsl:template>`,
  (page) =>
    `<xsl:template match="d"><xsl:apply-templates select="r | g/r"/></xsl:template><xsl:template match="r">${page}</xsl:template>`,
  (page) =>
    `<xsl:template match="*"><xsl:apply-templates select="*"/></xsl:template><xsl:template match="r">${page}</xsl:template>`,
  (page) =>
    `<xsl:template match="/"><xsl:for-each select="d, d/g"><xsl:for-each select="r[@id]">${page}</xsl:for-each></xsl:for-each></xsl:template>`,
  (page) =>
    `<xsl:template match="/"><xsl:apply-templates select="$all"/></xsl:template><xsl:template match="r">${page}</xsl:template>`,
];

const TOP = `<xsl:param name="case"/><xsl:key name="byK" match="r|a" use="@k"/><xsl:key name="h" match="f|h" use="@k"/>
  <xsl:variable name="top" select="/*"/><xsl:variable name="all" select="//r"/><xsl:variable name="header" select="d/h"/>
  <xsl:variable name="table">${record('t', 7)}</xsl:variable><xsl:template match="text()"/>
  <xsl:function name="f:up"><xsl:param name="node"/><xsl:sequence select="$node/.."/></xsl:function>
  <xsl:template name="show"><xsl:param name="nodes"/>{count($nodes/*)}:{$nodes[1]}</xsl:template>
  <xsl:template match="a" mode="plain">a{position()}<xsl:apply-templates mode="#current"/></xsl:template>
  <xsl:template match="*[1]" mode="looks" priority="2">first</xsl:template>
  <xsl:template match="h[../r]" mode="looks" priority="1">beside</xsl:template>
  <xsl:template match="b" mode="looks">{../../@id}{count(../../*)}</xsl:template>`;

function stylesheetOf(frame, cases, strips) {
  const branches = cases.map((code, index) => `<xsl:when test="$case = ${index}">${code}</xsl:when>`);
  const page = `<xsl:result-document href="{@id}.xml"><page><xsl:choose>${branches.join('\n')}</xsl:choose></page></xsl:result-document>`;
  return module(
    `${TOP}${strips ? '<xsl:strip-space elements="*"/>' : ''}\n${frame(page)}`,
    'version="3.0" expand-text="yes" xmlns:f="urn:f"',
  );
}

/** Gives the cases that were refused, and how many were judged. */
async function judge(code, runs) {
  const arbitrary = fc.tuple(
    one(...FRAMES),
    fc.array(code, { minLength: CASES_A_STYLESHEET, maxLength: CASES_A_STYLESHEET }),
    fc.boolean(),
    one(...INPUTS),
    one(undefined, undefined, false, true),
  );
  const outcome = { refused: [], judged: 0 };
  for (const [frame, cases, strips, inputs, envelope] of fc.sample(arbitrary, { seed, numRuns: runs })) {
    const stylesheet = await compile(stylesheetOf(frame, cases, strips));
    for (const [index, own] of cases.entries()) {
      const options = { inputs, params: { case: index }, principal: 'discard', trace: false };
      // A generated case may be an error in itself, such as a number for a document node.
      const whole = await outputs(stylesheet, options).catch(() => undefined);
      if (!whole) continue;
      const made = await outputs(stylesheet, { ...options, at: 'r', envelope }).catch((error) => error);
      const context = [own, frame('PAGE'), inputs, `envelope: ${envelope}, strips: ${strips}`].join('\n');
      outcome.judged++;
      if (made.code === 'RDIN0006') outcome.refused.push(`${context}\n${made.reason}`);
      else expect.soft(made, context).toEqual(whole);
    }
  }
  return outcome;
}

test('any code gives the same results, or is refused', { timeout: 60_000 * numRuns }, async () => {
  const { refused, judged } = await judge(anyCode, numRuns);
  expect(refused.length).toBeGreaterThan(judged / 10);
  expect(refused.length).toBeLessThan((judged * 2) / 3);
});

test('code that stays in its record, or in another document, is never refused', {
  timeout: 60_000 * numRuns,
}, async () => {
  const { refused, judged } = await judge(inwardCode, Math.ceil(numRuns / 3));
  expect(refused).toEqual([]);
  expect(judged).toBeGreaterThan(numRuns * 3);
});
