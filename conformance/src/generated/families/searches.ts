// What the optimizations take over: joins, membership, values that a loop does not change, and positions. The list of records is long
// enough for their tables to be made.
import type { Family } from '../family.js';
import { type Grammar, oneOf } from '../grammar.js';
import { NUMBERING } from './instructions.js';
import { onEachRecord } from './values.js';

const RECORDS = 24;

const LOCALS = `<xsl:variable name="i" select="position()"/><xsl:variable name="k" select="@k"/><xsl:variable name="this" select="."/>`;
const GLOBALS = `<xsl:variable name="all" select="/r/e"/><xsl:variable name="keys" select="//@k"/><xsl:variable name="top" select="/"/>
  <xsl:param name="two" select="2"/>`;

const IN_BOTH: Grammar = {
  ...NUMBERING,
  list: oneOf`/r/e ¦ //e ¦ //* ¦ ../e ¦ ../* ¦ $all ¦ $top//p ¦ $top/r/s/* ¦ //s//* ¦ (//e | //p) ¦ ancestor::r/e ¦ /descendant::e ¦ $this/../e ¦ (../e[@k]) ¦ «sideways»`,
  sideways: oneOf`preceding-sibling::e ¦ following-sibling::e ¦ following-sibling::* ¦ preceding-sibling::node() ¦ preceding::* ¦ following::b ¦ preceding::b ¦ following::node()`,
  start: oneOf`∅ ¦ ∅ ¦ ∅ ¦ b[1]/ ¦ b/ ¦ $this/ ¦ ../`,
  textKey: oneOf`@k ¦ @k ¦ @n ¦ @i ¦ b ¦ . ¦ name() ¦ string(@k) ¦ @k | @n ¦ ../@n ¦ concat(@k, $two)`,
  text: oneOf`$k ¦ current()/@k ¦ current()/@k ¦ $this/b ¦ string($k) ¦ name(current()) ¦ $this/@i ¦ $this/@k | $this/@n ¦ $this/@none`,
  numberKey: oneOf`@n ¦ @i ¦ count(b) ¦ number(@v) ¦ @n mod 3`,
  number: oneOf`$i ¦ $i mod 3 ¦ current()/@n + 1 ¦ $this/@n div 2 ¦ count($this/b) ¦ $this/@n`,
  key: oneOf`«textKey» ¦ «numberKey» ¦ not(b) ¦ @v`,
  sought: oneOf`«text» ¦ «number» ¦ not($k)`,
  condition: oneOf`b ¦ @k ¦ @k = 'a' ¦ @n > $i ¦ not(@p) ¦ @k != $k ¦ $i > 20 ¦ «sideways» ¦ not(«sideways»[@k]) ¦ @n = $keys`,
  // These cannot fail, as a processor may test the conditions of a step in any order.
  equality: oneOf`«textKey» = «text» ¦ «text» = «textKey» ¦ «numberKey» = «number»`,
  anyEquality: oneOf`«key» = «sought» ¦ «sought» = «key»`,
  index: oneOf`$i ¦ $i + 1 ¦ $i div 2 ¦ $two ¦ current()/@n * 1 ¦ $i - 20 ¦ number($k) ¦ count($this/b)`,
  position: oneOf`
    1 ¦ 2 ¦ last() ¦ «index» ¦ «index» ¦ $k ¦ last() - «index» ¦ position() = «index» ¦ position() = «sought» ¦ position() &lt; 3 ¦ position() &lt;= «index»
    position() > «index» and position() &lt; «index» + 3 ¦ «number» >= position() ¦ position() >= 1.5 and 4 > position()`,
  joined: oneOf`
    «list»[«equality»] ¦ «list»[«anyEquality»] ¦ «list»[«equality»][«position»] ¦ «list»[«condition»][«equality»] ¦ «list»[«condition» and «equality»]
    «list»[«equality» and «condition»] ¦ («list»[«equality»])[«position»] ¦ «list»[«equality»][«equality»] ¦ «start»«sideways»[«equality»]`,
  nodes: oneOf`«joined» ¦ «joined» ¦ «joined» ¦ «list»[«position»] ¦ («list»)[«position»] ¦ «list»[«condition»] ¦ «list»[«condition»][«position»]`,
  values: oneOf`$keys ¦ «list»/@k ¦ «list»/b ¦ «list»/@n ¦ «list» ¦ «list»[«condition»]/@v`,
  value: oneOf`
    «own» = «values» ¦ «values» = «own» ¦ count(«start»«sideways») ¦ count(«start»«sideways»[«condition»]) ¦ count(«start»«sideways»[«equality»])
    count(@k/«sideways») ¦ count(«nodes») ¦ sum(«list»/@n) - $i ¦ not(«start»«sideways») ¦ count(«list»[«textKey» = «values»])
    count(«start»self::* | $all) ¦ count($keys | @*) ¦ boolean(«sideways»[«equality»])`,
  own: oneOf`«textKey» ¦ «text» ¦ $i`,
  pattern: oneOf`position() mod 2 = 0 ¦ position() > $two ¦ position() = last() - 1 ¦ position() &lt; 20 and @k ¦ not(position() = @n)`,
};

