// dyn:evaluate takes XPath 1.0, and sees the caller's variables, keys and focus. xsl:evaluate does none of that, so
// run/exslt/xpath1.ts translates the expression into calls of the functions below.
import { hook, ownName } from '../../../hook-names.js';
import { stringLiteral } from '../../../params.js';
import type { FunctionRule, Survey } from '../../rewrite/context.js';
import { STATIC_BASE } from '../calls.js';
import { DIFFER } from '../compatible-inequality.js';
import { stableId } from '../generated-ids.js';
import { LIBRARY } from './library.js';
import { inAttribute, inTypeScript } from './library-function.js';

export const DYN_EVALUATE = 'Q{http://exslt.org/dynamic}evaluate';

export const dynamicEvaluation: FunctionRule = (name, arity, { survey, findings, namespaces, variables }) => {
  if (name !== DYN_EVALUATE || arity !== 1 || survey.functions.has(name)) return undefined;
  // The expression may call any function whose namespace has a prefix here.
  const declared = Object.values(namespaces).map((uri) => `Q{${uri}}`);
  for (const each of [name, ...LIBRARY.keys()])
    if (declared.some((namespace) => each.startsWith(namespace)) || each === name) findings.libraryCalls.add(each);
  const locals = [...new Set(variables)].map((variable) => `${stringLiteral(variable)}: $${variable}`);
  const names = JSON.stringify({ namespaces, userFunctions: [...survey.userFunctions.keys()] });
  const caller = `map { 'focus': ., 'current': current(), 'position': position(), 'last': last(), 'base': ${STATIC_BASE}, 'variables': map { ${locals.join(', ')} } }`;
  return { call: ([text]) => `${ownName('evaluate')}(string((${text})[1]), ${stringLiteral(names)}, ${caller})` };
};

const OPERATORS = ['=', '<', '<=', '>', '>='];
const load = (base: string): string => `${hook('Doc')}(string(.), ${base})`;

/** What a translated expression finds in `$caller`, beside the above. The compiler takes these as XPath 1.0. */
const SERVICES = [
  ...OPERATORS.map((operator) => `'${operator}': function($a, $b) { $a ${operator} $b }`),
  `'!=': ${DIFFER}#2`,
  `'key': function($focus, $name, $values) { key($name, $values, root($focus)) }`,
  `'generate-id': function($node) { ${stableId('$node')} }`,
  `'document': function($uris, $node) { ($uris ! ${load('string((base-uri(($node, .)[1][. instance of node()]), $caller?base)[1])')})/. }`,
  `'variable': function($name) { if (map:contains($caller?variables, $name)) then $caller?variables($name) else ${ownName('global')}($name) }`,
];

export function evaluationDeclarations({ globals }: Survey): string[] {
  const lookups = globals.map(
    (name) =>
      `<xsl:when test="$name eq ${inAttribute(stringLiteral(name))}"><xsl:sequence select="$${inAttribute(name)}"/></xsl:when>`,
  );
  const undeclared = `error(QName('http://www.w3.org/2005/xqt-errors', 'XPST0008'), 'dyn:evaluate: there is no variable ' || replace($name, '^Q[{][}]', ''))`;
  const services = `map:merge(($caller, map { ${SERVICES.join(', ')} }))`;
  return [
    `<xsl:function name="${ownName('global')}"><xsl:param name="name"/>
      <xsl:choose>${lookups.join('')}<xsl:when test="true()"><xsl:sequence select="${undeclared}"/></xsl:when></xsl:choose>
    </xsl:function>`,
    `<xsl:function name="${ownName('evaluate')}"><xsl:param name="text"/><xsl:param name="names"/><xsl:param name="caller"/>
      <xsl:variable name="services" version="1.0" select="${inAttribute(services)}"/>
      <xsl:evaluate xpath="${inTypeScript('xpath1', '$text', '$names')}" context-item="$caller?focus" with-params="map { QName('', 'caller'): $services }"/>
    </xsl:function>`,
  ];
}
