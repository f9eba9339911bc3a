// Functions with options, functions as items, and round trips through serialize().
import { oneOf } from '../grammar.js';
import { familyOfExpressions } from './values.js';

const SETTINGS = `<xsl:variable name="f:on" as="element()"><o yes="true" no="0" first="use-first" last="use-last" all="combine" xml="xml"/></xsl:variable>
  <xsl:variable name="f:tree" as="element()"><g xmlns="urn:g" a="1&#10;2"><b xmlns=""><x:c x:d="&lt;"/>t</b><xsl:comment>c</xsl:comment></g></xsl:variable>`;

export const OPTIONS = familyOfExpressions(
  'options',
  ['merged', 'json', 'roundTrip'],
  {
    switch: oneOf`true() ¦ false() ¦ $f:on/@yes ¦ $f:on/@no ¦ data($f:on/@yes) ¦ xs:untypedAtomic('false')`,
    policy: oneOf`'use-first' ¦ 'use-last' ¦ $f:on/@first ¦ $f:on/@last ¦ data($f:on/@last) ¦ xs:untypedAtomic('reject')`,
    maps: oneOf`../e ! map { string(@k): string(@n) } ¦ (map { 'a': «integer» }, map { «key»: «string» })`,
    merged: oneOf`map:merge(«maps», map { 'duplicates': «policy» })(«key») ¦ map:merge(«maps», map { 'duplicates': $f:on/@all })(«key»)`,
    text: oneOf`serialize(map { 'a': string(«string») }, map { 'method': 'json' }) ¦ '{&quot;a&quot;:1,&quot;a&quot;:&quot;\n' || @n || '&quot;}'`,
    json: oneOf`
      parse-json(«text», map { 'duplicates': «policy» })?a ¦ parse-json(«text», map { 'escape': «switch» })?a
      json-to-xml(«text», map { 'escape': «switch» })/*/*/(string(), string(@escaped)) ¦ parse-json(xml-to-json(json-to-xml(«text», map { 'duplicates': $f:on/@first }), map { 'indent': «switch» }))?a`,
    tree: oneOf`. ¦ $f:tree ¦ $f:tree/*[1] ¦ (../s)[«small»] ¦ b[1]`,
    written: oneOf`
      serialize(«tree») ¦ serialize(«tree», map { 'method': $f:on/@xml, 'omit-xml-declaration': «switch» }) ¦ parse-json(serialize([«tree»], map { 'method': 'json' }))?1
      serialize(«tree», map { 'cdata-section-elements': xs:QName('b') })`,
    roundTrip: oneOf`
      parse-xml(«written»)//node()/(namespace-uri() || local-name() || .) ¦ sort(parse-xml(«written»)//@*/(namespace-uri() || local-name() || .))
      serialize(«tree», map { 'method': 'text' }) ¦ serialize((«integer», string(«string»), «boolean»), map { 'method': 'adaptive', 'item-separator': ';' })
      serialize((«integer», string(«string»)), map { 'method': 'text', 'item-separator': $f:on/@xml })`,
  },
  SETTINGS,
);

export const FUNCTION_ITEMS = familyOfExpressions('function-items', ['applied'], {
  lookUp: oneOf`function-lookup(QName('http://www.w3.org/2005/xpath-functions', '«ofNumberName»'), 1)`,
  ofNumberName: oneOf`abs ¦ floor ¦ string ¦ ceiling ¦ boolean`,
  ofNumber: oneOf`
    «ofNumberName»#1 ¦ «lookUp» ¦ round(?, «places») ¦ xs:decimal#1 ¦ xs:double#1 ¦ f:same#1 ¦ format-number(?, '0.00') ¦ concat(?, «literal»)
    function($a) { $a * 1.1 } ¦ function($a as xs:double?) { $a div 4 } ¦ (let $b := «integer» return function($a) { $a + $b })`,
  ofString: oneOf`
    upper-case#1 ¦ string-length#1 ¦ normalize-space#1 ¦ tokenize#1 ¦ replace(?, '«regex»', '-') ¦ matches(?, '«regex»') ¦ translate(?, 'ae', 'x') ¦ compare(?, «literal»)`,
  ofNode: oneOf`name#1 ¦ local-name#1 ¦ string#1 ¦ count#1 ¦ has-children#1 ¦ function($n) { $n/@n/string() }`,
  applied: oneOf`
    «ofNumber»(«decimal») ¦ («decimal» => («ofNumber»)()) ¦ apply(«ofNumber», [«decimal»]) ¦ for-each(«integers», «ofNumber») ¦ «ofString»(«string»)
    for-each(«strings», «ofString») ¦ (for $f in («ofNode», «ofNode») return $f(.)) ¦ («ofString», «ofString») ! .(string(current()/@s)) ¦ for-each(«nodes», «ofNode»)
    map { 'f': «ofNumber» }?f(«integer») ¦ function-arity(«ofNumber») ¦ function-name(«ofNode») ¦ for-each-pair(«integers», «strings», concat#2)
    sort(../e/@s/string(), (), string-length#1) ¦ array:for-each(array { «integers» }, «ofNumber»)?* ¦ filter(«strings», matches(?, '«regex»'))`,
});
