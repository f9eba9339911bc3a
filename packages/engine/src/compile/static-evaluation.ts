// The compiler evaluates static expressions itself, with the engine's faults, and no rule ever sees the code that a shadow attribute
// makes or imports. So we evaluate those first, and put the values in their place. Whatever fails here is left to the compiler,
// which reports it.

import type { TreeElement, XmlAttribute } from '@resultdoc/xml';
import { attributeOf, isElement, withAttributes } from '@resultdoc/xml';
import { Editor } from '@resultdoc/xpath';
import { withFixedClock } from '../integration/clock.js';
import { stringLiteral } from '../params.js';
import { call } from '../rewrite/calls.js';
import { inAttribute } from '../rewrite/library-module.js';
import { asXPath, isAtomic } from '../run/as-xpath.js';
import { corrected } from '../run/corrected-xpath.js';
import { withHost } from '../run/host.js';
import type { Shared } from '../run/shared.js';
import { hostWithoutTask } from '../run/transformation.js';
import { evaluate } from '../saxon.js';
import type { Item } from '../saxon-types.js';
import { Code } from '../stylesheet/code.js';
import type { Stylesheet } from '../stylesheet/model.js';
import type { Module } from '../stylesheet/modules.js';
import { standard } from '../stylesheet/names.js';
import type { Setting } from '../stylesheet/setting.js';
import { deriveSetting, outermostSetting } from '../stylesheet/setting.js';
import { VARYING } from '../stylesheet/static-params.js';
import {
  declaredName,
  holdsAny,
  isConditional,
  isXsl,
  isYes,
  mayBeStatic,
  standardAttribute,
  XSL,
} from '../stylesheet/xslt-tree.js';

const ABOUT_THE_PROCESSOR = standard(
  'system-property available-system-properties function-available element-available type-available',
);

/** XPath that stands alone lacks these functions, so a stylesheet is run for each call. */
function askingTheProcessor(xpath: string, setting: Setting): string {
  const code = new Code(xpath, { role: 'expression', isStatic: true }, setting);
  const editor: Editor = new Editor(xpath, (node) => {
    if (node.kind !== 'call' || !code.isCallOf(node, ABOUT_THE_PROCESSOR)) return undefined;
    const select = call(
      node.name.local,
      node.args.map((_, index) => `.(${index + 1})`),
    );
    const prefixes = Object.entries(setting.namespaces).map(([prefix, uri]) =>
      prefix ? ` xmlns:${prefix}="${inAttribute(uri)}"` : '',
    );
    const text = `<transform version="3.0" xmlns="${XSL}"><template match="."${prefixes.join('')}><sequence select="${select}"/></template></transform>`;
    const args = node.args.map((each) => editor.textOf(each));
    return `transform(map { 'stylesheet-text': ${stringLiteral(text)}, 'initial-match-selection': [${args}], 'delivery-format': 'raw' })?output`;
  });
  return code.trees.map((tree) => editor.textOf(tree))[0] ?? xpath;
}

const isShadow = ({ uri, local }: XmlAttribute): boolean => uri === '' && local.startsWith('_');
const hasShadows = (element: TreeElement): boolean => element.uri === XSL && element.attributes.some(isShadow);

export class StaticEvaluation {
  /** Whether a value may depend on a file or on the clock. */
  readsOutside = false;
  readonly #shared: Shared;
  readonly #decidesAll: boolean;
  /** The static variables so far. One whose value only the compiler knows has none. */
  readonly #variables = new Map<string, Item[] | undefined>();
  /** Set once the compiler alone knows whether a declaration is there. No later variable is sure then. */
  #isUnsure = false;

  /** With `decidesAll`, each use-when is evaluated, and not only those that the compiler could get wrong. */
  constructor(shared: Shared, decidesAll: boolean) {
    this.#shared = shared;
    this.#decidesAll = decidesAll;
  }

  /** For `readModules`. `withGivenValue` gives a static parameter the value that the caller has set. */
  resolve(
    written: TreeElement,
    { uri, root }: Module,
    withGivenValue: (param: TreeElement) => TreeElement,
  ): TreeElement | undefined {
    const outer = deriveSetting(root, outermostSetting(uri));
    const element = this.#resolved(written, outer);
    if (!element) return undefined;
    const isStatic = isXsl(element, 'variable', 'param') && mayBeStatic(element);
    const isSure = !isConditional(element) && !isConditional(root) && !hasShadows(element);
    if (!isSure && (isStatic || isXsl(element, 'import', 'include'))) this.#isUnsure = true;
    return isStatic ? this.#declared(withGivenValue(element), deriveSetting(element, outer)) : element;
  }

