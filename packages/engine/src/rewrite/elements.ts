// Walks a declaration, and applies the rules to its expressions and instructions.
import { isElement, type TreeElement, type TreeNode, type XmlAttribute } from '@resultdoc/xml';
import type { Code } from '../stylesheet/code.js';
import { CodeRewriter } from './expressions.js';
import type { Context, Rewriting } from './rule.js';

export function contextOf(original: TreeElement, { stylesheet, rules, javaDefaults, findings }: Rewriting): Context {
  const { setting, module } = stylesheet.entryOf(original);
  return { ...setting, stylesheet, rules, javaDefaults, findings, module: module.uri, original };
}

export function rewritten(code: Code, context: Context): string {
  if (code.trees.length === 0) return code.text;
  // Text may follow a variable that its element does not see.
  const text = new CodeRewriter(code, { ...context, ...code.setting }).whole();
  if (text !== code.text) context.findings.originals.set(text, code.text);
  return text;
}

/** The attributes of the original, with their expressions rewritten. */
export function rewrittenAttributes(context: Context): XmlAttribute[] {
  const { code } = context.stylesheet.entryOf(context.original);
  return context.original.attributes.map((attribute) => {
    const own = code.get(attribute);
    return own ? { ...attribute, value: rewritten(own, context) } : attribute;
  });
}

export function rewriteElement(original: TreeElement, rewriting: Rewriting): TreeNode[] {
  const context = contextOf(original, rewriting);
  const { code } = rewriting.stylesheet.entryOf(original);
  const children = original.children.flatMap((child): TreeNode | TreeNode[] => {
    if (isElement(child)) return rewriteElement(child, rewriting);
    const template = code.get(child);
    return template ? { text: rewritten(template, context) } : child;
  });
  let nodes: TreeNode[] = [{ ...original, attributes: rewrittenAttributes(context), children }];
  for (const rule of rewriting.rules.flatMap(({ elements = [] }) => elements))
    nodes = nodes.flatMap((node) => (isElement(node) && rule(node, context)) || node);
  return nodes;
}
