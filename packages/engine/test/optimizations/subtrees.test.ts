// A subtree that passes by the engine must come out as one that the engine has copied.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { mapResolver } from '@resultdoc/resolver-map';
import { XmlReader } from '@resultdoc/xml';
import { parsePattern } from '@resultdoc/xpath';
import fc from 'fast-check';
import { transform } from 'resultdoc';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '#support/folders';
import { module, outputs, result, textsOf } from '#support/xslt';
import { namesIn } from '../../dist/optimizations/subtrees/patterns.js';
import { copyingModes } from '../../dist/optimizations/subtrees/rule.js';
import { Stylesheet } from '../../dist/stylesheet/model.js';
import { readModules } from '../../dist/stylesheet/modules.js';

const SHALLOW = '<xsl:mode on-no-match="shallow-copy"/>';
const APPLY = '<xsl:apply-templates/>';
const rule = (match, body = '', attributes = '') =>
  `<xsl:template match="${match}" ${attributes}>${body}</xsl:template>`;
const identity = (body = '<xsl:apply-templates select="@*|node()"/>', attributes = '') =>
  rule('@* | node()', `<xsl:copy>${body}</xsl:copy>`, attributes);

function copyingModesOf(top, others = {}) {
  const folder = folderWith({ 't.xsl': module(top), ...others });
  const { modules } = readModules(new XmlReader(), pathToFileURL(`${folder}/t.xsl`));
  return copyingModes(new Stylesheet(modules));
}

const HELPERS = `<xsl:template name="at"><xsl:value-of select="position()"/></xsl:template>
  <xsl:attribute-set name="at"><xsl:attribute name="of" select="last()"/></xsl:attribute-set>
  <xsl:function name="Q{urn:f}twice"><xsl:param name="n"/><xsl:sequence select="2 * $n"/></xsl:function>`;

/** The contents of rules whose elements can be holes. */
const FREE = [
  '',
  'text',
  `<new>${APPLY}</new>`,
  `<new xmlns="urn:new" xmlns:n="urn:clash" n:y="{name(..)}">${APPLY}</new><xsl:comment>after</xsl:comment>`,
  `<xsl:copy><xsl:attribute name="m:z" namespace="urn:z" select="Q{urn:f}twice(count(*))"/>${APPLY}</xsl:copy>`,
  '<xsl:if test="@href"><xsl:value-of select="."/></xsl:if><xsl:number level="any"/>',
  '<xsl:param name="t" tunnel="yes"/><xsl:element name="{local-name()}"><xsl:value-of select="$t"/></xsl:element>',
  '<xsl:text disable-output-escaping="yes">&lt;raw/></xsl:text><meta charset="x"/>',
];
/** Those that need their parent. */
const TIED = [
  APPLY,
  '<xsl:if test="not(preceding-sibling::node())"><xsl:attribute name="moved" select="name()"/></xsl:if>',
  '<xsl:sequence select="count(*)"/>',
  '<new at="{position()}"/>',
  '<new at="{last#0()}"/>',
  '<new><xsl:call-template name="at"/></new>',
  '<new xsl:use-attribute-sets="at"/>',
  '<xsl:copy select="name()"/>',
];

describe('the elements that cannot be holes', () => {
  const tiedIn = (rules) => copyingModesOf(SHALLOW + HELPERS + rules)[0].names.tied;

  test.each(FREE)('do not include one whose rule is %s', (body) => expect(tiedIn(rule('a', body))).toEqual([]));

  test.each([
    ...TIED.map((body) => rule('a', body)),
    rule('a', '<b/>', 'as="xs:string"'),
    rule('a', '<b><xsl:next-match/></b>'),
    rule('a', `<b c="{Q{http://exslt.org/dynamic}evaluate('position()')}"/>`),
    rule('a', '<xs:e xsl:extension-element-prefixes="xs"/>'),
  ])('include one with %s', (tied) => expect(tiedIn(rule('a[b] | c') + tied)).toEqual(['a']));

  test('are all, if a rule takes a parameter that the built-in rules would hand down', () => {
    expect(tiedIn(rule('a', '<xsl:param name="p"/>'))).toBeUndefined();
  });
});

