// Everyday XSLT that a simple processor runs in quadratic time, in its usual spellings. Each runs on the list in idioms.ts.

export interface Idiom {
  /** The content of the rule for the root. */
  body: string;
  /** Further declarations. */
  top?: string;
  version?: '1.0';
}

const each = (content: string): string => `<xsl:for-each select="/shop/item"><r>${content}</r></xsl:for-each>`;
const value = (xpath: string): string => `<xsl:value-of select="${xpath.replaceAll('<', '&lt;')}"/>`;
const variable = (name: string, select: string): string => `<xsl:variable name="${name}" select="${select}"/>`;
const inLoop = (xpath: string, top = ''): Idiom => ({ body: each(value(xpath)), top });
const inRule = (content: string, top = ''): Idiom => ({
  body: '<xsl:apply-templates select="shop/item"/>',
  top: `<xsl:template match="item"><r>${content}</r></xsl:template>${top}`,
});
const old = (idiom: Idiom): Idiom => ({ ...idiom, version: '1.0' });
const ITEMS = variable('items', '/shop/item');
const byIndex = (xpath: string): Idiom => ({
  body: `<xsl:for-each select="1 to count($items)">${variable('i', '.')}<r>${value(xpath)}</r></xsl:for-each>`,
  top: ITEMS,
});
const lookUp = (type: string): string =>
  `<xsl:function name="f:find"><xsl:param name="among" ${type}/><xsl:param name="id"/><xsl:sequence select="$among[@id = $id]"/></xsl:function>`;
const matching = (pattern: string): Idiom => inRule('', `<xsl:template match="${pattern}"><hit/></xsl:template>`);
const HALF = variable('half', '/shop/item[position() mod 2 = 0]/string(@next)');

export const IDIOMS: Record<string, Idiom> = {
  'join from the root': inLoop('/shop/item[@id = current()/@next]/title'),
  'join with //': old(inRule(variable('id', '@next') + value('//item[@id = $id]/title'))),
  'join from the parent, by a child': inRule(value('../item[sku eq current()/sku][1]/@id')),
  'join on numbers': inLoop('count(/shop/item[@n = current()/@n + 1])'),
  'join with two conditions': inLoop('/shop/item[@kind = current()/@kind and @id = current()/@id]/title'),
  'join on a computed key': inLoop('$items[upper-case(@id) = upper-case(current()/@next)]/title', ITEMS),
  'join on a parameter': inLoop('f:find($items, @next)/title', ITEMS + lookUp('')),
  'join on a typed parameter': inLoop('f:find($items, @next)/title', ITEMS + lookUp('as="element()*"')),
  'join on maps': inLoop(
    '$maps[?id = current()/@next]?n',
    variable('maps', "/shop/item ! map { 'id': string(@id), 'n': string(@n) }"),
  ),
  'join among siblings': old(inLoop('count(following-sibling::item[@kind = current()/@kind]/title)')),
  'membership with =': { body: HALF + value('count(/shop/item[@id = $half])') },
  'membership in a rule': inRule(value('@id = /shop/item/@next')),
  'membership with some': inLoop('some $item in $items satisfies $item/@next = @id', ITEMS),
  'membership with index-of': inLoop('index-of($half, string(@id))', HALF),
  'membership of nodes': inLoop('exists(. intersect $odd)', variable('odd', '/shop/item[@n mod 2 = 1]')),
  'membership by count': old(inLoop('count(. | $odd) = count($odd)', variable('odd', '/shop/item[@n mod 2 = 1]'))),
  'first of each kind': old({ body: value('count(/shop/item[not(@kind = preceding-sibling::item/@kind)])') }),
  'first of each text': old({ body: value('count(//sku[not(. = preceding::sku)])') }),
  'xsl:number': inRule('<xsl:number/>'),
  'xsl:number on several levels': old({
    body: '<xsl:for-each select="//title"><r><xsl:number level="multiple" count="item|title" format="1.a"/></r></xsl:for-each>',
  }),
  'xsl:number with a predicate': inRule('<xsl:number count="item[@n mod 2 = 0]" format="i"/>'),
  'the first of a search': inLoop('(//em)[1]'),
  'a total': inRule(value('round(cost div sum(../item/cost) * 1e9)')),
  'a header': old(inRule(value('/shop/name'))),
  'a maximum of a variable': inLoop('cost = max($items/cost)', ITEMS),
  'an item by its index': byIndex('$items[$i]/title'),
  'an item from the end': byIndex('$items[last() - $i]/title'),
  'a sibling by its position': old(inRule(variable('i', 'position()') + value('../item[position() = $i + 1]/title'))),
  'a count of siblings': old(inRule(value('count(preceding-sibling::item) + 1'))),
  'a count of siblings of one name': inRule(value('count(preceding-sibling::*[name() = name(current())])')),
  'a count of all before': inRule(value('count(title/preceding::em)')),
  'the first sibling': old(inRule(value('not(preceding-sibling::item)'))),
  'the last sibling': inRule(value('. is ../item[last()]')),
  'the path of each': inLoop('path(title)'),
  'rows of ten': old({
    body: `<xsl:for-each select="/shop/item[position() mod 10 = 1]"><r>${value('count(. | following-sibling::item[position() < 10])')}</r></xsl:for-each>`,
  }),
  'pages of ten': byIndex('count($items[position() > $i * 10 and position() <= $i * 10 + 10])'),
  'a rule for the last': matching('item[last()]'),
  'a rule for every other': matching('item[position() mod 2 = 0]'),
  'a sorted copy': old({
    body: `<xsl:variable name="copy"><xsl:for-each select="/shop/item"><xsl:sort select="@next"/><xsl:copy-of select="."/></xsl:for-each></xsl:variable>${value('$copy/item[last()]/@id')}`,
  }),
  'regular expressions': inLoop(
    String.raw`replace(text, '(\w+) with', '$1 without'), matches(title, '^\w+\s\d'), tokenize(text, '\W+')`,
  ),
  'xsl:analyze-string': {
    body: each(
      String.raw`<xsl:analyze-string select="title" regex="\w+"><xsl:matching-substring><w/></xsl:matching-substring></xsl:analyze-string>`,
    ),
  },
  'collated groups': {
    body: `<xsl:for-each-group select="'z', //sku" group-by="." collation="http://www.w3.org/2013/collation/UCA?lang=sv"><r>${value('.')}</r></xsl:for-each-group>`,
  },
};
