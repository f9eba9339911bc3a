// Sorts, groups, keys, numbering, patterns and the making of nodes.
import type { Family } from '../family.js';
import { type Grammar, oneOf } from '../grammar.js';
import { onEachRecord, SHARED, VALUES } from './values.js';

/** What XSLT 1.0 has too. */
export const NUMBERING: Grammar = {
  level: oneOf`∅ ¦ level="single" ¦ level="multiple" ¦ level="any"`,
  count: oneOf`∅ ¦ count="s" ¦ count="s | p" ¦ count="*" ¦ count="note" ¦ count="*[@k]" ¦ count="s/p | h" ¦ count="p[1]"`,
  from: oneOf`∅ ¦ ∅ ¦ from="r" ¦ from="r | s" ¦ from="r/s | /" ¦ from="h | r"`,
  format: oneOf`∅ ¦ format="1.1" ¦ format="A.1.a " ¦ format="(i)" ¦ format="01-1" ¦ format="I." ¦ format="[1]" ¦ format="a"`,
};

const listed = (select: string, sorts = ''): string =>
  `<o><xsl:for-each select="${select}">${sorts}<xsl:value-of select="concat(@n, ' ')"/></xsl:for-each></o>`;

const family = (name: string, grammar: Grammar): Family => ({
  name,
  grammar: { ...VALUES, ...grammar },
  shared: SHARED,
});

const SORTING: Grammar = {
  order: oneOf`∅ ¦ order="descending" ¦ order="descending" ¦ order="{if (@n) then 'ascending' else 'descending'}"`,
  sortKey: oneOf`
    select="@v" data-type="number" ¦ select="number(@v)" ¦ select="@s" ¦ select="@k" ¦ select="@p" data-type="text" ¦ select="«number»" ¦ select="«string»"
    select="«boolean»" ¦ select="«date»" ¦ select="«dateTime»" ¦ select="xs:integer(@i)" ¦ select="«string»" data-type="number" ¦ select="position()" ¦ select="b[1]"
    select="@k" lang="en" case-order="upper-first" ¦ select="@k" collation="http://www.w3.org/2013/collation/UCA?strength=primary" ¦ select="f:same(«number»)"`,
  sort: oneOf`<xsl:sort «sortKey» «order»/>`,
  sorts: oneOf`«sort» ¦ «sort» ¦ «sort»«sort»`,
};

const SORTS = family('sorts', {
  ...SORTING,
  case: [
    listed('e', '«sorts»'),
    '<o><xsl:apply-templates select="e" mode="m§">«sorts»</xsl:apply-templates></o>¶<xsl:template match="e" mode="m§"><xsl:value-of select="@n, position(), \'\'"/></xsl:template>',
    '<xsl:variable name="all" as="element()*"><xsl:perform-sort select="e">«sorts»</xsl:perform-sort></xsl:variable><xsl:value-of select="$all ! @n"/>',
  ],
});

const GROUPS = family('groups', {
  ...SORTING,
  by: oneOf`
    group-by="@k" ¦ group-by="«number»" ¦ group-by="xs:integer(@i)" ¦ group-by="«strings»" ¦ group-by="«boolean»" ¦ group-by="«date»" ¦ group-by="«integers»"
    group-adjacent="string(@k)" ¦ group-adjacent="«boolean»" ¦ group-adjacent="number(@v)" ¦ group-by="@k, «integer»" composite="yes"
    group-adjacent="@k, exists(b)" composite="yes"`,
  bounds: oneOf`group-starting-with="e[«boolean»]" ¦ group-ending-with="e[«boolean»]" ¦ group-starting-with="e[b]"`,
  maybeSort: oneOf`∅ ¦ ∅ ¦ «sorts» ¦ <xsl:sort select="current-grouping-key()" «order»/> ¦ <xsl:sort select="count(current-group())" «order»/>`,
  case: oneOf`
    <xsl:for-each-group select="e" «by»>«maybeSort»<g key="{current-grouping-key()}" at="{position()}/{last()}"><xsl:value-of select="current-group()/@n"/></g></xsl:for-each-group>
    <xsl:for-each-group select="e" «by»><g><xsl:value-of select="current-grouping-key(), current-group() ! @n"/></g></xsl:for-each-group>
    <xsl:for-each-group select="e" «bounds»>«maybeSort»<g><xsl:value-of select="current-group()/@n"/></g></xsl:for-each-group>`,
});

