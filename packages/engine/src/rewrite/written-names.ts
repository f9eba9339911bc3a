// Whether the name of a file is written in the stylesheet, or could come from an input. Only the first kind may lead anywhere.
import { isElement, type TreeElement } from '@resultdoc/xml';
import { type Call, childrenOf, type Expression, unfiltered, visit } from '@resultdoc/xpath';
import type { Binder, Code } from '../stylesheet/code.js';
import { focusOf, type Piece } from '../stylesheet/focus.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { FN, standard, XS } from '../stylesheet/names.js';
import { declaredName, isUserFunction, isXsl, XSL } from '../stylesheet/xslt-tree.js';

/** Who names a file: the modules alone, or the parameters too. */
export type Author = 'module' | 'parameter';

/** What these give is made of their arguments alone. With none, most would take the context item. */
const OF_ARGUMENTS =
  standard(`concat string string-join normalize-space resolve-uri substring substring-before substring-after
  translate replace tokenize lower-case upper-case encode-for-uri iri-to-uri data head tail base-uri document-uri
  environment-variable system-property`);
const DYNAMIC_CALLERS = standard('function-lookup');
/** The instructions that only choose among the texts in them. */
const PLAIN = [
  'text',
  'value-of',
  'sequence',
  'copy-of',
  'choose',
  'when',
  'otherwise',
  'if',
  'for-each',
  'variable',
  'param',
  'with-param',
];

interface Callers {
  /** By the name of a function. A function item may be given anything, and so may a function that XPath finds at run time. */
  calls: Map<string, Array<{ node: Call; code: Code }> | 'unknown'>;
  /** By the name of a parameter. */
  passed: Map<string | undefined, TreeElement[]>;
  hasDynamicCalls: boolean;
}

function findCallers({ allCode, entries }: Stylesheet): Callers {
  const calls: Callers['calls'] = new Map();
  const passed: Callers['passed'] = new Map();
  for (const code of allCode)
    for (const tree of code.trees)
      visit(tree, (node) => {
        if (node.kind !== 'call' && node.kind !== 'function-reference') return;
        const name = code.functionName(node.name) ?? '';
        const known = calls.get(name);
        if (node.kind !== 'call') calls.set(name, 'unknown');
        else if (!known) calls.set(name, [{ node, code }]);
        else if (known !== 'unknown') known.push({ node, code });
      });
  for (const { element } of entries.filter((entry) => isXsl(entry.element, 'with-param'))) {
    const name = declaredName(element);
    if (passed.has(name)) passed.get(name)?.push(element);
    else passed.set(name, [element]);
  }
  const evaluates = (code: Code): boolean => [...code.functions].some((name) => name.endsWith('}evaluate'));
  const hasDynamicCalls =
    entries.some(({ element }) => isXsl(element, 'evaluate')) ||
    allCode.some((code) => evaluates(code) || code.callsAny(DYNAMIC_CALLERS));
  return { calls, passed, hasDynamicCalls };
}

