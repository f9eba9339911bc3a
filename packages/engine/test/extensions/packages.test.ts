// What linked packages give, judged by Saxon-HE.
import { judgedBy } from '#support/judged';
import { giving, overriding, PREFIXES, using, xslPackage } from '#support/packages';

/** `packages` has the content of each by its name, or a whole file by a name that has a dot. */
function judged(title, packages, top, rows, { flags = [], ...options } = {}) {
  const files = Object.entries(packages).map(([name, text]) =>
    name.includes('.') ? [name, text] : [`${name}.xsl`, xslPackage(name, text)],
  );
  const libraries = files.filter(([, text]) => text.startsWith('<xsl:package')).map(([name]) => name);
  const common = [`-lib:${libraries.join(':')}`, ...flags];
  judgedBy('Saxon-HE', title, rows, {
    top,
    files: Object.fromEntries(files),
    attributes: PREFIXES,
    flags: common,
    peerFlags: common.filter((flag) => flag !== '--java-defaults'),
    ...options,
  });
}

const rule = (match, mode, content, more = '') =>
  `<xsl:template match="${match}" mode="${mode}" ${more}>${content}</xsl:template>`;

judged(
  'a private name',
  {
    lib: `${giving('hidden', "'library'", 'private')}<xsl:variable name="v" select="'library'"/>
      <xsl:template name="t">library</xsl:template><xsl:template name="xsl:initial-template">library</xsl:template>
      <xsl:attribute-set name="s"><xsl:attribute name="a">library</xsl:attribute></xsl:attribute-set>
      ${giving('ask', 'p:hidden(), $v, p:hidden#0(), (let $v := 1 return $v), local-name-from-QName(function-name(p:hidden#0))')}
      <xsl:function name="p:plus"><xsl:param name="a"/><xsl:param name="b"/><xsl:sequence select="$a + $b"/></xsl:function>
      ${giving('forms', '1 => p:plus(2), p:plus(?, 3)(1), Q{urn:p}plus (: c :) (2, 3)')}
      <xsl:template name="p:all" visibility="public"><xsl:call-template name="t"/>
        <xsl:variable name="e"><e xsl:use-attribute-sets="s"/></xsl:variable>-{$e/e/@a}</xsl:template>`,
  },
  `${using('lib')}${giving('hidden', "'top'")}<xsl:variable name="v" select="'top'"/><xsl:template name="t">top</xsl:template>
   <xsl:attribute-set name="s"><xsl:attribute name="a">top</xsl:attribute></xsl:attribute-set>`,
  [
    ['p:hidden(), $v', 'top top'],
    ['p:ask()', 'library library library 1 hidden'],
    ['p:forms()', '3 4 5'],
    ['<xsl:call-template name="p:all"/>', 'library-library'],
    ["function-available('p:plus'), exists(function-lookup(xs:QName('p:plus'), 2))", 'false false'],
  ],
);

judged(
  'an override',
  {
    lib: `${giving('word', "'old'")}${giving('says', 'p:word(), $v, p:needed()', 'final')}<xsl:function name="p:needed" visibility="abstract"/>
      <xsl:variable name="v" select="1" visibility="public"/><xsl:variable name="unused" visibility="abstract"/>
      <xsl:template name="t" visibility="public">old</xsl:template><xsl:mode name="m" visibility="public"/>
      ${rule('*', 'm', 'library', 'priority="9"')}${rule('*', '#unnamed', 'unnamed')}
      <xsl:template name="p:apply" visibility="public"><xsl:apply-templates select="*" mode="m"/>,<xsl:apply-templates/></xsl:template>`,
  },
  `${using(
    'lib',
    `<xsl:override expand-text="yes">${giving('word', "'new-' || xsl:original()")}${giving('needed', "'given'")}<xsl:variable name="v" select="$xsl:original + 1"/>
    <xsl:template name="t">{1 + 1}<xsl:call-template name="xsl:original"/></xsl:template>${rule('a', 'm', 'top-<xsl:next-match/>')}</xsl:override>`,
  )}${rule('a', '#all', 'all', 'priority="99"')}`,
  [
    ['p:says()', 'new-old 2 given'],
    ['<xsl:call-template name="t"/>', '2old'],
    ['<xsl:call-template name="p:apply"/>', 'top-library,unnamed'],
    ['<xsl:apply-templates select="a"/>', 'all'],
  ],
);

const ROUTES = {
  base: `${giving('word', "'base'")}${giving('says', 'p:word()')}`,
  left: `${overriding('base', giving('word', "'left'", 'private'))}${giving('left', 'p:says()')}`,
  right: `${using('base')}${giving('right', 'p:says()')}`,
};

judged('two routes to a package', ROUTES, using('left') + using('right') + using('base'), [
  ['p:left(), p:right(), p:says()', 'left base base'],
]);

judged('an override through one route', ROUTES, using('right') + overriding('base', giving('word', "'top'")), [
  ['p:says()', 'top'],
  ['p:right()', 'base', 'Saxon applies an override to every use'],
]);

