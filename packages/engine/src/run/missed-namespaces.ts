// The commonest mistake in XSLT: the input has xmlns="...", and the stylesheet's names have no namespace, so match nothing.
import type { Compiled } from '../compiled.js';
import type { UnitResult } from '../job.js';
import { ELEMENT, type EngineNode } from '../saxon-types.js';
import { nextNode } from './document-order.js';

/** Enough to get past the envelope of a message, and few enough to cost nothing. */
const NODES_LOOKED_AT = 200;

/** The elements that the paths and patterns of a stylesheet ask for. */
interface NameTests {
  namespaces: Set<string>;
  /** The local names of those in no namespace. */
  plainNames: Set<string>;
}

const known = new WeakMap<Compiled, NameTests>();

function nameTestsOf(compiled: Compiled): NameTests {
  let tests = known.get(compiled);
  if (tests) return tests;
  tests = { namespaces: new Set(), plainNames: new Set() };
  for (const [test] of compiled.sef.matchAll(/"(?:nodeTest|test)":"[^"]*NE [^"]*"/g)) {
    for (const [, uri = '', local = ''] of test.matchAll(/NE nQ\{([^}]*)\}([^\s,\]"]*)/g)) {
      if (uri === '') tests.plainNames.add(local);
      else tests.namespaces.add(uri);
    }
  }
  known.set(compiled, tests);
  return tests;
}

/** The first element that the stylesheet asks for by name, but in no namespace, while it asks for nothing in the right one. */
function missedElement(compiled: Compiled, source: EngineNode): EngineNode | undefined {
  let node = nextNode(source, source);
  for (let count = 0; node && count < NODES_LOOKED_AT; count++) {
    if (node.nodeType === ELEMENT && node.namespaceURI) {
      const { namespaces, plainNames } = nameTestsOf(compiled);
      if (plainNames.has(node.localName) && !namespaces.has(node.namespaceURI)) return node;
    }
    node = nextNode(node, source);
  }
  return undefined;
}

/** A stylesheet that has a prefix for the namespace may deal with it in some other way. It is doubted only if it made nothing. */
export function missedNamespaceWarning(
  compiled: Compiled,
  source: EngineNode,
  { documents }: UnitResult,
): string | undefined {
  const { localName, namespaceURI } = missedElement(compiled, source) ?? {};
  if (!namespaceURI) return undefined;
  const { namespaces = {}, sites = [] } = compiled.facts ?? {};
  const hasPrefix = Object.entries(namespaces).some(([prefix, uri]) => prefix !== '' && uri === namespaceURI);
  const madeNothing = sites.length > 0 && documents.every(({ principal }) => principal);
  if (hasPrefix && !madeNothing) return undefined;
  const cause = `<${localName}> in the input is in the namespace ${namespaceURI}, so "${localName}" in the stylesheet does not match it`;
  return `${cause}. Add xpath-default-namespace="${namespaceURI}" to xsl:stylesheet`;
}
