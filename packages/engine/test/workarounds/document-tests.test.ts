import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, outputs, sheet } from '#support/xslt';

const rule = (mode, match, text, more = '') =>
  `<xsl:template mode="${mode}" match="${match}" ${more}>${text}</xsl:template>`;
const apply = (mode, select = '.') => `<xsl:apply-templates mode="${mode}" select="${select}"/>`;

judgedBy(
  'Saxon-HE',
  'a test of the root element, in a document that begins with other nodes',
  [
    ['. instance of document-node(element(t)), (/) instance of document-node(element())', 'true true'],
    ['. instance of document-node(element(u)), * instance of document-node(element(t))', 'false false'],
    ['(., .) instance of document-node(element(t))+ and () instance of document-node(element(t))?', 'true'],
    ['(., .) instance of document-node(element(t)) or (., 1) instance of document-node(element(*))*', 'false'],
    ["parse-xml-fragment('<t/><t/>') instance of document-node(element(t))", 'false'],
    ['count(*/ancestor::document-node(element(t))), count(self::document-node(element(u)))', '1 0'],
    ['(. treat as node()) instance of document-node(element(t))', 'true'],
    [apply('union'), 'higher'],
    [apply('union', '*'), 'either'],
    [apply('alone'), 'named'],
    [apply('outranked'), 'higher'],
    [apply('any'), 'later'],
    [apply('path', '*'), 'below'],
  ],
  {
    files: { 'in.xml': '<?xml-model href="t.rng"?><!--c--><t/>' },
    top: [
      rule('alone', 'document-node(element(t))', 'named'),
      rule('alone', 'document-node(element(u))', 'other'),
      rule('alone', '/', 'any'),
      rule('outranked', '/', 'higher', 'priority="0.25"'),
      rule('outranked', 'document-node(element(t))', 'named'),
      rule('any', 'document-node(element(*))', 'earlier'),
      rule('any', '/', 'later', 'priority="-0.4"'),
      rule('union', '/', 'higher', 'priority="0.25"'),
      rule('union', 't | document-node(element(t))', 'either', 'name="either"'),
      rule('path', 'u | document-node(element(t))/t', 'below'),
    ].join(''),
  },
);

const caught = (call) => `<xsl:try>${call}<xsl:catch errors="*:XTTE0590 *:XPTY0004">refused</xsl:catch></xsl:try>`;
const OTHER = "parse-xml('&lt;u/>')";

judgedBy(
  'Saxon-HE',
  'the same test in a signature',
  [
    ['<xsl:call-template name="focus"/>', 'ran'],
    [caught(`<xsl:for-each select="${OTHER}"><xsl:call-template name="focus"/></xsl:for-each>`), 'refused'],
    ['Q{f}absent(), Q{f}given(.)', 'ran t'],
    [caught(`<xsl:value-of select="Q{f}given(${OTHER})"/>`), 'refused'],
  ],
  {
    files: { 'in.xml': '<?xml-model href="t.rng"?><t/>' },
    top: `<xsl:global-context-item as="document-node(element(t))"/>
      <xsl:template name="focus"><xsl:context-item as="document-node(element(t))"/>ran</xsl:template>
      <xsl:function name="Q{f}absent"><xsl:call-template name="focus"/></xsl:function>
      <xsl:function name="Q{f}given"><xsl:param name="d" as="document-node(element(t))"/><xsl:sequence select="name($d/*)"/></xsl:function>`,
  },
);

test('the global context item must have the root that is asked for', async () => {
  const { message } = await failure(outputs(sheet('ran', '<xsl:global-context-item as="document-node(element(t))"/>')));
  expect(message).toMatch(/^XTTE0590.*root element is t/);
});
