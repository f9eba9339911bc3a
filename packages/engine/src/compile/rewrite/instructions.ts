// Walks a declaration, and puts stand-ins in the place of its functions and instructions.
import { attributeOf, isElement, type TreeElement, type TreeNode, type XmlAttribute } from '@resultdoc/xml';
import {
  ELEMENT_RULES,
  standInOfFunction,
  standInOfOperators,
  standInOfPattern,
  standInWhileCompiling,
} from '../stand-ins/index.js';
import { declaredName, isXsl, mayBeStatic, XSL } from '../xslt-tree.js';
import type { Context } from './context.js';
import { settingOf } from './setting.js';
import { XPathRewriter } from './xpath.js';

const PATTERNS = new Set(['match', 'count', 'from', 'group-starting-with', 'group-ending-with']);
const EXPRESSIONS = new Set([
  ...['select', 'test', 'use', 'group-by', 'group-adjacent', 'value', 'initial-value', 'key', 'xpath'],
  ...['context-item', 'with-params', 'namespace-context', 'for-each-item', 'for-each-source'],
]);

const atRunTime = (context: Context): XPathRewriter =>
  new XPathRewriter(standInOfFunction, context, standInOfOperators);

/** The compiler evaluates some attributes itself, in a process that has no hooks. */
function staticValueOf(
  { local, uri, value }: XmlAttribute,
  element: TreeElement,
  context: Context,
): string | undefined {
  if (uri !== (element.uri === XSL ? '' : XSL)) return undefined;
  const xpath = new XPathRewriter(standInWhileCompiling, context);
  if (local.startsWith('_')) return xpath.template(value);
  const isStatic = local === 'use-when' || (local === 'select' && mayBeStatic(element));
  return isStatic ? xpath.expression(value) : undefined;
}

function runTimeValueOf({ local, uri, value }: XmlAttribute, element: TreeElement, context: Context): string {
  const xpath = atRunTime(context);
  if (element.uri === XSL ? uri !== '' : uri === XSL) return value;
  const isInstruction = element.uri === XSL || context.extensions.includes(element.uri);
  if (isInstruction && PATTERNS.has(local)) return xpath.expression(standInOfPattern(value), true);
  return isInstruction && EXPRESSIONS.has(local) ? xpath.expression(value) : xpath.template(value);
}

/** For a declaration that only the compiler evaluates, such as xsl:import. */
export function withStaticStandIns(element: TreeElement, outer: Context): TreeElement {
  const context = settingOf(element, outer);
  const attributes = element.attributes.map((attribute) => ({
    ...attribute,
    value: staticValueOf(attribute, element, context) ?? attribute.value,
  }));
  return { ...element, attributes };
}

function rewriteChildren(element: TreeElement, outer: Context): TreeNode[] {
  let context = outer;
  return element.children.flatMap((child): TreeNode | TreeNode[] => {
    if (!isElement(child)) {
      const isTemplate = 'text' in child && context.expandsText;
      return isTemplate ? { text: atRunTime(context).template(child.text) } : child;
    }
    const rewritten = rewriteElement(child, context);
    const isBound = isXsl(child, 'variable', 'param') && attributeOf(child, 'use-when') === undefined;
    const name = isBound ? declaredName(child) : undefined;
    if (name) context = { ...context, variables: [...context.variables, name] };
    return rewritten;
  });
}

export function rewriteElement(element: TreeElement, outer: Context): TreeNode[] {
  const context = settingOf(element, outer);
  const attributes = element.attributes.map((attribute) => ({
    ...attribute,
    value: staticValueOf(attribute, element, context) ?? runTimeValueOf(attribute, element, context),
  }));
  let nodes: TreeNode[] = [{ ...element, attributes, children: rewriteChildren(element, context) }];
  for (const rule of ELEMENT_RULES) nodes = nodes.flatMap((node) => (isElement(node) && rule(node, context)) || node);
  return nodes;
}