const keyed = (use: string, sought: string, name = 'k§'): string =>
  `${onEachRecord(`<xsl:value-of select="key('${name}', ${sought}«within»)«taken» ! @n"/>`)}¶<xsl:key name="${name}" match="«indexed»" ${use}/>`;

const KEYS = family('keys', {
  indexed: oneOf`e ¦ e ¦ e | p ¦ * ¦ e[b]`,
  within: oneOf`∅ ¦ ∅ ¦ ∅ ¦ , .. ¦ , .`,
  taken: oneOf`∅ ¦ ∅ ¦ [1] ¦ [last()]`,
  texts: oneOf`@k ¦ string(@k) ¦ ('b', 'a') ¦ ../e/@k ¦ tokenize(@k) ¦ (@k, @k) ¦ b`,
  amounts: oneOf`xs:integer(@i) ¦ xs:decimal(@p) ¦ count(b) ¦ (2, 1, 0) ¦ xs:integer(@n) mod 3`,
  case: [
    keyed('use="«texts»"', '«texts»'),
    keyed('use="«texts»"', '«texts»'),
    keyed('use="(«amounts»)"', '(«amounts»)', 'a§'),
    keyed('use="number(@v)"', 'number(@v)'),
    keyed('use="xs:date(@d)"', '«date»'),
    keyed('use="string(@k), count(b)" composite="yes"', '(string(@k), count(b))'),
  ],
});

const NUMBERS = family('numbering', {
  ...NUMBERING,
  more: oneOf`∅ ¦ ∅ ¦ start-at="0" ¦ start-at="3 5" ¦ ordinal="yes" ¦ grouping-separator="," grouping-size="3" ¦ lang="en-US"`,
  variableCount: oneOf`count="*[@k = $k]" ¦ count="p[@k != $this/@k] | h" ¦ count="*[name() = name($this)]" ¦ count="*[$k]" ¦ count="*[.. is $this/..]"`,
  given: oneOf`@n ¦ @n * 997 ¦ abs(«integer») ¦ abs(xs:decimal(@p)) ¦ 1, 2, @n ¦ position() - 1`,
  inWords: oneOf`w ¦ Ww`,
  style: oneOf`«format» ¦ format="001" ¦ format="α" ¦ format="١"`,
  case: [
    '<xsl:for-each select="s/descendant-or-self::*"><o><xsl:number «level» «count» «from» «format» «more»/></o></xsl:for-each>',
    '<xsl:for-each select="reverse(s//*)"><o><xsl:number select=".." «level» «count» «from»/></o></xsl:for-each>',
    '<xsl:for-each select="s//*"><xsl:variable name="k" select="@k"/><xsl:variable name="this" select="."/><o><xsl:number level="any" «variableCount» «from»/></o></xsl:for-each>',
    onEachRecord('<xsl:number value="«given»" «style» «more»/>'),
    // Saxon writes no number of twenty digits in words.
    onEachRecord('<xsl:number value="(«given») ! (. mod 1000000000000000000)" format="«inWords»" «more»/>'),
  ],
});

