// dyn:evaluate takes XPath 1.0, and sees the caller's variables, keys and focus. xsl:evaluate does none of that, so
// xpath1.ts translates the expression into calls of the functions below.

import { rewrittenAtRunTime } from '../../../integration/evaluated-xpath/rule.js';
import { stableId } from '../../../integration/stable-ids/rule.js';
import { stringLiteral } from '../../../params.js';
import { STATIC_BASE } from '../../../rewrite/calls.js';
import { inAttribute } from '../../../rewrite/library-module.js';
import type { Context, FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { ownName, runtimeName } from '../../../runtime-names.js';
import { CODEPOINT } from '../../../stylesheet/collation-uris.js';
import { ERR, namespaceOf } from '../../../stylesheet/names.js';
import { isConditional } from '../../../stylesheet/xslt-tree.js';
import { differFunction } from '../../../workarounds/numbers/nan-is-never-unequal.js';
import { inTypeScript } from '../functions/library/library-function.js';
import { addToLibrary, LIBRARY } from '../functions/rule.js';
import { userFunctionsOf } from '../user-functions.js';

export const DYN_EVALUATE = 'Q{http://exslt.org/dynamic}evaluate';

const functions: FunctionRewrite = (name, arity, context) => {
  const { stylesheet, findings, namespaces, locals } = context;
  if (name !== DYN_EVALUATE || arity !== 1 || stylesheet.declared('function', name).length > 0) return undefined;
  // The expression may call any function whose namespace has a prefix here.
  for (const each of LIBRARY.keys())
    if (Object.values(namespaces).includes(namespaceOf(each))) addToLibrary(each, context);
  if (!findings.library.has(name)) findings.library.set(name, evaluationDeclarations(context).join('\n'));
  const sure = new Set(locals.filter(({ element }) => !isConditional(element)).map((local) => local.name));
  const variables = [...sure].map((variable) => `${stringLiteral(variable)}: $${variable}`);
  const names = JSON.stringify({ namespaces, userFunctions: [...stylesheet.once(userFunctionsOf).keys()] });
  const caller = `map { 'focus': ., 'current': current(), 'position': position(), 'last': last(), 'base': ${STATIC_BASE}, 'variables': map { ${variables.join(', ')} } }`;
  return { call: ([text]) => `${ownName('evaluate')}(string((${text})[1]), ${stringLiteral(names)}, ${caller})` };
};

const OPERATORS = ['=', '<', '<=', '>', '>='];
const load = (base: string): string => `${runtimeName('Doc')}(string(.), ${base})`;

const VALUE_OF_NAME = `if (map:contains($caller?variables, $name)) then $caller?variables($name) else ${ownName('global')}($name)`;

/** What a translated expression finds in `$caller`, beside the above. The compiler takes these as XPath 1.0. */
const SERVICES = [
  ...OPERATORS.map((operator) => `'${operator}': function($a, $b) { $a ${operator} $b }`),
  `'key': function($focus, $name, $values) { key($name, $values, root($focus))/. }`,
  `'generate-id': function($node) { ${stableId('$node')} }`,
  `'document': function($uris, $node) { ($uris ! ${load('string((base-uri(($node, .)[1][. instance of node()]), $caller?base)[1])')})/. }`,
  `'variable': function($name) { ${VALUE_OF_NAME} }`,
];

function evaluationDeclarations(context: Context): string[] {
  const { stylesheet, findings } = context;
  // The translation uses no prefix, and no collation.
  const xpath = rewrittenAtRunTime(inTypeScript('xpath1', '$text', '$names'), {
    ...context,
    namespaces: {},
    collation: CODEPOINT,
  });
  const lookups = stylesheet.globalNames.map(
    (name) =>
      `<xsl:when test="$name eq ${inAttribute(stringLiteral(name))}"><xsl:sequence select="$${inAttribute(name)}"/></xsl:when>`,
  );
  const undeclared = `error(QName('${namespaceOf(ERR)}', 'XPST0008'), 'dyn:evaluate: there is no variable ' || replace($name, '^Q[{][}]', ''))`;
  const services = `map:merge(($caller, map { ${SERVICES.join(', ')}, '!=': ${differFunction(findings)}#2 }))`;
  return [
    `<xsl:function name="${ownName('global')}"><xsl:param name="name"/>
      <xsl:choose>${lookups.join('')}<xsl:when test="true()"><xsl:sequence select="${undeclared}"/></xsl:when></xsl:choose>
    </xsl:function>`,
    // The engine compiles the XPath of xsl:evaluate each time. The commonest one, a lone variable, can do without that.
    `<xsl:function name="${ownName('evaluate')}"><xsl:param name="text"/><xsl:param name="names"/><xsl:param name="caller"/>
      <xsl:variable name="name" select="${inAttribute(inTypeScript('loneVariable', '$text', '$names'))}"/>
      <xsl:sequence select="if ($name) then (${VALUE_OF_NAME}) else ${ownName('translated')}($text, $names, $caller)"/>
    </xsl:function>`,
    `<xsl:function name="${ownName('translated')}"><xsl:param name="text"/><xsl:param name="names"/><xsl:param name="caller"/>
      <xsl:variable name="services" version="1.0" select="${inAttribute(services)}"/>
      <xsl:evaluate xpath="${inAttribute(xpath)}" context-item="$caller?focus" with-params="map { QName('', 'caller'): $services }"/>
    </xsl:function>`,
  ];
}

export const exsltEvaluate: Rule = {
  name: 'exslt-evaluate',
  // A stylesheet's own definition of a function outranks ours.
  after: ['exslt-user-functions'],
  functions,
};
