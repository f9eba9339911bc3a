// Variables that would fail on some records, and that are read only where they would not.
import type { Family } from '../family.js';
import { oneOf } from '../grammar.js';
import { onEachRecord, SHARED, VALUES } from './values.js';

/** Each has a value that may fail, and a test under which it does not. */
const RISKS = [
  ['xs:integer(@v)', '@v castable as xs:integer'],
  ['xs:date(@s)', '@s castable as xs:date'],
  ['exactly-one(b)', 'count(b) = 1'],
  ['10 idiv count(b)', 'b'],
  ["doc(if (b) then 'in.xml' else 'none.xml')/name(*)", 'b'],
  ["if (@k) then string(@k) else error(QName('urn:f', 'k'))", '@k'],
];

function guarded([value, test]: string[]): string[] {
  const variable = `<xsl:variable name="v" select="${value}" «as»/>`;
  return [
    `${variable}<xsl:if test="${test}">«read»</xsl:if>`,
    `${variable}<xsl:choose><xsl:when test="not(${test})">no</xsl:when><xsl:otherwise>«read»</xsl:otherwise></xsl:choose>`,
    `${variable}<xsl:variable name="w" select="$v, 1"/><xsl:if test="${test}"><xsl:value-of select="$w"/></xsl:if>`,
    `${variable}<xsl:for-each select=".[${test}]">«read»</xsl:for-each>`,
    `${variable}<xsl:value-of select="if (${test}) then «use» else 'no'"/>`,
    `<xsl:variable name="v"><i><xsl:value-of select="${value}"/></i></xsl:variable><xsl:if test="${test}">«read»</xsl:if>`,
    `<xsl:value-of select="let $v := ${value} return if (${test}) then «use» else 'no'"/>`,
    `${variable}<xsl:value-of select="«string»"/>`,
  ];
}

export const UNREAD_VARIABLES: Family = {
  name: 'unread-variables',
  shared: SHARED,
  grammar: {
    ...VALUES,
    as: oneOf`∅ ¦ ∅ ¦ as="item()*"`,
    use: oneOf`$v ¦ ($v, $v) ¦ count($v) ¦ string-join($v ! string()) ¦ f:same($v) ¦ function() { $v }() ¦ (1 to 2) ! $v ¦ ($v, «integer»)`,
    read: oneOf`<xsl:value-of select="«use»"/> ¦ <i a="{«use»}"/> ¦ <xsl:for-each select="1 to 2"><xsl:value-of select="$v"/></xsl:for-each>`,
    case: RISKS.flatMap(guarded).map(onEachRecord),
  },
};
