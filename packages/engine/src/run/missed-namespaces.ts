// The commonest mistake in XSLT: the input has xmlns="...", and the stylesheet's names have no namespace, so match nothing.
import type { Compiled } from '../compiled.js';
import type { TaskResult } from '../job.js';
import { ELEMENT, type EngineNode } from '../saxon-types.js';
import { nextNode } from './trees/document-order.js';

/** Enough to get past the envelope of a message, and few enough to cost nothing. */
const NODES_LOOKED_AT = 200;

/** The first element that the stylesheet asks for by name, but in no namespace, while it asks for nothing in the right one. */
function missedElement({ contents }: Compiled, source: EngineNode): EngineNode | undefined {
  let node = nextNode(source, source);
  for (let count = 0; node && count < NODES_LOOKED_AT; count++) {
    if (node.nodeType === ELEMENT && node.namespaceURI) {
      if (!contents.elementNamespaces.includes(node.namespaceURI) && contents.plainElements.includes(node.localName))
        return node;
    }
    node = nextNode(node, source);
  }
  return undefined;
}

/**
 * A stylesheet that has a prefix for the namespace may deal with it in some other way. It gets the warning only if it
 * made nothing.
 */
export function missedNamespaceWarning(
  compiled: Compiled,
  source: EngineNode,
  { documents }: TaskResult,
): string | undefined {
  const { localName, namespaceURI } = missedElement(compiled, source) ?? {};
  if (!namespaceURI) return undefined;
  const { namespaces = {}, sites = [] } = compiled.metadata ?? {};
  const hasPrefix = Object.entries(namespaces).some(([prefix, uri]) => prefix !== '' && uri === namespaceURI);
  const madeNothing = sites.length > 0 && documents.every(({ principal }) => principal);
  if (hasPrefix && !madeNothing) return undefined;
  const cause = `<${localName}> in the input is in the namespace ${namespaceURI}, so "${localName}" in the stylesheet does not match it`;
  return `${cause}. Add xpath-default-namespace="${namespaceURI}" to xsl:stylesheet`;
}