const PATTERNS = family('patterns', {
  test: oneOf`
    @k ¦ @k = 'a' ¦ @k castable as xs:integer ¦ not(@k) ¦ 1 ¦ 2 ¦ last() ¦ position() > 1 ¦ position() mod 2 = 0 ¦ last() - 1 ¦ f:same(2) ¦ @n > 20 ¦ note ¦ following-sibling::*[1][self::p]
    @k = current()/../@k ¦ (some $k in ../*/@k satisfies $k = current()/@k) ¦ number(@k) ¦ count(*) ¦ .//note[@k] ¦ not(position() = last())`,
  predicates: oneOf`∅ ¦ ∅ ¦ [«test»] ¦ [«test»][«test»]`,
  name: oneOf`s ¦ p ¦ * ¦ note ¦ *:p ¦ x:* ¦ node() ¦ element(p) ¦ (p | h) ¦ text() ¦ @k ¦ @* ¦ processing-instruction()`,
  step: oneOf`«name»«predicates»`,
  path: oneOf`«step» ¦ «step» ¦ s«predicates»/«step» ¦ s«predicates»//«step» ¦ /r/«step» ¦ //«step» ¦ */*/«step»`,
  pattern: oneOf`«path» ¦ «path» ¦ «path» | «path» ¦ * except «step» ¦ «step» intersect p`,
  priority: oneOf`∅ ¦ ∅ ¦ priority="0" ¦ priority="0.5"`,
  case: oneOf`
    <o><xsl:apply-templates select="s/descendant-or-self::node()/(., @k)" mode="m§"/></o>¶<xsl:template match="." mode="m§">-</xsl:template><xsl:template match="«pattern»" mode="m§">a</xsl:template>
    <o><xsl:apply-templates select="s/descendant-or-self::node()/(., @k)" mode="m§"/></o>¶<xsl:template match="." mode="m§">-</xsl:template><xsl:template match="«path»" mode="m§" «priority»>a<xsl:next-match/></xsl:template><xsl:template match="«path»" mode="m§" «priority»>b</xsl:template>`,
});

const NODES = family('nodes', {
  piece: oneOf`
    text ¦ <xsl:value-of select="«items»"/> ¦ <xsl:sequence select="«items»"/> ¦ <xsl:copy-of select="«number»"/> ¦ <xsl:copy-of select="node()"/> ¦ <xsl:text/>
    <i a="{«items»}-{text()}">«piece»</i> ¦ <xsl:value-of>«piece»«piece»</xsl:value-of> ¦ <xsl:value-of select="text(), b" separator="+"/> ¦ <xsl:comment>«piece»«piece»</xsl:comment>
    <xsl:copy><xsl:copy-of select="@k"/>«piece»</xsl:copy> ¦ <xsl:element name="x:y"><xsl:attribute name="z">«piece»«piece»</xsl:attribute></xsl:element>
    <xsl:where-populated><i><xsl:copy-of select="node()"/></i></xsl:where-populated> ¦ <i>«piece»<xsl:on-empty>none</xsl:on-empty></i> ¦ <xsl:document>«piece»</xsl:document>
    <xsl:analyze-string select="«string»" regex="{'«regex»'}"><xsl:matching-substring><m g="{regex-group(1)}" at="{position()}"><xsl:value-of select="."/></m></xsl:matching-substring><xsl:non-matching-substring><xsl:value-of select="."/></xsl:non-matching-substring></xsl:analyze-string>
    <xsl:iterate select="b"><xsl:param name="sum" select="0"/><xsl:on-completion select="$sum"/><xsl:next-iteration><xsl:with-param name="sum" select="$sum + xs:decimal(.)"/></xsl:next-iteration></xsl:iterate>
    <xsl:variable name="v" as="xs:double?" select="«number»"/><xsl:sequence select="$v * 1.1"/> ¦ <xsl:variable name="v">«piece»</xsl:variable><xsl:sequence select="count($v/node()), string($v)"/>
    <xsl:evaluate xpath="&quot;«number»&quot;" context-item="."/>`,
  case: [onEachRecord('«piece»«piece»')],
});

export const INSTRUCTIONS = [SORTS, GROUPS, KEYS, NUMBERS, PATTERNS, NODES];