judged(
  "the same, with Java's defaults",
  ROUTES,
  using('right') + overriding('base', giving('word', "'top'")),
  [['p:says(), p:right()', 'top top']],
  { flags: ['--java-defaults'] },
);

const OWN = (word, mark) => `<xsl:key name="k" match="e" use="@${word}"/>
  <xsl:decimal-format minus-sign="${mark}"/><xsl:decimal-format name="f" NaN="${word}"/>
  <xsl:accumulator name="n" initial-value="'${word}'"><xsl:accumulator-rule match="e" select="$value || '+'"/></xsl:accumulator>`;

judged(
  'what is local to a package',
  {
    lib: `${OWN('library', 'L')}<xsl:variable name="value" select="'global'"/>
      <xsl:variable name="d" visibility="public"><e library="1">a</e><e top="1">b</e></xsl:variable>
      ${giving('keys', "$d ! (key('k', '1'), key(concat(' k', ' '), '1'), key#2('k', '1'), key(?, '1', $d)('k'), function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'key'), 2)('k', '1'))")}
      ${giving('numbers', "format-number(-1, '0'), format-number(-1, '0', ()), format-number#2(-1, '0'), format-number(number('x'), '0', 'f'), ('f' ! format-number(number('x'), '0', .))")}
      ${giving('sum', "$d/e[2]/accumulator-before('n')")}${giving('space', "count(doc('spaces.xml')//text())")}${giving('inner', "'inner'", 'final')}
      ${giving('found', "function-lookup(xs:QName('p:secret'), 0)(), function-available('p:secret', 0), function-available('p:ofTop')")}${giving('secret', "'secret'", 'private')}
      <xsl:function name="p:evaluated" visibility="public"><xsl:evaluate xpath="&quot;p:inner(), format-number(-1, '0')&quot;"/></xsl:function>
      <xsl:variable name="focus" visibility="public"><xsl:try select="name(/*)"><xsl:catch>absent</xsl:catch></xsl:try></xsl:variable>`,
    'spaces.xml': '<a> <b/> </a>',
  },
  `${using('lib', '<xsl:accept component="function" names="p:inner#0" visibility="hidden"/>')}${OWN('top', 'T')}<xsl:strip-space elements="*"/>${giving('ofTop', '1')}${giving('inner', "'top'")}`,
  [
    ["p:keys(), key('k', '1', $d)", 'a a a a a b'],
    ["p:numbers(), format-number(-1, '0')", 'L1 L1 L1 library library T1'],
    ["p:sum(), $d/e[2]/accumulator-before('n')", 'library++ top++'],
    ['p:space()', '2'],
    ["count(doc('spaces.xml')//text())", '0'],
    ['p:found()', 'secret true false'],
    ['p:evaluated()', 'inner L1'],
    ['$focus', 'absent'],
  ],
);

judged(
  'an alias',
  {
    lib: `<xsl:namespace-alias stylesheet-prefix="p" result-prefix="xsl"/>
      <xsl:function name="p:made" visibility="public"><p:if test="{1, 2}{{}}" p:a="b" xmlns:o="urn:o"><i/></p:if></xsl:function>`,
  },
  `${using('lib')}<xsl:variable name="own"><p:if/></xsl:variable>`,
  [
    [
      'p:made() ! (name(), namespace-uri(), string(@test), @*:a/name(), sort(in-scope-prefixes(.)), name(*))',
      'xsl:if http://www.w3.org/1999/XSL/Transform 1 2{} xsl:a o xml xsl i',
    ],
    ['namespace-uri($own/*)', 'urn:p'],
  ],
);

const versioned = (version) => xslPackage('v', giving('version', `'${version}'`), `package-version="${version}"`);
const VERSIONS = Object.fromEntries(
  ['1.0', '1.5.2', '1.10', '2.0-beta', '2'].map((version) => [`v${version}.xsl`, versioned(version)]),
);
const RANGES = [
  ['*', '2'],
  ['1', '1.0'],
  ['1.*', '1.10'],
  ['1.5.*', '1.5.2'],
  ['to 1.9', '1.5.2'],
  ['1.6 to 2.0-rc', '2.0-beta'],
  ['1.0, 1.5.2', '1.5.2'],
  ['1.6+', '2'],
];

judged(
  'a range of versions',
  {
    ...VERSIONS,
    ...Object.fromEntries(
      RANGES.map(([range], n) => [
        `u${n}`,
        using('v', '', `package-version="${range}"`) + giving(`u${n}`, 'p:version()'),
      ]),
    ),
  },
  RANGES.map((_, n) => using(`u${n}`)).join(''),
  RANGES.map(([range, version], n) => [`(: ${range} :) p:u${n}()`, version]),
);

judged(
  'a parameter',
  {
    inner: `<xsl:param name="given" select="'default'"/><xsl:param name="fixed" static="yes" select="'default'"/>${giving('params', '$given, $fixed')}
      <xsl:function name="p:params" use-when="$fixed = 'never'"/>`,
    outer: using('inner') + giving('both', 'p:params(), $fixed'),
  },
  using('outer'),
  [['p:both()', 'caller default default']],
  { flags: ['given=caller', 'fixed=caller'] },
);
