// Adapts an XPath to records. What the stream knows comes in variables. A name with no prefix matches in any namespace, but
// does not take a node with a prefix that stands beside a namesake with none.
import { invalidOption } from '@resultdoc/core';
import {
  type Call,
  childrenOf,
  Editor,
  type Expression,
  type FunctionReference,
  parseExpression,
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

const namespaceOf = (
  { name: { uri, prefix = 'fn' } }: Call | FunctionReference,
  prefixes: Prefixes,
): string | undefined => uri ?? { ...PREDECLARED, ...prefixes }[prefix];

/** The local name of a standard function that is called with no arguments. */
const plainCallOf = (node: Expression, prefixes: Prefixes): string | undefined =>
  node.kind === 'call' && node.args.length === 0 && namespaceOf(node, prefixes) === FN ? node.name.local : undefined;

export interface Traits {
  /** Whether it could reach anything but the record and what is inside it. */
  looksOutside: boolean;
  callsStem: boolean;
}

/** Throws for what XPath on a record cannot do. `label` names the expression in errors. */
export function checkedForRecords(tree: Expression, prefixes: Prefixes, label: string): Traits {
  const traits = { looksOutside: false, callsStem: false };
  if (callsOnRecord(tree).some((call) => plainCallOf(call, prefixes) === 'last'))
    throw invalidOption(`${label} calls last(), but the number of records is not known while they stream past`);
  visit(tree, (node) => {
    traits.looksOutside ||=
      (node.kind === 'path' && !node.left) || (node.kind === 'step' && !INWARD_AXES.includes(node.axis));
    traits.callsStem ||= plainCallOf(node, prefixes) === 'stem';
    if (node.kind !== 'call' && node.kind !== 'function-reference') return;
    const [namespace, { local }] = [namespaceOf(node, prefixes), node.name];
    if (!Object.values(PREDECLARED).includes(namespace ?? ''))
      throw invalidOption(`${label} calls ${local}(), which is no standard function`);
    if (namespace !== FN) return;
    if (READING_FUNCTIONS.includes(local))
      throw invalidOption(`${label} calls ${local}(), but can see only its record. Use a stylesheet`);
    if (local === 'current') throw invalidOption(`${label} calls current(), which only a stylesheet has`);
    traits.looksOutside ||= OUTWARD_FUNCTIONS.includes(local);
  });
  return traits;
}

export class AdaptedXPath {
  readonly text: string;
  /**
   * The prefixes that only the input declares. Each has a variable, after the variables for the position and the stem.
   */
  readonly inputPrefixes: string[] = [];
  readonly #prefixes: Prefixes;
  readonly #onRecord: Expression[];

  constructor(source: string, prefixes: Prefixes) {
    const tree = parseExpression(source);
    this.#prefixes = prefixes;
    this.#onRecord = callsOnRecord(tree);
    this.text = new Editor(source, (node, editor) =>
      node.kind === 'step' ? this.#step(node, editor) : this.#call(node),
    ).textOf(tree);
  }

  get variables(): string[] {
    return ['position', 'stem', ...this.inputPrefixes.map((prefix) => `prefix-${prefix}`)].map(variable);
  }

  #call(node: Expression): string | undefined {
    const local = plainCallOf(node, this.#prefixes);
    if (local === 'stem') return `string(${variable('stem')})`;
    const isPosition = local === 'position' && this.#onRecord.includes(node);
    return isPosition ? `Q{${PREDECLARED.xs}}integer(${variable('position')})` : undefined;
  }

  #step({ start, axis, test }: Step, editor: Editor): string | undefined {
    if (test.kind !== 'name-test' || test.name.uri !== undefined || axis === 'namespace') return undefined;
    const { prefix, local } = test.name;
    if (prefix === undefined && local === '*') return undefined;
    const inAnyNamespace = editor.asWritten({ start, end: test.start }) + (local === '*' ? '*' : `*:${local}`);
    if (prefix === undefined) {
      const namesakes = `../${axis === 'attribute' ? '@' : ''}*:${local}[name() eq '${local}']`;
      return `${inAnyNamespace}[name() eq '${local}' or not(${namesakes})]`;
    }
    if (prefix === '*' || prefix === 'xml' || Object.hasOwn(this.#prefixes, prefix)) return undefined;
    if (!this.inputPrefixes.includes(prefix)) this.inputPrefixes.push(prefix);
    return `${inAnyNamespace}[namespace-uri() = ${variable(`prefix-${prefix}`)}]`;
  }
}