/** Follows a value back to all that it is made of. */
class Origins {
  hasParameter = false;
  readonly #stylesheet: Stylesheet;
  readonly #seen = new Set<TreeElement>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
  }

  isWritten(node: Expression | undefined, code: Code): boolean {
    const all = (parts: Array<Expression | undefined>): boolean => parts.every((part) => this.isWritten(part, code));
    switch (node?.kind) {
      case undefined:
      case 'literal':
        return true;
      case 'group':
      case 'sequence':
      case 'type-test':
        return all(childrenOf(node));
      // An input may choose among names, as long as it makes none.
      case 'if':
        return all([node.whenTrue, node.whenFalse]);
      case 'filter':
        return all([node.base]);
      case 'binding':
        return all([node.body]);
      case 'binary':
        return node.operator === '!' ? all([node.right]) : node.operator === '||' && all([node.left, node.right]);
      case 'context-item': {
        const focus = focusOf({ node, code }, this.#stylesheet);
        return focus !== undefined && this.isWritten(focus.node, focus.code);
      }
      case 'path':
        return node.left !== undefined && all([node.left]) && unfiltered(node.right ?? node).kind === 'step';
      case 'variable':
        return this.#isBound(code.binders.get(node) as Binder, code);
      case 'call':
        return this.#isCallWritten(node, code);
      default:
        return false;
    }
  }

  #isCallWritten({ name: written, args }: Call, code: Code): boolean {
    const name = code.functionName(written) ?? '';
    const [first] = args;
    if (name === `${FN}static-base-uri`) return true;
    if (name === `${FN}document` || name === `${FN}doc`)
      return args.length === 1 && first?.kind === 'literal' && first.value === '';
    const functions = this.#stylesheet.declared('function', name);
    if (functions.length > 0) return functions.every((element) => this.#hasWrittenValue(element));
    const isOfArguments = OF_ARGUMENTS.has(name) || name.startsWith(XS) || name.endsWith('}node-set');
    return isOfArguments && first !== undefined && args.every((argument) => this.isWritten(argument, code));
  }

  #isBound(binder: Binder, code: Code): boolean {
    if (binder.kind === 'parameter') return false;
    if (binder.kind === 'local') return this.#hasWrittenValue(binder.element);
    if (binder.kind !== 'global') return this.isWritten(binder.value, code);
    const declarations = this.#stylesheet.declared('variable', binder.name);
    return declarations.length > 0 && declarations.every((element) => this.#hasWrittenValue(element));
  }

  /** For a variable, a parameter or a function. A declaration that leads back to itself adds nothing new. */
  #hasWrittenValue(element: TreeElement): boolean {
    if (this.#seen.has(element)) return true;
    this.#seen.add(element);
    return this.#isContentWritten(element) && (!isXsl(element, 'param') || this.#isPassedWritten(element));
  }

  #isContentWritten(element: TreeElement): boolean {
    const { code } = this.#stylesheet.entryOf(element);
    const test = this.#stylesheet.codeOf(element, 'test');
    const isPlain = (child: TreeElement): boolean => child.uri !== XSL || PLAIN.includes(child.local);
    return (
      [...code.values()].every(
        (each) => each === test || (!each.isOpaque && each.trees.every((tree) => this.isWritten(tree, each))),
      ) && element.children.filter(isElement).every((child) => isPlain(child) && this.#isContentWritten(child))
    );
  }

  #isPassedWritten(param: TreeElement): boolean {
    const { calls, passed, hasDynamicCalls } = this.#stylesheet.once(findCallers);
    const owner = this.#stylesheet.entryOf(param).parent;
    // The caller of a run may set a global parameter, and one of the first template or function.
    this.hasParameter = true;
    if (!owner?.parent) return true;
    if (!isXsl(owner.element, 'function') && !isUserFunction(owner.element))
      return (passed.get(declaredName(param)) ?? []).every((each) => this.#hasWrittenValue(each));
    const index = owner.element.children.filter((child) => isXsl(child, 'param')).indexOf(param);
    const known = calls.get(declaredName(owner.element) ?? '') ?? [];
    return (
      !hasDynamicCalls && known !== 'unknown' && known.every(({ node, code }) => this.isWritten(node.args[index], code))
    );
  }
}

/** Undefined if any part of these values could come from an input. */
export function traceAuthor(pieces: ReadonlyArray<Piece | undefined>, stylesheet: Stylesheet): Author | undefined {
  const origins = new Origins(stylesheet);
  if (stylesheet.hidesDeclarations || !pieces.every((piece) => piece && origins.isWritten(piece.node, piece.code)))
    return undefined;
  return origins.hasParameter ? 'parameter' : 'module';
}

/** The last argument of a run-time function that reads, with its comma. It is left out for a name that is computed. */
export const authorArgument = (author: Author | undefined): string => (author ? `, '${author}'` : '');

/** The texts that global parameters have by default. If one names a folder, that folder may be read. */
export function parameterDefaults(stylesheet: Stylesheet): string[] {
  return stylesheet.declarations
    .filter((element) => isXsl(element, 'param'))
    .flatMap((param) => {
      const [select] = stylesheet.codeOf(param, 'select')?.trees ?? [];
      if (select) return select.kind === 'literal' && select.type === 'string' ? select.value : [];
      return param.children.flatMap((child) => ('text' in child ? child.text.trim() : []));
    })
    .filter((text) => text.includes('/'));
}
