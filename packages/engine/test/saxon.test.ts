// What resultdoc relies on in SaxonJS, and the gaps that it works around. An upgrade shows here what has changed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { module, result } from '#support/xslt';
import { kindOfAtom } from '../dist/run/atoms.js';
import { boxed, inBox, unboxed } from '../dist/run/items.js';
import { evaluate, loadSaxon, newDocument, saxon } from '../dist/saxon.js';

const JS = 'Q{http://saxonica.com/ns/globalJS}';
const TEMPLATES = {
  hook: result(`{${JS}testHook('a b', 1)}`, '<xsl:value-of select="current-output-uri()"/>'),
  sequence: result('t:1', '<xsl:sequence select="1, 2"/>'),
  entry: result(
    't:1',
    `<xsl:map-entry key="0"><xsl:sequence select="1, 2"/>${result('t:2', '<inner/>')}</xsl:map-entry>`,
  ),
  caught: `<xsl:try>${result('t:1', '<xsl:sequence select="error()"/>')}<xsl:catch/></xsl:try>`,
  repeat: result('t:1', '') + result('t:1', ''),
  thrown: `<xsl:try select="${JS}testHook()"><xsl:catch select="string($Q{http://www.w3.org/2005/xqt-errors}code)"/></xsl:try>`,
  temporary: `<xsl:variable name="v" select="current-output-uri()"/><xsl:sequence select="string($v)"/>`,
  refused: `<xsl:variable name="v">${result('t:1', '')}</xsl:variable><xsl:sequence select="$v"/>`,
  key: `<xsl:sequence select="count(key('k', 'a'))"/>`,
  principal: '<xsl:sequence select="1, 1e10, static-base-uri()"/>',
  source:
    '<xsl:sequence select="count(//text()), string(base-uri(/)), string(document-uri(/)), generate-id(/), sort(in-scope-prefixes(/*/*))"/>',
  pattern: `<xsl:for-each select="parse-xml('&lt;c/>')/*"><xsl:number count="r[2]/c"/></xsl:for-each>`,
  property: `<xsl:sequence select="/*/* ! Q{http://saxonica.com/ns/interactiveXSLT}contains(., 'ours')"/>`,
  line: '<xsl:if test="true()"\n><xsl:message terminate="yes">stop</xsl:message></xsl:if>',
};
const TOP = `<xsl:key name="k" match="*" use="name()"/><xsl:strip-space elements="*"/><xsl:preserve-space elements="*:pre"/>
  <xsl:output name="kept" _indent="{true()}"/><xsl:output name="dropped" use-when="false()"/>
  <xsl:character-map name="m"><xsl:output-character character="é" string="e"/></xsl:character-map>`;

let exported;
let sef;
beforeAll(async () => {
  const templates = Object.entries(TEMPLATES).map(
    ([name, body]) => `<xsl:template name="${name}">${body}</xsl:template>`,
  );
  const folder = folderWith({
    't.xsl': `<?xml version="1.0" encoding="UTF-8"?>${module(TOP + templates.join(''), 'version="3.0" xml:base="file:///real/s.xsl"')}`,
  });
  execFileSync(
    process.execPath,
    [createRequire(import.meta.url).resolve('xslt3'), '-xsl:t.xsl', '-export:t.json', '-nogo'],
    { cwd: folder },
  );
  exported = fs.readFileSync(`${folder}/t.json`, 'utf8');
  sef = JSON.parse(exported);
  await loadSaxon(false);
});

function run(initialTemplate, options = {}, destination = 'raw') {
  const [asked, saved] = [[], []];
  const deliverResultDocument = (uri) =>
    asked.push(String(uri)) && { destination, save: (at, content) => saved.push([String(at), content]) };
  const settings = {
    stylesheetInternal: sef,
    baseOutputURI: 't:0',
    destination: 'raw',
    resultForm: 'xdm',
    deliverMessage() {},
  };
  const { principalResult } = saxon().transform({ ...settings, initialTemplate, deliverResultDocument, ...options });
  return { asked, saved, principal: [principalResult ?? []].flat().map(String) };
}

describe('result documents', () => {
  test('a global function is called with plain values, and its result is the URI', () => {
    globalThis.testHook = (...values) => `t:${values.map((value) => typeof value).join('-')}`;
    const { asked, saved } = run('hook', {}, 'serialized');
    expect(asked).toEqual(['testURI', 't:string-number']);
    expect(saved[0][1]).toMatch(/>t:string-number$/);
  });

  test('a raw result is only its first item, unless a map entry holds it; an inner one is saved first', () => {
    expect(String(run('sequence').saved[0][1])).toBe('1');
    const [[inner], [outer, map]] = run('entry').saved;
    expect([inner, outer, map.get(map.keys()[0]).map(String)]).toEqual(['t:2', 't:1', ['1', '2']]);
  });

  test('one that fails inside xsl:try is never saved', () =>
    expect(run('caught')).toMatchObject({ asked: ['testURI', 't:1'], saved: [] }));

  test('a repeat is refused inside the engine', () =>
    expect(() => run('repeat')).toThrow(expect.objectContaining({ code: expect.stringContaining('XTDE1490') })));

  test('temporary output shows in XTDE1480, and not in current-output-uri()', () => {
    expect(run('temporary').principal).toEqual(['t:0']);
    expect(() => run('refused')).toThrow(expect.objectContaining({ code: expect.stringContaining('XTDE1480') }));
  });
});

