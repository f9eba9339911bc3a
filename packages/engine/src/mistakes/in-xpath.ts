import { nearestName } from '@resultdoc/core';
// The mistakes in one expression, pattern or value template.
import { type Call, type Expression, type FunctionReference, LoneBraceError, type Name, visit } from '@resultdoc/xpath';
import { expandName } from '../params.js';
import type { Context } from '../rewrite/rule.js';
import type { Code } from '../stylesheet/code.js';
import { ERR, expanded, FN, namespaceOf } from '../stylesheet/names.js';
import { declarationOf } from '../stylesheet/positions.js';
import { isXsl } from '../stylesheet/xslt-tree.js';
import { declaredNames, spelled } from './declared-names.js';
import { type Mistake, undeclaredPrefix, unknown } from './mistake.js';
import type { Arities } from './standard-functions.js';

const QUOTED_LENGTH = 30;

function asWritten({ prefix, uri, local }: Name): string {
  if (uri !== undefined) return `Q{${uri}}${local}`;
  return prefix === undefined ? local : `${prefix}:${local}`;
}

function syntaxCode({ fault, purpose, text }: Code): string {
  if (purpose.role === 'pattern') return 'XTSE0340';
  if (fault instanceof LoneBraceError) return 'XTSE0370';
  return purpose.role === 'template' && fault?.offset === text.length ? 'XTSE0350' : 'XPST0003';
}

function ofSyntax(code: Code, { message, offset }: NonNullable<Code['fault']>): Mistake {
  const before = code.text.slice(0, offset).replace(/\s+/g, ' ').trim();
  const shown = before.length > QUOTED_LENGTH ? `…${before.slice(-QUOTED_LENGTH)}` : before;
  const kind = { expression: 'XPath', pattern: 'pattern', template: 'value template' }[code.purpose.role];
  const place = shown ? `after "${shown}"` : 'at its start';
  return { code: syntaxCode(code), reason: `The ${kind} does not parse ${place}: ${message}` };
}

/** The name in a node, if it has one that needs its prefix declared. */
function nameIn(node: Expression): Name | undefined {
  if (node.kind === 'step') return node.test.name;
  if (node.kind === 'type-test') return node.type.item?.kind === 'atomic-type' ? node.type.item.name : undefined;
  return node.kind === 'variable' || node.kind === 'call' || node.kind === 'function-reference' ? node.name : undefined;
}

function ofVariable(
  node: Expression & { name: Name },
  code: Code,
  { stylesheet, original }: Context,
): Mistake | undefined {
  const binder = code.binders.get(node);
  if (binder?.kind !== 'global' || binder.name.startsWith(ERR)) return undefined;
  if (stylesheet.declared('variable', binder.name).length > 0) return undefined;
  if (binder.name === 'Q{}value' && isXsl(declarationOf(stylesheet.entryOf(original)).element, 'accumulator'))
    return undefined;
  const { locals, namespaces } = code.setting;
  const known = spelled([...locals.map(({ name }) => name), ...stylesheet.once(declaredNames).variables], namespaces);
  const variables = known.map((name) => `$${name}`);
  return unknown('XPST0008', 'variable', `$${asWritten(node.name)}`, variables);
}

function describeArities({ counts, isVariadic }: Arities): string {
  const numbers = [...new Set(counts)].sort((a, b) => a - b).map(String);
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(isVariadic ? [...numbers, 'more'] : numbers);
  return `${list} argument${list === '1' ? '' : 's'}`;
}

function ofFunction(node: Call | FunctionReference, code: Code, context: Context): Mistake | undefined {
  const { functions, closedNamespaces } = context.stylesheet.once(declaredNames);
  const name = code.functionName(node.name) ?? '';
  const arity = node.kind === 'call' ? node.args.length : node.arity;
  const arities = functions.get(name);
  if (arities?.counts.some((count) => count === arity || (arities.isVariadic && count < arity))) return undefined;
  // In XSLT 1.0, a function with a prefix need not be there until it is called.
  if (!closedNamespaces.has(namespaceOf(name)) || (code.setting.compatible && !name.startsWith(FN))) return undefined;
  if (context.rules.some((rule) => !arities && rule.functions?.(name, arity, context))) return undefined;
  const written = asWritten(node.name);
  if (arities)
    return { code: 'XPST0017', reason: `${written}() takes ${describeArities(arities)}, and is given ${arity}` };
  const known = spelled(functions.keys(), code.setting.namespaces, namespaceOf(FN));
  const mistake = unknown('XPST0017', 'function', written, known);
  if (!code.setting.compatible) return mistake;
  // Without a near name, it is likely one of a later version, behind a test of function-available().
  return nearestName(written, known) ? { ...mistake, isLatent: true } : undefined;
}

function ofKey(node: Call, code: Code, { stylesheet }: Context): Mistake | undefined {
  const [first] = node.args;
  if (code.functionName(node.name) !== `${FN}key` || first?.kind !== 'literal') return undefined;
  const { namespaces } = code.setting;
  const { keys } = stylesheet.once(declaredNames);
  if (keys.includes(expandName(first.value, namespaces) ?? '')) return undefined;
  return { ...unknown('XTDE1260', 'key', first.value, spelled(keys, namespaces)), isLatent: true };
}

function ofNode(node: Expression, code: Code, context: Context): Mistake | undefined {
  const name = nameIn(node);
  const { namespaces } = code.setting;
  if (name?.prefix !== undefined && name.prefix !== '*' && expanded(name, namespaces) === undefined)
    return undeclaredPrefix('XPST0081', name.prefix, namespaces);
  if (context.stylesheet.hidesDeclarations) return undefined;
  if (node.kind === 'variable') return ofVariable(node, code, context);
  if (node.kind === 'call') return ofFunction(node, code, context) ?? ofKey(node, code, context);
  return node.kind === 'function-reference' ? ofFunction(node, code, context) : undefined;
}

export function mistakesInXPath(code: Code, context: Context): Mistake[] {
  // The compiler has a larger stack.
  if (code.fault?.message === 'it is nested too deeply') return [];
  if (code.fault) return [ofSyntax(code, code.fault)];
  const mistakes: Mistake[] = [];
  for (const tree of code.trees) {
    visit(tree, (node) => {
      const mistake = ofNode(node, code, context);
      if (mistake) mistakes.push(mistake);
    });
  }
  return mistakes;
}
