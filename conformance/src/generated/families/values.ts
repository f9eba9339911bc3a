// Expressions of XPath 3.1 on a record of the input. They are written as they stand in an attribute.
import type { Family } from '../family.js';
import { type Grammar, oneOf } from '../grammar.js';

export const VALUES: Grammar = {
  small: oneOf`0 ¦ 1 ¦ 2 ¦ 3 ¦ -1 ¦ count(b) ¦ xs:integer(@n)`,
  places: oneOf`0 ¦ 1 ¦ 2 ¦ 2 ¦ 3 ¦ -1 ¦ -2`,
  integer: oneOf`
    xs:integer(@i) ¦ xs:integer(@i) ¦ xs:integer(@n) ¦ 7 ¦ -5 ¦ 100 ¦ 97 ¦ count(«nodes») ¦ string-length(«string»)
    («integer» + «integer») ¦ («integer» - «integer») ¦ («integer» * «integer») ¦ («integer» mod «integer») ¦ («integer» idiv «integer»)
    («decimal» idiv «decimal») ¦ abs(«integer») ¦ xs:integer(«decimal») ¦ round(«integer», «places») ¦ sum(«integers») ¦ max(«integers») ¦ (-«integer»)
    round-half-to-even(«integer», «places») ¦ f:same(«integer»)`,
  integers: oneOf`../e/@i/xs:integer(.) ¦ («integer», «integer») ¦ (1 to «small») ¦ string-to-codepoints(«string») ¦ index-of(../e/@k, «key»)`,
  decimal: oneOf`
    xs:decimal(@p) ¦ xs:decimal(@p) ¦ xs:decimal(@p) ¦ 1.19 ¦ 0.5 ¦ «integer» ¦ («decimal» + «decimal») ¦ («decimal» - «decimal») ¦ («decimal» * «decimal»)
    («decimal» mod «decimal») ¦ («decimal» div 100) ¦ («decimal» div 8) ¦ round(«decimal») ¦ round(«decimal», «places») ¦ round-half-to-even(«decimal», «places»)
    floor(«decimal») ¦ ceiling(«decimal») ¦ abs(«decimal») ¦ sum(b/xs:decimal(.)) ¦ min((«decimal», «decimal»)) ¦ (-«decimal») ¦ f:same(«decimal»)`,
  double: oneOf`
    @p ¦ @p ¦ @i ¦ number(@v) ¦ number(@v) ¦ xs:double(@p) ¦ 1e2 ¦ number(«string») ¦ sum(b) ¦ avg(b) ¦ max(b) ¦ min(../e/number(@v)) ¦ sum(../e/@p)
    («double» + «number») ¦ («number» - «double») ¦ («double» * «number») ¦ («double» div «number») ¦ («number» div «double») ¦ («double» mod «number»)
    round(«double») ¦ round(«double», «places») ¦ round-half-to-even(«double», «places») ¦ floor(«double») ¦ ceiling(«double») ¦ abs(«double»)
    (-«double») ¦ max((«double», «number»)) ¦ sum((«double», «number»)) ¦ math:sqrt(«number») ¦ f:same(«double») ¦ (if («boolean») then «double» else «number»)`,
  number: oneOf`«double» ¦ «decimal» ¦ «integer»`,
  position: oneOf`number(«double») mod 7`,
  key: oneOf`'a' ¦ 'b' ¦ '' ¦ string(@k)`,
  nodes: oneOf`
    b ¦ @* ¦ node() ¦ text() ¦ ../e[@k = current()/@k] ¦ preceding-sibling::e ¦ following-sibling::*[«small»] ¦ preceding::b[«small»]
    ../e[«boolean»] ¦ («nodes» | «nodes») ¦ («nodes» except «nodes») ¦ («nodes»)[last()] ¦ outermost(«nodes») ¦ ancestor-or-self::*`,
  literal: oneOf`'' ¦ ' ' ¦ 'a' ¦ 'e' ¦ 'tea' ¦ 'Ü' ¦ '😀' ¦ ', ' ¦ '.' ¦ 'aeß𝒳'`,
  regex: oneOf`
    \s+ ¦ \W+ ¦ \w+ ¦ \d+ ¦ [a-z]+ ¦ \p{Lu} ¦ \P{L}+ ¦ . ¦ ^. ¦ .$ ¦ (\w)(\w) ¦ (\w+) (\w+) ¦ (a|e)(.)? ¦ [^a-z ] ¦ [\w-[aeiou]]+ ¦ ((\w)\w)\w ¦ (\d+)\D
    ,\s* ¦ \i\c* ¦ T(e)(a) ¦ (.)\1 ¦ \p{IsBasicLatin}{2} ¦ (?:a|ü)+? ¦ (t)?(e)a ¦ \S\n\S ¦ [😀-😎] ¦ (\w)+ ¦ ss`,
  flags: oneOf`∅ ¦ ∅ ¦ , 's' ¦ , 'm' ¦ , 'x'`,
  // Saxon takes İ for a capital i, which by the standard it is not.
  caseless: oneOf`translate(@s, 'İ', 'I') ¦ translate(«string», 'İ', 'I')`,
  replacement: oneOf`∅ ¦ - ¦ [$0] ¦ $2$1 ¦ \$ ¦ $1\\ ¦ $10`,
  string: oneOf`
    string(@s) ¦ string(@s) ¦ @s ¦ string(.) ¦ «literal» ¦ string(«number») ¦ upper-case(«string») ¦ lower-case(«string») ¦ normalize-space(«string»)
    substring(«string», «small») ¦ substring(«string», «position», «small») ¦ substring(«string», 2, «position») ¦ substring-before(«string», «literal») ¦ substring-after(«string», «literal»)
    translate(«string», «literal», «literal») ¦ concat(«string», «number») ¦ («string» || «string») ¦ string-join(«items», «literal»)
    replace(«string», '«regex»', '«replacement»'«flags») ¦ replace(«caseless», '«regex»', '«replacement»', 'i') ¦ encode-for-uri(«string») ¦ iri-to-uri(«string»)
    normalize-unicode(«string», 'NFD') ¦ codepoints-to-string(reverse(string-to-codepoints(«string»))) ¦ escape-html-uri(«string»)`,
  strings: oneOf`
    tokenize(«string») ¦ tokenize(«string», '«regex»'«flags») ¦ tokenize(«caseless», '«regex»', 'i') ¦ ../e/@s/string() ¦ («string», «string»)
    analyze-string(«string», '«regex»'«flags»)//node()/concat(local-name(), @nr, ':', .)`,
  sign: oneOf`= ¦ != ¦ &lt; ¦ &lt;= ¦ > ¦ >=`,
  word: oneOf`eq ¦ ne ¦ lt ¦ le ¦ gt ¦ ge`,
  boolean: oneOf`
    exists(@v) ¦ @k = 'a' ¦ («number» «sign» «number») ¦ («decimal» «word» «decimal») ¦ (number(@v) «word» «decimal») ¦ («string» «sign» «string»)
    («double» != «double») ¦ (../e/number(@v) != «number») ¦ («integers» «sign» «integer») ¦ (b «sign» «number») ¦ (../e/@k «sign» @k) ¦ contains(«string», «string») ¦ starts-with(«string», «literal») ¦ ends-with(«string», «literal»)
    matches(«string», '«regex»'«flags») ¦ matches(«caseless», '«regex»', 'i') ¦ boolean(«number») ¦ not(«string») ¦ («boolean» and «boolean») ¦ deep-equal(«items», «items») ¦ contains-token(«string», «literal»)
    (@v castable as xs:«type») ¦ («number» instance of xs:«type») ¦ (some $x in «integers» satisfies $x «word» «integer») ¦ compare(«string», «string») = 1`,
  type: oneOf`integer ¦ decimal ¦ double ¦ boolean`,
  comparable: oneOf`«integers» ¦ «strings» ¦ ../e/number(@v) ¦ ../e/xs:decimal(@p) ¦ («number», «number», «number») ¦ ../e/@k/string()`,
  items: oneOf`
    «comparable» ¦ data(«nodes») ¦ distinct-values(«comparable») ¦ reverse(«items») ¦ subsequence(«items», «position») ¦ subsequence(«items», «small», «small»)
    remove(«items», «small») ¦ insert-before(«items», «small», «string») ¦ tail(«items») ¦ sort(«comparable») ¦ («items»)[«number»] ¦ («items»)[position() «sign» «small»]
    sort(../e, (), function($e) { $e ! «number» })/string(@n) ¦ index-of(«integers», «integer») ¦ index-of(../e/number(@v), «number») ¦ min(«comparable») ¦ max(«comparable»)
    for-each(«items», string#1) ¦ fold-left(«integers», 0, function($a, $b) { $a + $b }) ¦ array:sort(array { «comparable» })?*
    sort(map:keys(map:merge(«integers» ! map { .: 1 }))) ¦ map:merge((map { 'a': «number», 'b': «string» }, map { 'c': «boolean» }))?(«key»)
    array:flatten([«items», [«number»]]) ¦ parse-json(serialize([«string», «boolean»], map { 'method': 'json' }))?* ¦ (for $x in «integers» return $x mod 10)`,
  dateTime: oneOf`
    xs:dateTime(@t) ¦ xs:dateTime(@t) ¦ xs:dateTime(«date») ¦ («dateTime» + «dayTime») ¦ («dateTime» - «yearMonth») ¦ adjust-dateTime-to-timezone(«dateTime», «offset»)`,
  date: oneOf`xs:date(@d) ¦ xs:date(@d) ¦ xs:date(«dateTime») ¦ («date» - «dayTime») ¦ («date» + «yearMonth») ¦ adjust-date-to-timezone(«date», «offset»)`,
  time: oneOf`xs:time(«dateTime») ¦ («time» + «dayTime») ¦ adjust-time-to-timezone(«time», «offset»)`,
  offset: oneOf`() ¦ xs:dayTimeDuration('PT0S') ¦ xs:dayTimeDuration('-PT8H') ¦ xs:dayTimeDuration('PT5H30M')`,
  dayTime: oneOf`
    xs:dayTimeDuration('P1D') ¦ xs:dayTimeDuration('PT36H5M') ¦ xs:dayTimeDuration('-PT0.5S') ¦ («date» - «date») ¦ («dateTime» - xs:dateTime('2000-02-29T12:00:00Z'))
    («dayTime» * «small») ¦ («dayTime» + «dayTime»)`,
  yearMonth: oneOf`xs:yearMonthDuration('P1M') ¦ xs:yearMonthDuration('P1Y') ¦ xs:yearMonthDuration('-P13M') ¦ («yearMonth» * «small»)`,
  ofTime: oneOf`
    «date» ¦ «dateTime» ¦ «time» ¦ «dayTime» ¦ «yearMonth» ¦ year-from-date(«date») ¦ day-from-dateTime(«dateTime») ¦ seconds-from-dateTime(«dateTime»)
    hours-from-time(«time») ¦ timezone-from-date(«date») ¦ days-from-duration(«dayTime») ¦ seconds-from-duration(«dayTime») ¦ months-from-duration(«yearMonth»)
    («date» «word» «date») ¦ («dateTime» «sign» «dateTime») ¦ max(../e/xs:date(@d)) ¦ distinct-values(../e/(«date»)) ¦ xs:gYearMonth(«date») ¦ sort(../e/(«dateTime»))
    round(«dayTime» div xs:dayTimeDuration('PT1H'), 3)`,
};

