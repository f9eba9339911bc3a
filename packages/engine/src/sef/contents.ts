// What a compiled stylesheet calls and asks for. It is read from the SEF, so it is known for one from elsewhere too.

import type { Contents } from '../compiled.js';
import { RUNTIME_PREFIX } from '../runtime-names.js';
import type { SefNode } from '../saxon-types.js';
import { FN, localOf, READING_ONE_FILE } from '../stylesheet/names.js';
import { templatesOf } from './declarations.js';

const INTERACTIVE = 'Q{http://saxonica.com/ns/interactiveXSLT}';
const INITIAL_TEMPLATE = 'Q{http://www.w3.org/1999/XSL/Transform}initial-template';
/** How a SEF writes the test for an element of one name. */
const ELEMENT_TEST = /NE nQ\{([^}]*)\}([^\s,\]]*)/g;

/** The engine gives a wrong value for some everyday arguments of these. Each has the fewest arguments with which it does. */
const FAULTY = new Map(
  Object.entries({
    0: 'random-number-generator',
    1: 'round-half-to-even serialize id element-with-id idref log10',
    2: 'round format-number format-integer format-date format-dateTime format-time analyze-string',
  }).flatMap(([arity, names]) => names.split(' ').map((name) => [name, Number(arity)] as const)),
);

function isFaulty({ N, name = '', arity, C = [] }: SefNode): boolean {
  const count = N === 'fn' ? C.length : Number(arity);
  return (N === 'fn' || N === 'fnRef') && count >= (FAULTY.get(localOf(name)) ?? Number.POSITIVE_INFINITY);
}

const isRuntimeFunction = (name: string): boolean =>
  name.startsWith(RUNTIME_PREFIX) && /^[A-Z]/.test(name.slice(RUNTIME_PREFIX.length));

/** js:name() is compiled to a call of that member of the window. Undefined for any other node. */
function globalCalledBy({ C: [object, member] = [] }: SefNode): string | undefined {
  return object?.name === `${INTERACTIVE}window` && member?.N === 'str' ? member.val?.split('.')[0] : undefined;
}

const holds = (node: SefNode, test: (node: SefNode) => boolean): boolean =>
  test(node) || (node.C ?? []).some((child) => holds(child, test));

/**
 * Whether a node has the engine read a file whose name is not a constant, and has not passed through a run-time
 * function of ours.
 */
function readsUnseen({ N, name = '', C: [first] = [] }: SefNode): boolean {
  if (N !== 'sourceDoc' && (N !== 'fn' || !READING_ONE_FILE.has(FN + name))) return false;
  const isComputed = (node: SefNode): boolean =>
    ['dot', 'axis', 'root', 'attVal', 'varRef', 'gVarRef', 'ufCall'].includes(node.N);
  return (
    first !== undefined &&
    holds(first, isComputed) &&
    !holds(first, (node) => isRuntimeFunction(globalCalledBy(node) ?? ''))
  );
}

const constants = new WeakMap<SefNode, Set<string>>();

/** The string literals of a stylesheet. */
export function collectConstants(sef: SefNode): Set<string> {
  if (!constants.has(sef)) {
    const found = new Set<string>();
    const waiting = [sef];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (node.N === 'str') found.add(node.val ?? '');
      for (const child of node.C ?? []) waiting.push(child);
    }
    constants.set(sef, found);
  }
  return constants.get(sef) as Set<string>;
}

export function scanContents(sef: SefNode): Contents {
  const called = new Set<string>();
  const functions = new Set<string>();
  const interactive = new Set<string>();
  const namespaces = new Set<string>();
  const plainNames = new Set<string>();
  const faulty = new Set<string>();
  let hasUnseenReads = false;
  const waiting = [sef];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    hasUnseenReads ||= readsUnseen(node);
    const { N, name = '', C = [] } = node;
    const global = globalCalledBy(node);
    if (global !== undefined) called.add(global);
    else if (name.startsWith(INTERACTIVE)) interactive.add(name.slice(INTERACTIVE.length));
    if (isFaulty(node)) faulty.add(localOf(name));
    if (N === 'evaluate') functions.add('xsl:evaluate');
    if (N === 'fn' || N === 'fnRef') functions.add(name.replace('Q{http://www.w3.org/2005/xpath-functions}', ''));
    for (const [, uri, local = ''] of (node.nodeTest ?? node.test ?? '').matchAll(ELEMENT_TEST)) {
      if (uri) namespaces.add(uri);
      else plainNames.add(local);
    }
    for (const child of global === undefined ? C : C.slice(2)) waiting.push(child);
  }
  return {
    runtimeFunctions: [...called].filter(isRuntimeFunction).map((name) => name.slice(RUNTIME_PREFIX.length)),
    globals: [...called].filter((name) => !isRuntimeFunction(name)),
    functions: [...functions],
    faultyFunctions: [...faulty],
    interactive: [...interactive],
    elementNamespaces: [...namespaces],
    plainElements: [...plainNames],
    readsUnseen: hasUnseenReads || (functions.has('transform') && !called.has(`${RUNTIME_PREFIX}Transform`)),
    hasInitialTemplate: templatesOf(sef).some(({ name }) => name === INITIAL_TEMPLATE),
  };
}
