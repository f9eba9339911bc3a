// For each extension, a case that SaxonJS alone cannot run rightly.
import { expect, test } from 'vitest';
import { testProbes } from '#support/probes';
import * as extensions from '../../dist/extensions/index.js';

const EXSL = 'xmlns:exsl="http://exslt.org/common"';
const FUNC = 'xmlns:func="http://exslt.org/functions" xmlns:f="urn:f"';
const SIDE = `<xsl:if test="1" ${EXSL} extension-element-prefixes="exsl"><exsl:document href="side.xml"><s/></exsl:document></xsl:if>`;

const CASES = [
  [
    'assertions',
    `<xsl:try><xsl:assert test="false()"/><xsl:catch select="'stopped'"/></xsl:try>`,
    'stopped',
    '',
    { run: { assertions: true } },
  ],
  ['availability', "function-available('Q{http://exslt.org/strings}tokenize')", 'true'],
  ['collations', "compare('a', 'A', 'http://saxon.sf.net/collation?ignore-case=yes')", '0'],
  ['collections', "count(collection('.?select=*.xml'))", '1'],
  [
    'disable-output-escaping',
    '<xsl:variable name="v" version="1.0"><xsl:text disable-output-escaping="yes">&lt;b/></xsl:text></xsl:variable><xsl:copy-of version="1.0" select="$v"/>',
    '<b/>',
  ],
  [
    'dtd-functions',
    "name(id('x'))",
    'e',
    '',
    { files: { 'in.xml': '<!DOCTYPE a [<!ATTLIST e key ID #IMPLIED>]><a><e key="x"/></a>' } },
  ],
  ['environment-variables', 'exists(available-environment-variables())', 'true'],
  ['expath-file', "Q{http://expath.org/ns/file}exists('none.xml')", 'false'],
  ['exslt-documents', SIDE, ''],
  [
    'exslt-eager-variables',
    `<xsl:try><xsl:variable name="unread">${SIDE}<xsl:sequence select="error()"/></xsl:variable><xsl:text>skipped</xsl:text><xsl:catch>ran</xsl:catch></xsl:try>`,
    'ran',
  ],
  ['exslt-evaluate', "Q{http://exslt.org/dynamic}evaluate('count(a/e)')", '3'],
  ['exslt-functions', "count(Q{http://exslt.org/strings}tokenize('a b'))", '2'],
  [
    'exslt-user-functions',
    'Q{urn:f}two()',
    '2',
    `<func:function name="f:two" ${FUNC}><func:result select="2"/></func:function>`,
  ],
  ['java-defaults', "starts-with(document-uri(/), 'file:///')", 'false', '', { run: { javaDefaults: true } }],
];

testProbes(CASES);

test('each extension has a probe', () =>
  expect(CASES.map(([name]) => name)).toEqual(
    Object.values(extensions)
      .map(({ name }) => name)
      .sort(),
  ));
