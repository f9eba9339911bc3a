import { judgedBy } from '#support/judged';

const MODULES = {
  exsl: 'common',
  set: 'sets',
  math: 'math',
  str: 'strings',
  date: 'dates-and-times',
  func: 'functions',
  dyn: 'dynamic',
};
const declarations = Object.entries(MODULES).map(([prefix, name]) => `xmlns:${prefix}="http://exslt.org/${name}"`);
const options = {
  version: '1.0',
  attributes: `${declarations.join(' ')} xmlns:my="urn:my" extension-element-prefixes="func"`,
  files: {
    'in.xml': '<d xmlns:n="urn:my"><i id="x">3</i><i>1</i><i>3</i><i>10</i><t>P1D</t><t>PT36H</t><n:e>mine</n:e></d>',
  },
};
const each = (nodes, value = '.') =>
  `<xsl:for-each select="${nodes}">[<xsl:value-of select="${value}"/>]</xsl:for-each>`;
const LACKS = 'xsltproc lacks it';

judgedBy(
  'xsltproc',
  'common, sets and math',
  [
    ['count(exsl:node-set($tree)/i)', '2'],
    ["exsl:node-set('text')", 'text'],
    ["count(exsl:node-set('text')/self::text())", '1'],
    [
      "concat(exsl:object-type($tree), exsl:object-type(//i), exsl:object-type(1), exsl:object-type('a'), exsl:object-type(true()))",
      'RTFnode-setnumberstringboolean',
    ],
    [each('set:distinct(//i)'), '[3][1][10]'],
    [each('set:difference(//i, //i[1])'), '[1][3][10]'],
    [each('set:intersection(//i, //*[. = 3])'), '[3][3]'],
    [each('set:leading(//i, //i[3])'), '[3][1]'],
    [each('set:trailing(//i, //i[3])'), '[10]'],
    ['concat(set:has-same-node(//i, //i[2]), set:has-same-node(//i, //t), count(set:leading(//i, //t)))', 'truefalse0'],
    ["concat(math:min(//i), ' ', math:max(//i), ' ', math:max(//t), ' ', math:min(//none))", '1 10 NaN NaN'],
    ['concat(count(math:highest(//i[. < 5])), math:lowest(//i), count(math:lowest(//t | //i)))', '210'],
    ["concat(math:abs(-2), math:sqrt('9'), math:power(2, //i), math:log(1), math:cos(0), math:atan2(0, 1))", '238010'],
    ["math:constant('PI', 4)", '3.14'],
    ['math:random() < 1', 'true'],
  ],
  { ...options, top: '<xsl:variable name="tree"><i/><i/></xsl:variable>' },
);

judgedBy(
  'xsltproc',
  'numbers from nodes, in XPath 1.0 itself',
  [
    [
      "concat(floor($nodes), ceiling($fragment), round($fragment), round($nodes[9]), ' ', round(count($nodes)))",
      '333NaN 4',
    ],
    [
      "concat(substring('abcdef', $nodes), ' ', substring('abcdef', 1, $fragment), ' ', format-number($nodes, '0.0'))",
      'cdef abc 3.0',
    ],
    ['<xsl:number value="$nodes" format="i"/><xsl:number value="\'2\'" format="a"/>', 'iiib'],
    ['round(1234567)', '1234567'],
    [
      "concat(number(//t) != number(//t), //t + 1 != 2, //t != 2, 20 != '', 2 != //none, 2 != 2, 0 div 0 != false())",
      'truetruetruetruefalsefalsefalse',
    ],
    ["concat(//i != 3, //t[1] != 'P1D', $fragment != 2.5, '!=' != '!=', 1 != 2 != false())", 'truefalsefalsefalsetrue'],
    ["count(//*[* != 1 and and != or or . * 2 != 6 and not(. != .)][position() != last() or name() != 'e'])", '6'],
    [`dyn:evaluate('number(//t) != 1')`, 'true'],
  ],
  { ...options, top: '<xsl:param name="nodes" select="//i"/><xsl:param name="fragment">2.5</xsl:param>' },
);

