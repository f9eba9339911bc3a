// Saxon-HE judges the serializer. Results are compared after parsing, as the standard leaves room in the bytes.
import fs from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { parse as parseHtml } from 'parse5';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli, has, SAXON_JAR, saxonHe } from '#support/programs';
import { PROPERTIES, randomResults } from '#support/random-results';
import { result, sheet } from '#support/xslt';

const CASES = randomResults(Number(process.env.PEER_CASES ?? 1500), Number(process.env.PEER_SEED ?? 1));

const CJK = 'GB2312 GBK Big5 Big5-HKSCS Shift_JIS windows-31j EUC-JP EUC-KR';

const COMPUTED = Object.keys(PROPERTIES).map((name) => `${name}="{@${name}}"`);
const STYLESHEET = sheet(
  `<xsl:for-each select="cases/case"><xsl:try>
    ${result('{position()}', '<xsl:copy-of select="node()"/>', `format="{@format}" ${COMPUTED.join(' ')}`)}
    <xsl:catch>${result('{position()}.error', '{$Q{http://www.w3.org/2005/xqt-errors}code}', 'method="text"')}</xsl:catch>
  </xsl:try></xsl:for-each>`,
  `<xsl:output name="plain"/><xsl:output name="mapped" use-character-maps="map"/>
  <xsl:character-map name="map"><xsl:output-character character="b" string="[B]"/></xsl:character-map>`,
);

/** Java decodes the results of both, and refuses bytes that their encoding does not have. */
const DECODER = sheet(
  `<xsl:for-each select="cases/case"><xsl:variable name="case" select="."/><xsl:variable name="n" select="position()"/>
    <xsl:for-each select="'ours/' || $n, 'peer/' || $n"><xsl:if test="unparsed-text-available(., $case/@encoding)">
      ${result('{.}.text', '{unparsed-text(., $case/@encoding)}', 'method="text"')}
    </xsl:if></xsl:for-each>
  </xsl:for-each>`,
);

function inputOf(cases) {
  const written = cases.map(({ tree, format, properties }) => {
    const attributes = Object.entries({ format, ...properties }).map(([name, value]) => `${name}="${value}"`);
    return `<case ${attributes.join(' ')}>${tree}</case>`;
  });
  return `<cases>${written.join('\n')}</cases>`;
}

/** The nodes of either parser as nested arrays. Where white space may have been added, none is compared. */
function outline(node, isIndented) {
  const children = Array.from(node.childNodes ?? []).flatMap((child) => outline(child, isIndented));
  const merged = [];
  for (const child of children) {
    if (typeof child === 'string' && typeof merged.at(-1) === 'string') merged[merged.length - 1] += child;
    else merged.push(child);
  }
  if (node.nodeName === '#document') return merged.filter((child) => typeof child !== 'string');
  if (node.nodeName === '#text' || node.nodeName === '#cdata-section') {
    const text = node.value ?? node.data;
    return (isIndented ? text.replace(/[ \t\n\r]/g, '') : text) || [];
  }
  if (node.systemId !== undefined) return [];
  if (!node.tagName) return node.nodeName === 'xml' ? [] : [[node.nodeName, node.data.trimEnd()]];
  const attributes = Array.from(
    node.attrs ?? node.attributes,
    ({ name, value, prefix }) => `${node.attrs && prefix ? `${prefix}:` : ''}${name}=${value}`,
  );
  return [[node.tagName, node.namespaceURI, attributes.filter((pair) => !pair.startsWith('xmlns=')).sort(), merged]];
}

