// Which templates of XSLT 1.0 give nothing but text, and what that text depends on.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { codeHasEffects } from '../../stylesheet/effects.js';
import { asksForPosition, usesFocus } from '../../stylesheet/focus.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { isRuleOf, modesOf, UNNAMED } from '../../stylesheet/modes.js';
import { standard } from '../../stylesheet/names.js';
import { declaredName, hasAttribute, holdsAny, isConditional, isXsl } from '../../stylesheet/xslt-tree.js';

const MAKING_TEXT =
  'template call-template apply-templates choose when otherwise if for-each sort text value-of number'.split(' ');
/** What is in these does not reach the result. A message is noticed when it is sent. */
const ASIDE = ['variable', 'param', 'with-param', 'message'];
const MAKING_NODES = 'element attribute comment processing-instruction copy copy-of'.split(' ');
const OF_LATER_VERSIONS = ['as', 'tunnel', 'default-mode', 'disable-output-escaping', 'use-attribute-sets'];
const OF_THE_CALLER = standard('current-group current-grouping-key regex-group');
const CURRENT = standard('current');

const childrenOf = (element: TreeElement, ...names: string[]): TreeElement[] =>
  element.children.filter((child) => isXsl(child, ...names));

export class TextTemplates {
  readonly #stylesheet: Stylesheet;
  readonly #rules: TreeElement[];
  readonly #byMode = new Map<string, TreeElement[]>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
    this.#rules = stylesheet.declarations.filter((element) => isXsl(element, 'template'));
  }

  /** The templates that an instruction may run. */
  calleesOf(element: TreeElement): readonly TreeElement[] {
    if (isXsl(element, 'call-template')) return this.#stylesheet.declared('template', declaredName(element) ?? '');
    if (!isXsl(element, 'apply-templates')) return [];
    const [mode = UNNAMED] = modesOf(element, UNNAMED);
    if (!this.#byMode.has(mode))
      this.#byMode.set(
        mode,
        this.#rules.filter((rule) => isRuleOf({ element: rule, root: rule, defaultMode: UNNAMED }, mode)),
      );
    return this.#byMode.get(mode) as TreeElement[];
  }

  /** How many elements it has, with all that it calls. Undefined if it may give more than text, or do more than give it. */
  sizeOf(template: TreeElement): number | undefined {
    const seen = { result: new Set<TreeElement>(), aside: new Set<TreeElement>() };
    const waiting: Array<[TreeElement, keyof typeof seen]> = [[template, 'result']];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [element, outer] = next;
      const place = isXsl(element, ...ASIDE) ? 'aside' : outer;
      if (seen[place].has(element)) continue;
      seen[place].add(element);
      if (!this.#isPlain(element) || (place === 'result' && !isXsl(element, ...MAKING_TEXT))) return undefined;
      for (const inner of [...element.children.filter(isElement), ...this.calleesOf(element)])
        waiting.push([inner, place]);
    }
    return seen.result.size + seen.aside.size;
  }

  #isPlain(element: TreeElement): boolean {
    const { code, setting } = this.#stylesheet.entryOf(element);
    const isKnown = isXsl(element)
      ? isXsl(element, ...MAKING_TEXT, ...ASIDE, ...MAKING_NODES)
      : !setting.extensions.includes(element.uri);
    const isPlainName = ({ local }: { local: string }): boolean =>
      !OF_LATER_VERSIONS.includes(local) && !local.startsWith('_');
    if (!isKnown || !setting.compatible || isConditional(element) || !element.attributes.every(isPlainName))
      return false;
    if (attributeOf(element, 'mode')?.includes('#')) return false;
    return [...code.values()].every((each) => !each.callsAny(OF_THE_CALLER) && !codeHasEffects(each, this.#stylesheet));
  }

  /** What the content of a template needs of the focus that it is called with. The defaults of its parameters do not count. */
  focusOf(template: TreeElement): 'none' | 'item' | 'position' {
    let need: 'none' | 'item' | 'position' = 'none';
    // The set grows while it is read, by all that runs with the same focus.
    const reached = new Set(template.children.filter(isElement).filter((child) => !isXsl(child, 'param')));
    for (const element of reached) {
      for (const code of this.#stylesheet.entryOf(element).code.values()) {
        if (code.trees.some((tree) => asksForPosition(tree, code))) return 'position';
        if (code.callsAny(CURRENT) || code.trees.some((tree) => usesFocus(tree, code))) need = 'item';
      }
      const selectsNothing = isXsl(element, 'apply-templates', 'number') && !hasAttribute(element, 'select', 'value');
      if (selectsNothing || isXsl(element, 'copy')) need = 'item';
      if (isXsl(element, 'for-each')) continue;
      const given = childrenOf(element, 'with-param').map(declaredName);
      const callees = isXsl(element, 'call-template') ? this.calleesOf(element) : [];
      for (const inner of element.children.filter(isElement)) if (!isXsl(inner, 'sort')) reached.add(inner);
      for (const inner of callees.flatMap(({ children }) => children.filter(isElement)))
        if (!isXsl(inner, 'param') || !given.includes(declaredName(inner))) reached.add(inner);
    }
    return need;
  }

  /** The parameters that its content reads, other than to pass them on to the same parameter of itself. */
  parametersRead(template: TreeElement): TreeElement[] {
    const stylesheet = this.#stylesheet;
    const reads = (param: TreeElement, element: TreeElement): boolean => {
      const { code, parent } = stylesheet.entryOf(element);
      const isRecursion =
        isXsl(element, 'with-param') && parent && this.calleesOf(parent.element).every((each) => each === template);
      const isPassedOn =
        isRecursion && isXsl(parent.element, 'call-template') && declaredName(element) === declaredName(param);
      return [...code.values()].some(({ binders, trees }) => {
        const isRead = [...binders.values()].some((binder) => binder.kind === 'local' && binder.element === param);
        return isRead && !(isPassedOn && trees[0]?.kind === 'variable');
      });
    };
    return childrenOf(template, 'param').filter((param) => holdsAny(template, (element) => reads(param, element)));
  }

  /** The engine runs such a loop in constant space, but only while nothing follows the call. */
  loopsByTailCalls(template: TreeElement): boolean {
    const lastCalls = (element: TreeElement): TreeElement[] => {
      if (isXsl(element, 'call-template')) return [element];
      if (!isXsl(element, 'template', 'choose', 'when', 'otherwise', 'if')) return [];
      return element.children
        .filter(isElement)
        .slice(isXsl(element, 'choose') ? 0 : -1)
        .flatMap(lastCalls);
    };
    const calledLast = (each: TreeElement): TreeElement[] => lastCalls(each).flatMap((call) => this.calleesOf(call));
    const reached = new Set(calledLast(template));
    for (const each of reached) for (const callee of calledLast(each)) reached.add(callee);
    return reached.has(template);
  }
}

/** To be asked with `once`. */
export const textTemplatesOf = (stylesheet: Stylesheet): TextTemplates => new TextTemplates(stylesheet);