test('the principal result can be had as XDM items, and xml:base sets the static base URI', () => {
  expect(run('principal').principal).toEqual(['1', '1.0E10', 'file:///real/s.xsl']);
});

test('an XError from a hook can be caught by its code', () => {
  globalThis.testHook = () => {
    throw new (saxon().XError)('no', 'FODC0002');
  };
  expect(run('thrown').principal).toEqual(['err:FODC0002']);
});

test('an error has the last part of the base URI, and the line on which a start tag ends', () => {
  expect(() => run('line')).toThrow(
    expect.objectContaining({ xsltModule: 's.xsl', xsltLineNr: '5', message: 'Terminated with stop' }),
  );
});

test('a tree built through its DOM has a base, namespaces and a counted ID, and is stripped in place', () => {
  const document = newDocument(new URL('file:///in.xml'));
  const [root, child] = ['a', 'b'].map((name) => document.createElementNS('', name));
  root.setAttributeNode(
    Object.assign(document.createAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:k'), {
      value: 'urn:k',
      nodeValue: 'urn:k',
    }),
  );
  for (const node of [document.createTextNode(' '), child]) root.appendChild(node);
  document.appendChild(root);
  expect(run('source', { sourceNode: document }).principal).toEqual([
    '0',
    'file:///in.xml',
    'file:///in.xml',
    expect.stringMatching(/^d\d+/),
    'k',
    'xml',
  ]);
  expect(root.firstChild).toBe(child);
});

test('a stylesheet can ask whether a node has a property', () => {
  const sourceNode = evaluate("parse-xml('<a><b/><c/></a>')")[0];
  sourceNode.documentElement.lastChild.ours = {};
  expect(run('property', { sourceNode }).principal).toEqual(['false', 'true']);
});

test('a document keeps an index for each transformation until it is reset, and is numbered when first needed', () => {
  const sourceNode = newDocument(undefined);
  sourceNode.appendChild(sourceNode.createElementNS('', 'a'));
  const indexes = () => run('key', { sourceNode }) && Object.keys(sourceNode._saxonIndexes);
  expect([indexes(), indexes()][1]).toEqual([expect.stringMatching(/^\d+k0$/), expect.stringMatching(/^\d+k0$/)]);
  saxon().resetIndexes(sourceNode);
  expect(indexes()).toHaveLength(1);
  const id = () => String(evaluate('generate-id()', {}, sourceNode)[0]);
  const first = id();
  sourceNode._saxonDocumentNumber = undefined;
  expect(id()).not.toBe(first);
});

test('a transformation leaves an axis of a positional pattern changed in the SEF', () => {
  const used = JSON.parse(exported);
  const selfAxes = (node) =>
    Number(node.N === 'axis' && node.name === 'self') + (node.C ?? []).reduce((sum, child) => sum + selfAxes(child), 0);
  const before = selfAxes(used);
  run('pattern', { stylesheetInternal: used });
  expect(selfAxes(used)).toBe(before + 1);
});

test('a SEF lists its live outputs, character maps and strip rules, and has a checksum', () => {
  const listed = (kind) => sef.C.filter(({ N }) => N === kind);
  expect(listed('output').flatMap(({ name }) => name ?? [])).toEqual(['Q{}kept']);
  expect(listed('output').find(({ name }) => name).C).toContainEqual(
    expect.objectContaining({ name: 'indent', value: 'yes' }),
  );
  expect(listed('charMap')).toMatchObject([{ name: 'Q{}m', C: [{ c: '233', s: 'e' }] }]);
  expect(listed('strip')[0].C).toMatchObject([
    { N: 'p', test: 'NE n*:pre' },
    { N: 's', test: 'NE' },
  ]);
  expect(() => run('principal', { stylesheetInternal: { ...JSON.parse(exported), more: 'x' } })).toThrow(/checksum/);
});

test('its own parser and serializer fall short', () => {
  expect(() => evaluate('parse-xml($x)', { x: '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>' })).toThrow();
  const page = evaluate('parse-xml("<html>é</html>")');
  expect(() => saxon().serialize(page, { method: 'html', version: '4.0' })).toThrow(/HTML version/);
  expect(() => saxon().serialize(page, { encoding: 'windows-1252' })).toThrow(/encoding/);
  expect(saxon().serialize(page, { 'use-character-maps': { é: 'e' } })).toContain('é');
});

test('a program that requires the engine gets the same copy, as a second one would break the first', () => {
  expect(createRequire(import.meta.url)('saxon-js')).toBe(saxon());
});

test('a map gives a function the array of a variable as it is, and takes one back', () => {
  const seen = [];
  globalThis.testHook = (box) => inBox(seen[seen.push(unboxed(box)) - 1]);
  const items = evaluate(`let $all := (1 to 3) ! string() return (1, 2) ! ${JS}testHook(${boxed('$all')})(0)`);
  expect(items.map(String).join('')).toBe('123123');
  expect(seen[0]).toBe(seen[1]);
});

test('an atomic value has the code of its type', () => {
  const atoms = evaluate(
    "'a', xs:token('a'), xs:untypedAtomic(1), xs:byte(1), 1.5, 1e0, xs:float(1), true(), xs:date('2020-01-01'), xs:QName('a')",
  );
  expect(atoms.map(kindOfAtom).join(' ')).toBe('string string untyped number number number other boolean other other');
});