judgedBy(
  'xsltproc',
  'strings',
  [
    [each("str:tokenize(' a  b c')"), '[a][b][c]'],
    [
      each("str:tokenize('2001-06-03T11:40', '-T:')", 'concat(name(), position(), count(preceding-sibling::*))'),
      '[token10][token21][token32][token43][token54]',
    ],
    [each("str:tokenize('a😀', '')"), '[a][😀]'],
    [each("str:split('a, b,, c.', ', ')"), '[a][b,][c.]'],
    ['str:concat(//i)', '31310'],
    ["concat(str:padding(5, 'ab'), '|', str:padding(2), '|', str:padding(-1))", 'ababa|  |'],
    [
      "concat(str:align('ab', '-----'), str:align('ab', '-----', 'right'), str:align('ab', '-----', 'center'), str:align('abc', '--'))",
      'ab------ab-ab--ab',
    ],
    ["str:replace('a.b.c', '.', '$&')", 'a$&b$&c'],
    ["str:replace('10 3 1', //i, //t)", ' P1D PT36H'],
    ["str:replace('abc', '', '-')", 'a-b-c'],
    [
      "concat(str:encode-uri('a b/é?', false()), ' ', str:encode-uri('a b/é?', true()))",
      'a%20b/%C3%A9? a%20b%2F%C3%A9%3F',
    ],
    ["str:decode-uri('a%20b%C3%A9')", 'a bé'],
  ],
  options,
);

const MOMENT = "'2024-12-30T15:04:05+01:00'";
const PARTS = {
  date: '2024-12-30+01:00',
  time: '15:04:05+01:00',
  year: '2024',
  'leap-year': 'true',
  'month-in-year': '12',
  'month-name': 'December',
  'month-abbreviation': 'Dec',
  'week-in-year': '1',
  'week-in-month': '6',
  'day-in-year': '365',
  'day-in-month': '30',
  'day-of-week-in-month': '5',
  'day-in-week': '2',
  'day-name': 'Monday',
  'day-abbreviation': 'Mon',
  'hour-in-day': '15',
  'minute-in-hour': '4',
  'second-in-minute': '5',
  seconds: '1735567445',
};

judgedBy(
  'xsltproc',
  'dates and times',
  [
    ...Object.entries(PARTS).map(([name, value]) => [`date:${name}(${MOMENT})`, value]),
    [
      "concat(date:year('2023-02-29'), date:month-name('x'), date:month-name('--03--'), date:hour-in-day('2024-01-01'))",
      'NaNMarchNaN',
    ],
    [
      "concat(date:week-in-year('2021-01-03'), ' ', date:day-in-month('---07'), ' ', date:leap-year('1900'))",
      '53 7 false',
    ],
    ['concat(string-length(date:date-time()) >= 20, date:year() > 2000)', 'truetrue'],
    ["date:add('2024-01-31', 'P1M')", '2024-02-29'],
    ["date:add('2024-12-31T23:30:00Z', 'PT45M')", '2025-01-01T00:15:00Z'],
    [
      "concat(date:add('2024-03-01', '-P1D'), ' ', date:add('2024', 'P1Y'), ' ', date:add('2024-11', 'P3M'), date:add('x', 'P1D'))",
      '2024-02-29 2025 2025-02',
    ],
    [
      "concat(date:add-duration('P1Y2M', 'P11M'), ' ', date:add-duration('PT50M', 'PT20M'), ' ', date:sum(//t))",
      'P2Y1M PT1H10M P2DT12H',
    ],
    ["concat(date:difference('2024-01-01', '2024-03-01'), ' ', date:difference('2024-05', '2023-01'))", 'P60D -P1Y4M'],
    ["date:difference('2024-01-01T00:00:00Z', '2024-01-02T03:00:30+01:00')", 'P1DT2H30S'],
    [
      "concat(date:duration(90061), ' ', date:duration(0), ' ', date:seconds('PT2M'), ' ', date:seconds('P1M'))",
      'P1DT1H1M1S P0D 120 NaN',
    ],
    [`date:format-date(${MOMENT}, "EEE, d MMMM yyyy 'at' h:mm a Z")`, 'Mon, 30 December 2024 at 3:04 PM +0100', LACKS],
  ],
  options,
);

