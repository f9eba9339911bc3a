// What the model knows, and what the rules make of it.
import { describe, expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { modelOf, rewritten } from '#support/rewriting';
import { inAttribute } from '#support/xslt';
import { installRuntime } from '../../dist/run/install-runtime.js';
import { typesOf } from '../../dist/stylesheet/types.js';

describe('static types', () => {
  const TOP = `<xsl:variable name="text" select="'a'"/><xsl:param name="given" select="'a'"/><xsl:param name="typed" as="xs:double?"/>
    <xsl:variable name="tree"><a/></xsl:variable><xsl:variable name="twice" select="1"/><xsl:variable name="twice" select="'b'"/>
    <xsl:variable name="circle" select="$circle"/><xsl:function name="f:is" as="xs:boolean"/><xsl:function name="f:any"/>`;
  function kindsOf(xpath, local = '') {
    const stylesheet = modelOf(
      `${TOP}<xsl:template name="t">${local}<xsl:if test="${inAttribute(xpath)}"/></xsl:template>`,
    );
    const code = stylesheet.allCode.at(-1);
    const { kinds } = stylesheet.once(typesOf).of(code.trees[0], code);
    return kinds.length === 5 ? 'any' : kinds.toSorted().join(' ');
  }

  test.each([
    ...Object.entries({
      $text: 'string',
      $given: 'any',
      $typed: 'number',
      $tree: 'node',
      $twice: 'number string',
      $circle: 'any',
    }),
    ...Object.entries({ 'f:is()': 'boolean', 'f:any()': 'any', 'a/count(b)': 'number', 'a | .': 'node', '.': 'any' }),
    ['let $text := 1 return $text', 'number'],
    ['(for $text in a return $text), $text', 'node string'],
    ['xs:date(a) - xs:date(b)', 'number other'],
  ])('%s is %s', (xpath, kinds) => expect(kindsOf(xpath)).toBe(kinds));

  test('a local variable hides a global one, unless the compiler may leave it out', () => {
    expect(kindsOf('$text', '<xsl:variable name="text" select="1"/>')).toBe('number');
    expect(kindsOf('$text', '<xsl:variable name="text" select="1" use-when="$on"/>')).toBe('any');
    expect(kindsOf('$text', '<a><xsl:variable name="text" select="1"/></a>')).toBe('string');
  });
});

test.each([
  ["@a != 'x' and name() != name(..)", '1.0'],
  ['substring(., string-length(a) + 1)', '1.0'],
  ["replace(., '\\\\s', 's')", '3.0'],
  ['doc(@a) +', '3.0'],
  ['position() mod 2 = @a mod 2 and @a div 2 > abs(count(a))', '3.0'],
  ["distinct-values(a/@b), key('k', @a), 1 to $n, replace(., '(a)', '$1')", '3.0'],
])('%s goes to the compiler of XSLT %s as it is', (xpath, version) =>
  expect(rewritten(xpath, { version })).toBe(xpath),
);

judgedBy(
  'Saxon-HE',
  'what only a parser can tell',
  [
    [String.raw`replace('my_file NAME-1', '[\s-_]+', '-'), replace('a-b c', '[^\S-[a]]', '!')`, 'my-file-NAME-1 a-b!c'],
    [
      String.raw`replace('a b' || codepoints-to-string(160), '\ s', '!', 'x') => string-to-codepoints()`,
      '97 33 98 160',
    ],
    ["'a b' => (: tidy :) replace('\\s', '_')", 'a_b'],
    ['/r/div[f:two()], for $to in 2 return $to * [f:two()]', '2 4'],
    [`<xsl:value-of version="1.0" select="1 = 2 = 3 &lt; 2"/>`, 'true', 'Saxon-HE refuses it, as XPath 2.0 does'],
    [`<xsl:text expand-text="yes">{/r/div[f:t<!-- a comment -->wo()]}</xsl:text>`, '2'],
    [`<xsl:value-of version="1.0" select="number(r) != number('treat as') and . instance of node()"/>`, 'true'],
  ],
  {
    attributes: 'xmlns:f="urn:f"',
    top: '<xsl:function name="f:two"><xsl:sequence select="2"/></xsl:function>',
    files: { 'in.xml': '<r><div>1</div><div>2</div></r>' },
  },
);

test('every hook that a compiled file of a release may call is still there', async () => {
  await installRuntime(['Transform']);
  const released =
    `Open Write Probe Unescaped OutputUri Doc DocAvailable NoteRead Collection UriCollection CollectionItem StableId
    NodeId NextUnit Subtree HasDtd Id AttributeType UnparsedEntity JavaUri Regex Depend EntityBase Trace Warn Transform Collation
    CollationKey Place Exslt File`.split(/\s+/);
  expect(released.filter((name) => typeof globalThis[`resultdoc${name}`] !== 'function')).toEqual([]);
});
