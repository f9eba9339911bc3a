// Options, serialize(), function items and random numbers.
import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { outputs, result, sheet } from '#support/xslt';

const files = { 'in.xml': '<a yes="true" last="use-last" p="2.31"><g xmlns="urn:g"><b xmlns=""/></g></a>' };
const attributes = 'xmlns:map="http://www.w3.org/2005/xpath-functions/map"';
const lookUp = (name, arity) => `function-lookup(QName('http://www.w3.org/2005/xpath-functions', '${name}'), ${arity})`;

judgedBy(
  'Saxon-HE',
  'an option may be a node, or untyped',
  [
    ["map:merge((map { 1: 'old' }, map { 1: 'new' }), map { 'duplicates': a/@last })(1)", 'new'],
    [`parse-json('{"a":1,"a":2}', map { 'duplicates': data(a/@last) })?a`, '2'],
    [String.raw`json-to-xml('"\n"', map { 'escape': a/@yes })`, String.raw`\n`],
    ["contains(serialize(., map { 'indent': a/@yes }), codepoints-to-string(10))", 'true'],
  ],
  { files, attributes },
);

judgedBy(
  'Saxon-HE',
  'serialize()',
  [
    ['serialize(a/*)', '<g xmlns="urn:g"><b xmlns=""/></g>'],
    ["serialize((1, 2, //b), map { 'item-separator': '|' })", '1|2|<b/>'],
    ["parse-json(serialize([a/*], map { 'method': 'json' }))(1)", '<g xmlns="urn:g"><b xmlns=""/></g>'],
    [
      "serialize(map { 1: (a/*, a/@p) }, map { 'method': 'adaptive' })",
      'map{1:(<g xmlns="urn:g"><b xmlns=""/></g>,p="2.31")}',
    ],
    [
      `serialize([1e0, 2.5, 'a"b', true(), xs:float(19.99), QName('u', 'n'), xs:date('2024-01-01'), abs#1], map { 'method': 'adaptive' })`,
      '[1.0e0,2.5,"a""b",true(),xs:float("19.99"),Q{u}n,xs:date("2024-01-01"),fn:abs#1]',
    ],
  ],
  { files },
);

test('a node in a JSON result keeps its namespaces', async () => {
  const stylesheet = sheet(result('r.json', `<xsl:sequence select="map { 'g': [a/*] }"/>`, 'method="json"'));
  expect(JSON.parse((await outputs(stylesheet, { inputs: files['in.xml'] }))['r.json'])).toEqual({
    g: ['<g xmlns="urn:g"><b xmlns=""/></g>'],
  });
});

judgedBy(
  'Saxon-HE',
  'function items',
  [
    [`${lookUp('round', 2)}(number(a/@p), 1)`, '2.3'],
    [`${lookUp('format-number', 2)}(0.125, '0.00')`, '0.12'],
    [`${lookUp('resolve-uri', 1)}('in.xml') ! doc-available(.)`, 'true'],
    [
      `(format-number#2, ${lookUp('round', 2)}, abs#1) ! local-name-from-QName(function-name(.))`,
      'format-number round abs',
    ],
    [`<xsl:for-each select="upper-case#1, lower-case#1"><xsl:value-of select=".('Ab')"/></xsl:for-each>`, 'ABab'],
    [
      "map { 1: 'a' } instance of function(xs:integer) as xs:string, map { 1: 'a' } instance of function(xs:integer) as xs:string?",
      'false true',
    ],
  ],
  { files },
);

judgedBy('Saxon-HE', 'random numbers', [
  ['random-number-generator(42)?next()?number eq random-number-generator(42)?next()?number', 'true'],
  ['random-number-generator(1)?number eq random-number-generator(2)?number', 'false'],
  ['random-number-generator()?number eq random-number-generator(())?number', 'true'],
  [
    'let $all := random-number-generator(1)?permute(1 to 50) return (deep-equal(sort($all), 1 to 50), deep-equal($all, 1 to 50))',
    'true false',
  ],
  ['every $seed in 1 to 50 satisfies random-number-generator($seed)?number ! (. ge 0 and . lt 1)', 'true'],
]);

judgedBy(
  'Saxon-HE',
  'casts, and the context of a stylesheet',
  [
    ['[1, 2] castable as xs:integer, [1] castable as xs:integer', 'false true'],
    [
      `<xsl:value-of xmlns="urn:d" xpath-default-namespace="urn:d" select="namespace-uri-from-QName(xs:QName(local-name(*)))"/>`,
      'urn:d',
    ],
    ['<xsl:if test="true()" xmlns:map="urn:g" expand-text="yes">{count(//map:g)}</xsl:if>', '1'],
  ],
  { files, attributes },
);

test('an adaptive result applies character maps to all its items, and refers to what its encoding lacks', async () => {
  const items = `<xsl:sequence select="'a~', map { '~': 'é' }"/><xsl:comment>é</xsl:comment><b>~</b>`;
  const stylesheet = sheet(
    result('r.txt', items, 'method="adaptive" encoding="us-ascii" use-character-maps="m" omit-xml-declaration="yes"'),
    '<xsl:character-map name="m"><xsl:output-character character="~" string="-"/></xsl:character-map>',
  );
  const text = (await outputs(stylesheet, { inputs: files['in.xml'] }))['r.txt'];
  expect(text.split('\n')).toEqual(['"a-"', 'map{"-":"&#xe9;"}', '<!--&#xe9;-->', '<b>-</b>']);
});

judgedBy('Saxon-HE', 'an xml:id has no white space around it', [["'[' || id('b')/@xml:id || ']'", '[b]']], {
  files: { 'in.xml': '<a xml:id="  b "/>' },
});

judgedBy(
  'Saxon-HE',
  'json-to-xml() and constructor functions as items',
  [
    [`json-to-xml('{"a":1,"a":2}', map { 'escape': true() })/*/*`, '1 2'],
    [`json-to-xml('{"a":1,"a":2}', map { 'duplicates': 'use-first' })/*/*`, '1'],
    [`for-each('{"a":1,"a":2}', json-to-xml#1)/*/*`, '1 2'],
    ['count((xs:double#1(a/@no), xs:date(?)(a/@no), apply(xs:decimal#1, [()])))', '0'],
    ["count(function-lookup(xs:QName('xs:double'), 1)(a/@no))", '0'],
    ['xs:decimal#1(a/@p) + 0.1', '2.41'],
    ['function-name(xs:double#1), function-name(count#1), function-name(map:get#2)', 'xs:double fn:count map:get'],
  ],
  { files, attributes },
);