  /** Linking reads the attributes of a module's root too. */
  resolveRoot(module: Module): void {
    module.root = this.#withoutShadows(module.root, deriveSetting(module.root, outermostSetting(module.uri)));
  }

  #declared(variable: TreeElement, setting: Setting): TreeElement {
    const name = declaredName(variable) ?? '';
    const [select, as] = ['select', 'as'].map((each) => attributeOf(variable, each));
    const xpath = select ?? (as ? '()' : "''");
    const isRequired = isYes(attributeOf(variable, 'required'));
    const value = this.#isUnsure || isRequired ? undefined : this.#evaluate(xpath, setting);
    // A later declaration of the same name must have the same value, or does not count.
    if (!this.#variables.has(name))
      this.#variables.set(
        name,
        value && as ? this.#evaluate(`function($value as ${as}) { $value }((${xpath}))`, setting) : value,
      );
    const isCorrected = value && isAtomic(value) && corrected(xpath, setting) !== xpath;
    return isCorrected ? withAttributes(variable, { select: asXPath(value) }) : variable;
  }

  #resolved(written: TreeElement, outer: Setting): TreeElement | undefined {
    const setting = deriveSetting(written, outer);
    const element = this.#withCondition(this.#withoutShadows(written, setting, ['_use-when']), setting);
    if (!element || isConditional(element)) return element;
    const resolved = this.#withoutShadows(element, setting);
    const inner = deriveSetting(resolved, outer);
    return {
      ...resolved,
      children: resolved.children.flatMap((child) => (isElement(child) ? (this.#resolved(child, inner) ?? []) : child)),
    };
  }

  /** Undefined if its use-when is false. */
  #withCondition(element: TreeElement, setting: Setting): TreeElement | undefined {
    const test = standardAttribute(element, 'use-when');
    if (test === undefined) return element;
    const matters =
      this.#decidesAll ||
      holdsAny(element, (each) => hasShadows(each) || mayBeStatic(each) || isXsl(each, 'import', 'include'));
    const [value] =
      (matters || corrected(test, setting) !== test ? this.#evaluate(`boolean((${test}))`, setting) : undefined) ?? [];
    if (!value) return element;
    const attributes = element.attributes.filter(
      ({ local, uri }) => local !== 'use-when' || uri !== (element.uri === XSL ? '' : XSL),
    );
    return String(value) === 'true' ? { ...element, attributes } : undefined;
  }

  #withoutShadows(element: TreeElement, setting: Setting, only?: string[]): TreeElement {
    const shadows =
      element.uri === XSL
        ? element.attributes.filter((each) => isShadow(each) && (only?.includes(each.name) ?? true))
        : [];
    const changes = shadows.flatMap(({ name, value }) => {
      const { parts, fault } = new Code(value, { role: 'template', isStatic: true }, setting);
      const strings = parts.map((part) =>
        part.kind === 'fixed'
          ? stringLiteral(part.value)
          : `string-join((${part.expression ? value.slice(part.expression.start, part.expression.end) : ''}), ' ')`,
      );
      const [text] = (!fault && this.#evaluate(`string-join((${strings}))`, setting)) || [];
      return text
        ? [
            [name, undefined],
            [name.slice(1), String(text)],
          ]
        : [];
    });
    return withAttributes(element, Object.fromEntries(changes));
  }

  /** Undefined if it fails. */
  #evaluate(xpath: string, setting: Setting): Item[] | undefined {
    const params = Object.fromEntries([...this.#variables].filter(([, value]) => value));
    this.readsOutside ||= new Code(xpath, { role: 'expression', isStatic: true }, setting).callsAny(VARYING);
    try {
      const text = askingTheProcessor(corrected(withFixedClock(xpath), setting), setting);
      return withHost(hostWithoutTask(this.#shared), () =>
        evaluate(text, params, null, setting.namespaces, setting.base.href),
      );
    } catch {
      return undefined;
    }
  }
}

/** Whether a stylesheet has anything for a `StaticEvaluation` to do. */
export const needsStaticEvaluation = ({ allCode, entries }: Stylesheet, decidesAll: boolean): boolean =>
  (decidesAll && entries.some(({ element }) => isConditional(element))) ||
  allCode.some(
    ({ purpose, text, setting }) =>
      purpose.isStatic && (purpose.role === 'template' || corrected(text, setting) !== text),
  );