const LISTED = '<xsl:for-each select="«nodes»"><xsl:value-of select="concat(name(), @n)"/>,</xsl:for-each>';
const NUMBERED = '<xsl:for-each select=".//*"><o><xsl:number «level» «count» «from»/></o></xsl:for-each>';
const MATCHED =
  '<xsl:apply-templates select="*" mode="m§"/>¶<xsl:template match="e[«pattern»]" mode="m§"><y/></xsl:template><xsl:template match="*" mode="m§"><n/></xsl:template>';
const VALUE = '<xsl:value-of select="«value»"/>';

export const SEARCHES_1: Family = {
  name: 'searches-1.0',
  isVersion1: true,
  records: RECORDS,
  depth: 6,
  shared: GLOBALS,
  grammar: {
    ...IN_BOTH,
    instruction: [LISTED, VALUE],
    case: [
      ...Array<string>(12).fill(`<xsl:for-each select="e">${LOCALS}<v>«instruction»</v></xsl:for-each>`),
      NUMBERED,
      MATCHED,
    ],
  },
};

export const SEARCHES: Family = {
  name: 'searches',
  records: RECORDS,
  depth: 6,
  shared: `${GLOBALS}<xsl:variable name="maps" select="$all ! map { 'k': @k ! string(), 'n': xs:integer(@n) }"/>
    <xsl:function name="f:find"><xsl:param name="in" as="node()*"/><xsl:param name="k"/><xsl:sequence select="$in[@k = $k]"/></xsl:function>
    <xsl:function name="f:key"><xsl:param name="node"/><xsl:sequence select="upper-case($node/@k)"/></xsl:function>`,
  grammar: {
    ...IN_BOTH,
    anyEquality: [
      ...(IN_BOTH.anyEquality as string[]),
      ...oneOf`
        @k eq $k ¦ string(@k) eq string($k) ¦ xs:integer(@n) eq $i + 1 ¦ @n = ($i, $i * 2) ¦ f:key(.) = upper-case($k) ¦ xs:decimal(@p) = current()/@p/xs:decimal(.)
        xs:float(@n) = $i ¦ xs:date(@d) = current()/@d ¦ tokenize(@k) = $k ¦ @i/xs:integer(.) = $this/@i/xs:integer(.)`,
    ],
    later: oneOf`
      f:find(«list», «sought»)/@n ¦ $maps[?k = $k]?n ¦ $maps[?n = $i + 1][1]?k ¦ index-of($keys, string($k)) ¦ index-of(«list»/string(@n), string($i)) ¦ index-of($all/count(b), $i mod 3)
      (some $x in «list» satisfies $x/@k = «sought») ¦ count(. intersect «list») ¦ count((@*, b) except «values») ¦ max(«list»/@n) - $i ¦ distinct-values(«list»/@k)[$i]
      (for $j in 1 to 3 return «list»[$j]/@n) ¦ (for $j in ($i, 2) return count(../e[@n > $j]/../e[@n mod $j = 0])) ¦ string-join(«list»/@k) = $k ¦ (1 to 30)[«position»]`,
    instruction: [LISTED, LISTED, VALUE, '<xsl:value-of select="«later»"/>'],
    case: [...Array<string>(12).fill(onEachRecord(`${LOCALS}«instruction»`)), NUMBERED, MATCHED],
  },
};