judgedBy(
  'xsltproc',
  'func:function and dyn:evaluate',
  [
    ['my:factorial(5)', '120'],
    ["concat(my:greet(), my:greet('you'))", 'hello allhello you'],
    [each('//i', 'my:here()'), '[3 1/4][1 2/4][3 3/4][10 4/4]'],
    ['count(my:nodes()/self::i) + count(my:none())', '4'],
    ['count(//i[my:big()])', '1', 'xsltproc loses the focus in a predicate'],
    ["dyn:evaluate('1 + 2 * //i')", '7'],
    [each("dyn:evaluate('//i[. &gt; 2][position() != last()]')"), '[3][3]'],
    [
      `<xsl:variable name="v" select="4"/>${each('//i', "dyn:evaluate('concat(. * $v + $global, position())')")}`,
      '[1121][1042][1123][1404]',
    ],
    [`dyn:evaluate("count(key('k', 3)) + string-length(//i) + count(//my:*)")`, '4'],
    [`dyn:evaluate("//i = '10' and //i < '2' and not(//none != 1) and true() = 'x'")`, 'true'],
    [
      `dyn:evaluate("concat(my:factorial(3), math:max(//i), name(//*), generate-id(/*) = generate-id(//i/..))")`,
      '610dtrue',
    ],
    [`dyn:evaluate("generate-id(//i)") = generate-id(//i)`, 'true'],
    [each('//i[1]', "dyn:evaluate('count(../i[. = current()]) - -1 div 2')"), '[2.5]'],
    ["count(dyn:evaluate('')) + count(dyn:evaluate('1 +'))", '0', 'xsltproc prints an error'],
    [
      "concat(function-available('exsl:node-set'), function-available('str:tokenize'), function-available('my:greet'), function-available('dyn:evaluate'))",
      'truetruetruetrue',
    ],
    [
      "concat(function-available('str:none'), function-available('my:none2'), function-available(concat('math:', 'max')), function-available('concat'))",
      'falsefalsetruetrue',
    ],
    [
      "concat(element-available('exsl:document'), element-available('func:result'), element-available('exsl:none'), element-available('xsl:if'))",
      'truetruefalsetrue',
    ],
    ["function-available('dyn:map')", 'false', 'xsltproc has it'],
  ],
  {
    ...options,
    top: `<xsl:key name="k" match="i" use="."/><xsl:variable name="global" select="100"/>
      <func:function name="my:factorial"><xsl:param name="n"/><xsl:choose>
        <xsl:when test="$n &lt; 2"><func:result select="1"/></xsl:when>
        <xsl:otherwise><func:result select="$n * my:factorial($n - 1)"/></xsl:otherwise>
      </xsl:choose></func:function>
      <func:function name="my:greet"><xsl:param name="who" select="'all'"/><func:result>hello <xsl:value-of select="$who"/></func:result></func:function>
      <func:function name="my:here"><func:result select="concat(., ' ', position(), '/', last())"/></func:function>
      <func:function name="my:big"><func:result select=". > 5"/></func:function>
      <func:function name="my:nodes"><func:result select="//i"/></func:function>
      <func:function name="my:none"><func:result select="//none"/></func:function>`,
  },
);

const OWN_CONTEXT = 'EXSLT gives a function the context node of its call, and xsltproc the current node';

judgedBy(
  'xsltproc',
  "a func:function that uses its caller's focus in a predicate",
  [
    ['<xsl:apply-templates select="a/*" mode="m"/>', '-second-'],
    [
      '<xsl:for-each select="a/e"><xsl:value-of select="count(/a/e[f:key() = current()/@k])"/></xsl:for-each>',
      '212',
      OWN_CONTEXT,
    ],
    [
      '<xsl:for-each select="a/e"><xsl:value-of select="count(/a/e[@k = f:key()])"/></xsl:for-each>',
      '333',
      OWN_CONTEXT,
    ],
  ],
  {
    version: '1.0',
    attributes: 'xmlns:f="urn:f" xmlns:func="http://exslt.org/functions" extension-element-prefixes="func"',
    top: `<func:function name="f:key"><func:result select="string(@k)"/></func:function>
      <func:function name="f:second"><func:result select="position() = 2"/></func:function>
      <xsl:template match="*" mode="m">-</xsl:template><xsl:template match="e[f:second()]" mode="m">second</xsl:template>`,
    files: { 'in.xml': '<a><e k="x"/><e k="y"/><e k="x"/></a>' },
  },
);
