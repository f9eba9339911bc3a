import { compile } from 'resultdoc';
import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, outputs, result, sheet } from '#support/xslt';

const UCA = 'http://www.w3.org/2013/collation/UCA';
const GERMAN = `${UCA}?lang=de;strength=primary`;
const WORDS = "('Äpfel', 'apfel', 'Zug', 'APFEL', 'zug', 'Birne')";
const groups = (attributes) =>
  `<xsl:for-each-group select="${WORDS}" ${attributes}><xsl:value-of select="current-grouping-key(), count(current-group()), ''"/></xsl:for-each-group>`;
const byDefault = (xpath) => `<xsl:value-of default-collation="${GERMAN}" select="${xpath}"/>`;
const sorting = (attributes) =>
  `<xsl:for-each select="'b', 'A', 'a', 'B', 'é'"><xsl:sort select="." ${attributes}/><xsl:value-of select="."/></xsl:for-each>`;

judgedBy(
  'Saxon-HE',
  'collations',
  [
    [groups(`group-by="." collation="${GERMAN}"`), 'Äpfel 3 Zug 2 Birne 1 '],
    [groups(`group-adjacent="." collation="{'${GERMAN}'}"`), 'Äpfel 2 Zug 1 APFEL 1 zug 1 Birne 1 '],
    [groups(`group-by="." default-collation="${GERMAN}"`), 'Äpfel 3 Zug 2 Birne 1 '],
    [
      groups('group-by="." collation="http://saxon.sf.net/collation?lang=de;ignore-case=yes"'),
      'Äpfel 1 apfel 2 Zug 2 Birne 1 ',
    ],
    [groups('group-by="."'), 'Äpfel 1 apfel 1 Zug 1 APFEL 1 zug 1 Birne 1 '],
    [`distinct-values(${WORDS}, '${GERMAN}')`, 'Äpfel Zug Birne'],
    [`${WORDS} => distinct-values('${UCA}?strength=secondary') => count()`, '4'],
    [`count(distinct-values((1, 1.0, '1', 'a', 'A'), '${GERMAN}'))`, '3'],
    [`index-of(${WORDS}, 'apfel', '${GERMAN}')`, '1 2 4'],
    [
      `deep-equal(//w[1]/text(), //w[2]/text(), '${GERMAN}'), deep-equal(('ä', 'b'), ('A', 'B'), '${GERMAN}')`,
      'true true',
    ],
    [
      `collation-key('ä', '${GERMAN}') eq collation-key('A', '${GERMAN}'), collation-key('Z', '${GERMAN}') gt collation-key('b', '${GERMAN}')`,
      'true true',
    ],
    [`max(('a', 'B'), '${GERMAN}'), compare('a', 'B', '${GERMAN}'), contains('Apfel', 'ap', '${GERMAN}')`, 'B -1 true'],
    [byDefault(`distinct-values(${WORDS})`), 'Äpfel Zug Birne'],
    [
      byDefault(`index-of(${WORDS}, 'ZUG'), deep-equal('ä', 'A'), 'ä' = 'A', 'a' lt 'B', min(('a', 'B'))`),
      '3 5 true true true a',
    ],
    [byDefault('default-collation()'), GERMAN],
    ["count(key('word', 'APFEL')), count(key('inherited', 'apfel', /)), count(key('exact', 'apfel'))", '2 2 1'],
    ["count(key('built', ('zug', 'äpfel')))", '3'],
    ['<xsl:apply-templates select="//w" mode="keyed"/>', 'Zug'],
    [sorting(`collation="${UCA}?caseFirst=upper"`), 'AaBbé', 'Java has no caseFirst without ICU'],
    [`sort(('a10', 'a9'), '${UCA}?numeric=yes')`, 'a9 a10'],
  ],
  {
    files: { 'in.xml': '<d><w>Äpfel</w><w>apfel</w><w>Zug</w></d>' },
    top: `<xsl:key name="word" match="w" use="." collation="${GERMAN}"/><xsl:key name="exact" match="w" use="."/>
      <xsl:key name="inherited" match="w" use="." default-collation="${GERMAN}"/>
      <xsl:key name="built" match="w" collation="${GERMAN}"><xsl:sequence select="string(.)"/></xsl:key>
      <xsl:template match="key('word', 'zug')" mode="keyed"><xsl:value-of select="."/></xsl:template>
      <xsl:template match="text()" mode="keyed"/>`,
  },
);

const noon = (date, picture, place) =>
  `format-dateTime(xs:dateTime('${date}T12:00:00Z'), '${picture}', 'en', (), ${place})`;

judgedBy('Saxon-HE', 'places', [
  [noon('2024-07-01', '[H01]:[m01] [Z]', "'Europe/Berlin'"), '14:00 +02:00'],
  [noon('2024-01-01', '[H01]:[m01] [ZN]', "'America/New_York'"), '07:00 EST'],
  [noon('2024-07-01', '[D] [H01]:[m01]', "'Pacific/Chatham'"), '2 00:45'],
  [noon('2024-07-01', '[H01]', "'de'"), '12'],
  [noon('2024-07-01', '[H01]', '()'), '12'],
  ["format-time(xs:time('12:00:00Z'), '[H01]:[m01]', (), (), 'Asia/Kolkata')", '17:30'],
  ["format-date(xs:date('2024-07-01Z'), '[D]', (), (), 'America/Lima')", '30'],
  ["format-dateTime(xs:dateTime('2024-07-01T12:00:00'), '[H01]', (), (), 'Asia/Tokyo')", '12', 'Java gives it a zone'],
]);

const sorted = sorting('');
const short = (uri) => `replace(${uri}, '^(file:/+).*/', '$1')`;

judgedBy(
  'Saxon-HE',
  "Java's defaults",
  [
    [sorted, 'ABabé'],
    [sorting('lang="en"'), 'aAbBé'],
    [
      [
        "document-uri(doc('t.xsl'))",
        'base-uri(*)',
        'static-base-uri()',
        "resolve-uri('x')",
        "uri-collection('.?select=in.xml')",
      ]
        .map(short)
        .join(', '),
      'file:/t.xsl file:/in.xml file:/t.xsl file:/x file:/in.xml',
    ],
    [short("resolve-uri('file:///a/b', 'file:/c')"), 'file:///b'],
    [
      'doc(document-uri(/)) is /, unparsed-text(document-uri(/))',
      'true <a/>',
      'Saxon-HE gives its source no document-uri()',
    ],
  ],
  { flags: ['--java-defaults'] },
);

test("without Java's defaults the engine's stay, and they cannot be asked for after compiling", async () => {
  const stylesheet = await compile(
    sheet(result('r', `${sorted}{substring(static-base-uri(), 1, 8)}`, 'method="text"')),
  );
  expect(await outputs(stylesheet)).toEqual({ r: 'ABabéfile:///' });
  expect((await failure(outputs(stylesheet, { javaDefaults: true }))).code).toBe('RDOP0001');
});

test('what cannot be honoured is an error or a warning', async () => {
  const warnings = [];
  const run = (xpath) => outputs(sheet(`{${xpath}}`), { onMessage: ({ text }) => warnings.push(text) });
  expect((await failure(run(`distinct-values(('a', 'b'), 'urn:none')`))).code).toBe('FOCH0002');
  await run(`distinct-values(('a', 'b'), '${UCA}?reorder=Grek'), ${noon('2024-07-01', '[H01]', "'Europe/Berlim'")}`);
  expect(warnings).toEqual([expect.stringContaining('"Europe/Berlim"')]);
});
