// Loaded only for an expression that the simple forms cannot serve.
import { ResultDocError } from '@resultdoc/core';
import { invalidOption, messageOf, newDocument } from '@resultdoc/core/internal';
import type { Element } from '@xmldom/xmldom';
import * as library from 'fontoxpath';
import type { Prefixes } from '../name-test.js';
import type { XmlRecord } from '../record.js';
import { type RecordTree, treeOf } from './record-tree.js';
import { adapt, asksForLast, callsStem, looksOutside } from './syntax-tree.js';

// Node gives its CommonJS as a default export. A bundler may take its ES module.
const { createTypedValueFactory, domFacade, evaluateXPath, parseScript } =
  (Reflect.get(library, 'default') as typeof library | undefined) ?? library;

const language = evaluateXPath.XPATH_3_1_LANGUAGE;
const asInteger = createTypedValueFactory('xs:integer');
const PREDECLARED = ['xml', 'xs', 'fn', 'math', 'map', 'array'];
/** As in --at, a prefix that the input does not declare matches nothing. */
const UNDECLARED = 'urn:resultdoc:undeclared';

/** The library's message has the expression and the place around the line that says what is wrong. */
function faultOf(error: unknown): { code: string; reason: string } {
  const [, code = 'FOER0000', reason = messageOf(error)] =
    /\b([A-Z]{4}\d{4})\b[:,]? *(.*)/.exec(messageOf(error)) ?? [];
  return { code, reason };
}

/** An XPath 3.1 expression, whose context is a record. */
export class RecordXPath {
  readonly looksOutside: boolean;
  readonly callsStem: boolean;
  readonly #tree: Element;
  readonly #prefixes: Prefixes;
  readonly #label: string;

  /** `label` names the expression in errors. */
  constructor(text: string, prefixes: Prefixes, label: string) {
    this.#prefixes = prefixes;
    this.#label = label;
    try {
      this.#tree = parseScript(text, { annotateAst: false, language }, newDocument() as never) as Element;
    } catch (error) {
      const { offset = 0 } = (error as { position?: { start?: { offset?: number } } }).position?.start ?? {};
      throw invalidOption(`Cannot read ${label} from "${text.slice(offset)}" on: it is not XPath`);
    }
    if (asksForLast(this.#tree))
      throw invalidOption(`${label} calls last(), but the number of records is not known while they stream past`);
    this.looksOutside = looksOutside(this.#tree);
    this.callsStem = callsStem(this.#tree);
    adapt(this.#tree);
    this.#checkNames();
  }

  isTrue(record: XmlRecord, position: number, stem: string): boolean {
    return this.#evaluate(treeOf(record, this.looksOutside), position, stem, evaluateXPath.BOOLEAN_TYPE) as boolean;
  }

  /** The first value, as a string. */
  first(record: XmlRecord, position: number, stem: string): string | undefined {
    const values = this.#evaluate(treeOf(record, this.looksOutside), position, stem, evaluateXPath.STRINGS_TYPE);
    return (values as string[])[0];
  }

  /** The library finds an unknown function or variable when it first runs an expression. */
  #checkNames(): void {
    const element = newDocument().createElement('record');
    try {
      this.#evaluate({ element, namespaceOf: () => undefined }, 1, '', evaluateXPath.STRINGS_TYPE);
    } catch (error) {
      if (error instanceof ResultDocError && error.code.startsWith('XPST')) throw invalidOption(error.reason);
    }
  }

  #evaluate(tree: RecordTree, position: number, stem: string, type: library.ReturnType): unknown {
    const namespaceResolver = (prefix: string): string | null => {
      if (Object.hasOwn(this.#prefixes, prefix)) return this.#prefixes[prefix] as string;
      return prefix === '' || PREDECLARED.includes(prefix) ? null : (tree.namespaceOf(prefix) ?? UNDECLARED);
    };
    const variables = { 'record-position': asInteger(position, domFacade), 'record-stem': stem };
    try {
      return evaluateXPath(this.#tree as never, tree.element, null, variables, type, { language, namespaceResolver });
    } catch (error) {
      const { code, reason } = faultOf(error);
      throw new ResultDocError(code, `${this.#label} fails: ${reason}`);
    }
  }
}