/** Saxon repeats the byte order mark after a comment, and writes <x:a/>, which a parser of HTML takes for a start tag. */
const mendedHtml = (text) =>
  text.replace(/(?<=>)\ufeff/g, '').replace(/<(\w:\w+)((?:[^>"]|"[^"]*")*)\/>/g, '<$1$2></$1>');

function read(file, { method, indent }, isPeer) {
  if (fs.existsSync(`${file}.error`)) return fs.readFileSync(`${file}.error`, 'utf8').replace(/.*:/, '');
  const text = fs.readFileSync(`${file}.text`, 'utf8');
  if (method === 'text') return [text];
  const parser = new DOMParser({ normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'), onError: () => {} });
  const document =
    method === 'html' ? parseHtml(isPeer ? mendedHtml(text) : text) : parser.parseFromString(text, 'text/xml');
  const doctype = /<!DOCTYPE[^>]*>/i.exec(text)?.[0].replace(/\s+/g, ' ').toLowerCase();
  // Saxon writes the DOCTYPE of HTML5 before any root, where the standard has it before html alone.
  const isOptional = doctype === '<!doctype html>' && !/<html/.test(text);
  return [isOptional ? undefined : doctype, outline(document, indent === 'yes')];
}

/** Where Saxon-HE departs from the standard. serialization.test.ts has what we do there. */
function isExcused({ tree, properties }, ours) {
  const { method, encoding } = properties;
  const isXhtmlAsHtml = method === 'html' && tree.includes('1999/xhtml');
  const hasSections = properties['cdata-section-elements'] !== '';
  return (
    // It writes "?" for a character that a comment, an instruction or a script cannot hold.
    (ours === 'SERE0008' &&
      method === 'html' &&
      !encoding.startsWith('UTF') &&
      /[^\0-\x7f]|<(?:script|style)/.test(tree)) ||
    // It takes some rules from HTML and some from XML for elements in the namespace of XHTML.
    (isXhtmlAsHtml && (properties['html-version'] === '4.0' || hasSections || /<(?:script|style|input)/.test(tree))) ||
    // With the xhtml method, it has rules of its own for the URIs of an element in no namespace, and takes HREF for href.
    (method === 'xhtml' &&
      properties['escape-uri-attributes'] === 'yes' &&
      (!tree.includes('1999/xhtml') || /<(?:a|link) [^>]*HREF=/.test(tree))) ||
    // It loses a carriage return in a CDATA section, and in text that is all white space.
    (method !== 'text' && (hasSections ? /&#13;/ : />(?:&#9;|&#10;| )*&#13;(?:&#9;|&#1[03];| )*</).test(tree))
  );
}

describe.skipIf(!has(SAXON_JAR))('beside Saxon-HE', () => {
  let folder;
  beforeAll(async () => {
    folder = folderWith({ 't.xsl': STYLESHEET, 'decode.xsl': DECODER, 'in.xml': inputOf(CASES) });
    const runs = await Promise.all([
      cli(folder, '-xsl:t.xsl -s:in.xml -o:ours/main'),
      saxonHe(folder, '-xsl:t.xsl -s:in.xml -o:peer/main'),
    ]);
    runs.push(await saxonHe(folder, '-xsl:decode.xsl -s:in.xml -o:main'));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  });

  test('random trees are read back the same', () => {
    let compared = 0;
    for (const [index, one] of CASES.entries()) {
      const [ours, peer] = ['ours', 'peer'].map((side) =>
        read(`${folder}/${side}/${index + 1}`, one.properties, side === 'peer'),
      );
      if (isExcused(one, ours)) continue;
      expect(ours, JSON.stringify(one)).toEqual(peer);
      compared++;
    }
    expect(compared).toBeGreaterThan(CASES.length * 0.7);
  });

  test('Java reads back every character of the first plane, in each CJK encoding', async () => {
    const ALL = 'codepoints-to-string((32 to 55295, 57344 to 65533))';
    const each = (body) => sheet(`<xsl:for-each select="tokenize('${CJK}')">${body}</xsl:for-each>`);
    const own = folderWith({
      'write.xsl': each(result('{.}.xml', `<a>{${ALL}}</a>`, 'encoding="{.}"')),
      'read.xsl': each(`<xsl:if test="parse-xml(unparsed-text(. || '.xml', .)) = ${ALL}">{.} </xsl:if>`),
    });
    expect(await cli(own, '-xsl:write.xsl -it:main -o:main')).toMatchObject({ status: 0 });
    expect((await saxonHe(own, '-xsl:read.xsl -it:main !method=text')).stdout.trim()).toBe(CJK);
  });
});