describe('the names in a pattern', () => {
  test.each([
    ['/', [], []],
    ['a | p:b | /c//*:d[e | f]', ['a', 'b', 'd'], []],
    ["Q{urn:x}a[@b = ']']/@xml:lang | child::c/attribute::d", ['@lang', '@d'], []],
    ['a union b', ['a', 'b'], []],
    ['comment() | a/processing-instruction()', ['#comment', '#instruction'], []],
    ['a/text() | b//* | c/@* | d/*/node()', [], ['a', 'b', 'c', 'd']],
  ])('%s', (pattern, matched, enclosing) => expect(namesIn([parsePattern(pattern)])).toEqual({ matched, enclosing }));

  test.each([
    ...['*', 'p:*', '@*', 'text()', '/*/node()', '.', '.[a]', '$v', "key('k', 1)", "id('i')/a", '(a|b)'],
    ...['a except b', 'element(a)', 'a/self::*', 'descendant::*', 'a/(b|c)', 'namespace-node()', 'a | *[b]'],
  ])('tell nothing of %s', (pattern) => expect(namesIn([parsePattern(pattern)])).toBeUndefined());
});

describe('the modes that get the optimization', () => {
  const modesOf = (top, others) => copyingModesOf(top, others).map(({ mode }) => mode);
  const inVariable = (body) => `<xsl:variable name="v">${body}</xsl:variable>`;
  const named = (name, body) => `<xsl:template name="${name}">${body}</xsl:template>`;
  const call = (name) => `<xsl:call-template name="${name}"/>`;

  test.each([
    ['shallow-copy', SHALLOW + rule('a', `<b><xsl:if test="c">${APPLY}</xsl:if></b>`)],
    ['the identity template', identity()],
    ['its other spellings', identity(`<xsl:copy-of select="@*"/> <!-- c --> ${APPLY}`)],
    ['a helper in a variable', SHALLOW + rule('a', inVariable(call('n'))) + named('n', 'text')],
    ['another mode in a variable', SHALLOW + rule('a', inVariable('<xsl:apply-templates mode="m"/>'))],
  ])('include one with %s', (_, top) => expect(modesOf(top)).toEqual(['#unnamed']));

  test('are named as the compiler names them', () => {
    const all = identity('<xsl:apply-templates select="@*, node()" mode="#current"/>', 'mode="#all"');
    const first = `<xsl:variable name="v" default-mode="first">${APPLY}</xsl:variable>`;
    expect(modesOf(all + rule('a', first, 'mode="xs:m"') + rule('b', '', 'mode="first"'))).toEqual([
      '#unnamed',
      'Q{http://www.w3.org/2001/XMLSchema}m',
    ]);
  });

  test.each([
    ['does not copy', rule('a')],
    ['warns', '<xsl:mode on-no-match="shallow-copy" warning-on-no-match="yes"/>'],
    ['may be declared otherwise', '<xsl:mode on-no-match="shallow-copy" use-when="false()"/>'],
    ['has a rule for any text', SHALLOW + rule('text()')],
    ['has a rule that only the compiler knows', `${SHALLOW}<xsl:template _match="{'a'}"/>`],
    ['drops attributes', identity(APPLY)],
    ['sorts', identity('<xsl:apply-templates select="@*|node()"><xsl:sort/></xsl:apply-templates>')],
    ['goes on in another mode', identity('<xsl:apply-templates select="@*|node()" mode="m"/>')],
    ['adds text', identity('<xsl:apply-templates select="@*|node()"/>.')],
    ['drops namespaces', identity().replace('<xsl:copy', '$& copy-namespaces="no"')],
    ['fills a variable', SHALLOW + rule('a', inVariable(APPLY))],
    ['fills a global one', SHALLOW + inVariable(APPLY)],
    ['fills a message', SHALLOW + rule('a', `<xsl:message>${APPLY}</xsl:message>`)],
    ['fills an attribute', SHALLOW + rule('a', '<xsl:attribute name="b"><xsl:next-match/></xsl:attribute>')],
    ['has a type', SHALLOW + rule('a', APPLY, 'as="element()*"')],
    ['serves a function', `${SHALLOW}<xsl:function name="xs:f">${APPLY}</xsl:function>`],
    ['inherits no namespaces', SHALLOW + rule('a', `<b xsl:inherit-namespaces="no">${APPLY}</b>`)],
    ['fills an extension', SHALLOW + rule('a', `<xs:e xsl:extension-element-prefixes="xs">${APPLY}</xs:e>`)],
    [
      'fills a variable by way of other templates',
      SHALLOW +
        rule('a', inVariable(call('n'))) +
        named('n', '<xsl:apply-templates mode="m"/>') +
        rule('b', APPLY, 'mode="m"'),
    ],
    [
      'is current in a named template',
      SHALLOW + rule('a', call('n')) + named('n', inVariable('<xsl:apply-templates mode="#current"/>')),
    ],
  ])('leave out one that %s', (_, top) => expect(modesOf(top)).toEqual([]));

  test('leave out one from a module that may be missing', () => {
    const others = { 'i.xsl': module(SHALLOW) };
    expect(modesOf('<xsl:import href="i.xsl"/>', others)).toEqual(['#unnamed']);
    expect(modesOf('<xsl:import href="i.xsl" use-when="false()"/>', others)).toEqual([]);
  });
});

