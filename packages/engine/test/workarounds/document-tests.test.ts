import { judgedBy } from '#support/judged';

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