export const SHARED = `<xsl:function name="f:same" visibility="public"><xsl:param name="a"/><xsl:sequence select="$a"/></xsl:function>`;

/** Instructions that run on each record, and may fail on some. */
export const onEachRecord = (body: string): string =>
  `<xsl:for-each select="e"><v><xsl:try>${body}<xsl:catch>error</xsl:catch></xsl:try></v></xsl:for-each>`;

export function familyOfExpressions(name: string, rules: string[], more: Grammar = {}, shared = ''): Family {
  const cases = rules.map((rule) => onEachRecord(`<xsl:value-of select="«${rule}»" separator="|"/>`));
  return { name, grammar: { ...VALUES, ...more, case: cases }, shared: SHARED + shared };
}

export const EXPRESSIONS = [
  familyOfExpressions('numbers', ['integer', 'decimal', 'double']),
  familyOfExpressions('strings', ['string', 'string', 'strings']),
  familyOfExpressions('sequences', ['items', 'items', 'boolean']),
  familyOfExpressions('dates', ['ofTime']),
];

/** The same expressions where they are known only at run time, as in xsl:evaluate and --where. */
export const EVALUATED: Family = {
  name: 'evaluated',
  grammar: {
    ...VALUES,
    value: oneOf`«integer» ¦ «decimal» ¦ «double» ¦ «double» ¦ «string» ¦ «strings» ¦ «items» ¦ «boolean» ¦ «ofTime»`,
    case: [
      `<xsl:variable name="xpath">«value»</xsl:variable>${onEachRecord('<xsl:value-of separator="|"><xsl:evaluate xpath="$xpath" context-item="."/></xsl:value-of>')}`,
    ],
  },
  shared: SHARED,
};
