// A position that does not depend on the item is computed once.
import { judgedBy } from '#support/judged';

judgedBy(
  'Saxon-HE',
  'a computed index into a variable',
  [
    ['$t[$t[1] mod 8 + 1]', '30'],
    ['$t[$t[$t[1] idiv 5] idiv 5]', '40'],
    ['count(($t[3 div 2], $t[number("x")], $t[0 * 1], $t[9 * 1]))', '0'],
    ['$t[f:same(2)], $t[f:same(2e0)]', '20 20'],
    ["$t[f:same('a')], $t[f:same(())]", '10 20 30 40'],
    ['$t[f:same(current()/a)]', '10 20 30 40'],
    ['count($t[0][f:same(error())]), let $none := $t[9] return count($none[f:same(1) idiv 0])', '0 0'],
    ['$t[last() - $t[1] idiv 10], $t[position() = f:same(2)], $t[position() = f:same((1, 4))]', '30 20 10 40'],
    ['for $i in (0, 1.5) return $t[position() > $i and position() <= $i + 2]', '10 20 20 30'],
    ["for $i in (xs:untypedAtomic('2'), number('x')) return $t[position() < $i], $t[position() lt 2.5]", '10 10 20'],
    // These do depend on the item.
    ['$t[last() idiv 2], $t[. idiv 10 * 1], $t[string-length() * 1]', '20 10 20 30 40 20'],
  ],
  {
    attributes: 'xmlns:f="urn:f"',
    top: '<xsl:variable name="t" select="(1 to 4) ! (. * 10)"/><xsl:function name="f:same"><xsl:param name="a"/><xsl:sequence select="$a"/></xsl:function>',
    files: { 'in.xml': '<a/>' },
  },
);