describe('the results', () => {
  const name = fc.constantFrom('a', 'b', 'b', 'c', 'n:d', 'm:e', 'p', 'br', 'head', 'script', 'hit', 'zone');
  const attributes = fc.subarray([...[' n:x="1"', ' href="é &amp;&#9;"'], ' xml:space="preserve"']);
  const rare = fc.oneof(
    { weight: 4, arbitrary: fc.constant('') },
    fc.constantFrom(' xmlns="urn:default"', ' xmlns=""', ' mark="1"', ' xmlns="http://www.w3.org/1999/xhtml"'),
    fc.constantFrom(' xmlns:n="urn:other"', ' xmlns:u="urn:unused" xmlns="urn:default" xmlns:m="urn:n2"'),
  );
  const leaf = fc.constantFrom('t &lt; é', ' ', '\n', '<!--c-->', '<?p d?>', '<![CDATA[]]]]>', '&#13;');
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(name, attributes, rare, fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie('element')), { maxLength: 6 }))
      .map(([own, some, more, children]) => `<${own}${some.join('')}${more}>${children.join('')}</${own}>`),
  }));
  const RECORDS = fc.sample(element, { seed: 1, numRuns: 150 }).map((xml, n) => `<r id="${n}">${xml}</r>`);
  const INPUT = `<d xmlns:n="urn:n" xmlns:m="urn:m">${RECORDS.join('')}</d>`;

  const each = (body, attributes = '') =>
    rule('/', `<xsl:for-each select="*/r">${result('{@id}', body, attributes)}</xsl:for-each>`);
  const CHANGES =
    rule('hit', `<new xmlns="urn:new" xmlns:n="urn:clash" at="{position()}">${APPLY}</new>`) +
    rule('@mark') +
    rule('zone//text()', '<xsl:value-of select="upper-case(.)"/>') +
    rule('c[@href]', '<xsl:next-match/><xsl:comment>after</xsl:comment>');

  /**
   * Gives how many subtrees passed by the engine, of those that `counts` accepts the run-time function's answer for. A
   * rule that could match any element leads to the plain path.
   */
  async function placeholdersFor(top, { form = 'serialized', files = {}, counts = Boolean, ...options } = {}) {
    const plainRule = rule('*[false()]', '', 'mode="#all"');
    const folder = folderWith({
      't.xsl': module(top),
      'plain.xsl': module(top + plainRule),
      'in.xml': INPUT,
      'side.xml': INPUT,
      ...files,
    });
    async function run(stylesheet) {
      const resolver = mapResolver({ form });
      const settings = { stylesheet: `${folder}/${stylesheet}`, inputs: `${folder}/in.xml`, jobs: 1, resolver };
      await transform({ ...settings, ...options });
      if (form === 'serialized') return textsOf(resolver);
      return [...resolver.documents.values()].map((document) => String(document.node ?? document.value));
    }
    const plain = await run('plain.xsl');
    expect(Object.keys(plain).length).toBeGreaterThan(0);

    const engine = createRequire(import.meta.url)('saxon-js');
    const original = engine.transform;
    let count = 0;
    const calls = vi.spyOn(engine, 'transform').mockImplementation((settings) => {
      const hook = globalThis.resultdocSubtree;
      function value(...args) {
        const answer = hook(...args);
        if (counts(answer)) count++;
        return answer;
      }
      Object.defineProperty(globalThis, 'resultdocSubtree', { value, configurable: true });
      return original(settings);
    });
    try {
      expect(await run('t.xsl')).toEqual(plain);
      return count;
    } finally {
      calls.mockRestore();
    }
  }

  test.each([
    ['shallow-copy', SHALLOW + CHANGES + each('<xsl:apply-templates select="."/>')],
    ['the identity template', identity() + CHANGES + each(APPLY)],
    ['a principal result with stripped space', `${SHALLOW}${CHANGES}<xsl:strip-space elements="*"/>`],
    [
      'a document that is looked up',
      SHALLOW + CHANGES + rule('/', `<xsl:apply-templates select="doc('side.xml')/*"/>`),
    ],
  ])('are the same for %s', async (_, top) => {
    expect(await placeholdersFor(top)).toBeGreaterThan(50);
  });

  test('are the same with each method, form and way of running', async () => {
    const top = SHALLOW + CHANGES + rule('b', FREE[3]) + rule('head/*', FREE[7]) + each(APPLY);
    for (const options of [
      { serialization: { indent: true, 'cdata-section-elements': 'b', encoding: 'ISO-8859-1' } },
      { serialization: { version: '1.1', 'undeclare-prefixes': true, 'item-separator': '|' } },
      { serialization: { method: 'html' } },
      { serialization: { method: 'xhtml', 'html-version': '5', indent: true } },
      { serialization: { method: 'text' } },
      { form: 'tree' },
      { form: 'raw' },
      { at: 'r' },
    ])
      expect(await placeholdersFor(top, options), JSON.stringify(options)).toBeGreaterThan(50);
  });

  const ruleSets = fc.sample(fc.array(fc.constantFrom(...FREE, ...FREE, ...TIED), { minLength: 4, maxLength: 4 }), 4);
  test.each([
    [FREE.slice(0, 4)],
    [FREE.slice(4)],
    [TIED.slice(0, 4)],
    [TIED.slice(4)],
    ...ruleSets.map((set) => [set]),
  ])('are the same where subtrees have holes (%#)', async (bodies) => {
    const rules = ['hit', 'n:d[@href] | m:e', 'a/c', 'br'].map((match, index) =>
      rule(match, bodies[index], 'xmlns:n="urn:n" xmlns:m="urn:m"'),
    );
    const apply =
      '<xsl:apply-templates select="."><xsl:with-param name="t" select="@id" tunnel="yes"/></xsl:apply-templates>';
    const top = SHALLOW + HELPERS + rules.join('') + rule('@mark | zone/text()') + each(apply);
    expect(await placeholdersFor(top, { counts: Array.isArray })).toBeGreaterThan(10);
  });

  test('are the same where the built-in rules hand a parameter down', async () => {
    const taking = rule('hit', '<xsl:param name="p"/><new p="{$p}"/>');
    const apply = '<xsl:apply-templates><xsl:with-param name="p" select="@id"/></xsl:apply-templates>';
    expect(await placeholdersFor(SHALLOW + taking + each(apply), { counts: Array.isArray })).toBe(0);
  });

  test('are right for a hole at the greatest depth', async () => {
    const around = (inner) => `${'<a>'.repeat(4990)}${inner}${'</a>'.repeat(4990)}`;
    const written = await outputs(module(SHALLOW + rule('hit', '<new/>')), { inputs: around('<hit/>') });
    expect(Object.values(written)).toEqual([around('<new/>')]);
  });

  test('are the same for a named mode of XSLT 1.0', async () => {
    const copy = identity('<xsl:apply-templates select="node()|@*" mode="m"/>', 'mode="m"');
    const files = { 'i.xsl': module(copy + rule('hit', '', 'mode="m"'), 'version="1.0"') };
    const top = `<xsl:import href="i.xsl"/>${each('<xsl:apply-templates mode="m"/>')}`;
    expect(await placeholdersFor(top, { files })).toBeGreaterThan(50);
  });

  test('get no placeholder where the engine serializes them', async () => {
    const method = `method="{if (@id mod 2) then 'json' else 'adaptive'}"`;
    expect(await placeholdersFor(SHALLOW + each(`<o>${APPLY}</o>`, method))).toBe(0);
    expect(await placeholdersFor(SHALLOW, { serialization: { method: 'adaptive' } })).toBe(0);
  });

  test('get no placeholder where fn:transform hands them to a stylesheet', async () => {
    const inner = `transform(map { 'stylesheet-location': 'i.xsl', 'source-node': . })?output`;
    const top = SHALLOW + rule('/', `<xsl:value-of select="count(${inner}//*)"/>`);
    expect(await placeholdersFor(top, { files: { 'i.xsl': module(SHALLOW + CHANGES) } })).toBe(0);
  });
});
