// Adapts an XPath to records. A name with no prefix matches in any namespace, and what the stream knows comes in variables.
import { invalidOption } from '@resultdoc/core/internal';
import {
  type Call,
  childrenOf,
  Editor,
  type Expression,
  type FunctionReference,
  type Step,
  visit,
} from '@resultdoc/xpath';
import type { Prefixes } from '../name-test.js';

const FN = 'http://www.w3.org/2005/xpath-functions';

/** These hold for functions and types. */
export const PREDECLARED: Prefixes = {
  fn: FN,
  xs: 'http://www.w3.org/2001/XMLSchema',
  ...Object.fromEntries(['math', 'map', 'array'].map((prefix) => [prefix, `${FN}/${prefix}`])),
};

const INWARD_AXES = ['child', 'attribute', 'self', 'descendant', 'descendant-or-self'];
const OUTWARD_FUNCTIONS = ['root', 'id', 'element-with-id', 'idref', 'lang', 'path', 'base-uri'];
/** A build would not know that its records depend on what these read. */
const READING_FUNCTIONS =
  `doc document doc-available unparsed-text unparsed-text-lines unparsed-text-available json-doc collection uri-collection
  environment-variable available-environment-variables transform function-lookup load-xquery-module`.split(/\s+/);

const variable = (local: string): string => `$Q{urn:resultdoc}${local}`;

/** The calls that have the record as their focus, and not some step or predicate. */
function callsOnRecord(node: Expression): Expression[] {
  const changesFocus =
    node.kind === 'filter' || node.kind === 'path' || (node.kind === 'binary' && node.operator === '!');
  const below = node.kind === 'path' && !node.left ? [] : childrenOf(node).slice(0, changesFocus ? 1 : undefined);
  return [...(node.kind === 'call' ? [node] : []), ...below.flatMap(callsOnRecord)];
}

export class AdaptedXPath {
  readonly text: string;
  /** Those that only the input declares. Each has a variable, after those for the position and the stem. */
  readonly inputPrefixes: string[] = [];
  /** Whether it could reach anything but the record and what is inside it. */
  looksOutside = false;
  callsStem = false;
  readonly #prefixes: Prefixes;
  readonly #label: string;
  readonly #onRecord: Expression[];

  /** `label` names the expression in errors. */
  constructor(source: string, tree: Expression, prefixes: Prefixes, label: string) {
    this.#prefixes = prefixes;
    this.#label = label;
    this.#onRecord = callsOnRecord(tree);
    visit(tree, (node) => {
      if (node.kind === 'call' || node.kind === 'function-reference') this.#check(node);
      this.looksOutside ||=
        (node.kind === 'path' && !node.left) || (node.kind === 'step' && !INWARD_AXES.includes(node.axis));
    });
    this.text = new Editor(source, (node, editor) => {
      if (node.kind === 'step') return this.#step(node, editor);
      return node.kind === 'call' ? this.#call(node) : undefined;
    }).textOf(tree);
  }

  get variables(): string[] {
    return ['position', 'stem', ...this.inputPrefixes.map((prefix) => `prefix-${prefix}`)].map(variable);
  }

  #namespaceOf({ name: { uri, prefix = 'fn' } }: Call | FunctionReference): string | undefined {
    return uri ?? { ...PREDECLARED, ...this.#prefixes }[prefix];
  }

  #check(node: Call | FunctionReference): void {
    const [namespace, { local }] = [this.#namespaceOf(node), node.name];
    if (!Object.values(PREDECLARED).includes(namespace ?? ''))
      throw invalidOption(`${this.#label} calls ${local}(), which is no standard function`);
    if (namespace !== FN) return;
    if (READING_FUNCTIONS.includes(local))
      throw invalidOption(`${this.#label} calls ${local}(), but can see only its record. Use a stylesheet`);
    if (local === 'current') throw invalidOption(`${this.#label} calls current(), which only a stylesheet has`);
    this.looksOutside ||= OUTWARD_FUNCTIONS.includes(local);
  }

  #call(node: Call): string | undefined {
    const local = this.#namespaceOf(node) === FN && node.args.length === 0 ? node.name.local : undefined;
    this.callsStem ||= local === 'stem';
    if (local === 'stem') return `string(${variable('stem')})`;
    if (!this.#onRecord.includes(node)) return undefined;
    if (local === 'last')
      throw invalidOption(`${this.#label} calls last(), but the number of records is not known while they stream past`);
    return local === 'position' ? `Q{${PREDECLARED.xs}}integer(${variable('position')})` : undefined;
  }

  #step({ start, axis, test }: Step, editor: Editor): string | undefined {
    if (test.kind !== 'name-test' || test.name.uri !== undefined || axis === 'namespace') return undefined;
    const { prefix, local } = test.name;
    const inAnyNamespace = editor.asWritten({ start, end: test.start }) + (local === '*' ? '*' : `*:${local}`);
    if (prefix === undefined) return inAnyNamespace;
    if (prefix === '*' || prefix === 'xml' || Object.hasOwn(this.#prefixes, prefix)) return undefined;
    if (!this.inputPrefixes.includes(prefix)) this.inputPrefixes.push(prefix);
    return `${inAnyNamespace}[namespace-uri() = ${variable(`prefix-${prefix}`)}]`;
  }
}
