// What evaluating some code may do, beyond giving a value. An optimization that evaluates it more or less often must know.
import { isElement, type TreeElement } from '@resultdoc/xml';
import { childrenOf, type Expression, holds } from '@resultdoc/xpath';
import type { Code } from './code.js';
import type { Stylesheet } from './model.js';
import { FN, namespaceOf, standard, XS } from './names.js';
import { isOnly, typesOf } from './types.js';
import { callsTemplates, declaredName, FUNC, isXsl } from './xslt-tree.js';

/** The functions in these namespaces do nothing but give a value, apart from `WITH_EFFECTS`. */
export const PURE_NAMESPACES = new Set([
  ...['', '/math', '/map', '/array'].map((part) => namespaceOf(FN) + part),
  ...['common', 'sets', 'strings'].map((module) => `http://exslt.org/${module}`),
  namespaceOf(XS),
]);

/** These write something, or run code that the model cannot follow. */
const WITH_EFFECTS = standard(
  'trace transform function-lookup current-output-uri apply for-each for-each-pair filter fold-left fold-right',
);

export class Effects {
  readonly #stylesheet: Stylesheet;
  readonly #ofDeclarations = new Map<TreeElement, boolean>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
  }

  /** Whether it may send a message, write a result or call JavaScript. */
  in(tree: Expression, code: Code): boolean {
    return holds(tree, (node) => {
      if (node.kind === 'dynamic-call' || node.kind === 'function-reference') return true;
      if (node.kind !== 'call') return false;
      const name = code.functionName(node.name) ?? '';
      const declared = this.#stylesheet.declared('function', name);
      if (declared.length > 0) return declared.some((each) => this.#inDeclaration(each));
      return this.#isUnknown(name) || (node.name.local === 'sort' && node.args.length === 3);
    });
  }

  #isUnknown(name: string): boolean {
    return WITH_EFFECTS.has(name) || !PURE_NAMESPACES.has(namespaceOf(name));
  }

  #inDeclaration(first: TreeElement): boolean {
    if (!this.#ofDeclarations.has(first))
      this.#ofDeclarations.set(first, this.#stylesheet.hidesDeclarations || this.#reachesEffect(first));
    return this.#ofDeclarations.get(first) as boolean;
  }

  #reachesEffect(first: TreeElement): boolean {
    const stylesheet = this.#stylesheet;
    // The set grows while it is read, by what is in each element and by what it calls.
    const reached = new Set([first]);
    for (const element of reached) {
      const { code, setting } = stylesheet.entryOf(element);
      const isCall = isXsl(element, 'call-template');
      if (isXsl(element, 'message', 'result-document', 'evaluate') || (callsTemplates(element) && !isCall)) return true;
      if (setting.extensions.includes(element.uri) && element.uri !== FUNC) return true;
      if (element.attributes.some(({ local }) => local === 'use-attribute-sets' || local === '_name')) return true;
      for (const each of element.children.filter(isElement)) reached.add(each);
      for (const each of isCall ? stylesheet.declared('template', declaredName(element) ?? '') : []) reached.add(each);
      for (const { isOpaque, callsFunctionItem, functions } of code.values()) {
        if (isOpaque || callsFunctionItem) return true;
        for (const name of functions) {
          const declared = stylesheet.declared('function', name);
          if (declared.length === 0 && this.#isUnknown(name)) return true;
          for (const each of declared) reached.add(each);
        }
      }
    }
    return false;
  }
}

/** To be asked with `once`. */
export const effectsOf = (stylesheet: Stylesheet): Effects => new Effects(stylesheet);

/** The same question, about a whole attribute or text. */
export const codeHasEffects = (code: Code, stylesheet: Stylesheet): boolean =>
  code.isOpaque || code.trees.some((tree) => stylesheet.once(effectsOf).in(tree, code));

const NEVER_FAILING = standard('true false position last count exists empty current current-group');
/** XSLT 1.0 converts whatever these are given. */
const FORGIVING = standard(`not boolean string number concat contains starts-with substring substring-before
  substring-after string-length normalize-space translate name local-name namespace-uri generate-id`);
const SAFE_OPERATORS = ['|', 'intersect', 'except', 'and', 'or', '!'];

/** Whether one node may raise an error, given that those below it do not, and that each step starts from a node. */
export function mayRaise(node: Expression, code: Code, stylesheet: Stylesheet): boolean {
  const { compatible } = code.setting;
  if (node.kind === 'call')
    return !code.isCallOf(node, NEVER_FAILING) && !(compatible && code.isCallOf(node, FORGIVING));
  if (node.kind !== 'binary') return ['type-test', 'unary', 'dynamic-call', 'lookup'].includes(node.kind);
  if (compatible || SAFE_OPERATORS.includes(node.operator)) return false;
  const isText = (operand: Expression): boolean => isOnly(stylesheet.once(typesOf).of(operand, code), 'string', 'node');
  return !(['=', '!='].includes(node.operator) && childrenOf(node).every(isText));
}
