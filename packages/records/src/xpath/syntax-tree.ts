// Adapts an XPath to records, by changing its syntax tree, which is XQueryX.
import type { Document, Element } from '@xmldom/xmldom';

const XQUERYX = 'http://www.w3.org/2005/XQueryX';
const INWARD_AXES = ['child', 'attribute', 'self', 'descendant', 'descendant-or-self'];
const OUTWARD_FUNCTIONS = ['root', 'id', 'idref', 'lang', 'path', 'function-lookup'];

const all = (tree: Element, name: string): Element[] => [...tree.getElementsByTagNameNS(XQUERYX, name)];

const hasNoNamespace = (name: Element): boolean =>
  !name.getAttributeNS(XQUERYX, 'prefix') && !name.hasAttributeNS(XQUERYX, 'URI');

function create(document: Document, name: string, ...children: Array<Element | string>): Element {
  const element = document.createElementNS(XQUERYX, `xqx:${name}`);
  for (const child of children) element.appendChild(typeof child === 'string' ? document.createTextNode(child) : child);
  return element;
}

/** Inside a predicate, and after a step, position() is not that of the record. */
function hasOwnFocus(call: Element): boolean {
  for (let node = call; node.parentNode; node = node.parentNode as Element) {
    const parent = node.parentNode as Element;
    if (parent.localName?.startsWith('predicate')) return true;
    if (/^(?:path|simpleMap)Expr$/.test(parent.localName ?? '') && node !== parent.firstChild) return true;
  }
  return false;
}

function callsOf(tree: Element, name: string): Element[] {
  return all(tree, 'functionCallExpr').filter(({ firstChild, lastChild }) => {
    const prefix = (firstChild as Element).getAttributeNS(XQUERYX, 'prefix');
    return firstChild?.textContent === name && (prefix === '' || prefix === 'fn') && !lastChild?.firstChild;
  });
}

/** Lets a name with no prefix match in any namespace, and turns position() and stem() into variables. */
export function adapt(tree: Element): void {
  const document = tree.ownerDocument as Document;
  for (const test of all(tree, 'nameTest').filter(hasNoNamespace)) {
    const local = create(document, 'NCName', test.textContent ?? '');
    test.parentNode?.replaceChild(create(document, 'Wildcard', create(document, 'star'), local), test);
  }
  const calls = [...callsOf(tree, 'position').filter((call) => !hasOwnFocus(call)), ...callsOf(tree, 'stem')];
  for (const call of calls) {
    const name = create(document, 'name', `record-${call.firstChild?.textContent}`);
    name.setAttributeNS(XQUERYX, 'xqx:prefix', '');
    call.parentNode?.replaceChild(create(document, 'varRef', name), call);
  }
}

export const callsStem = (tree: Element): boolean => callsOf(tree, 'stem').length > 0;

export const asksForLast = (tree: Element): boolean => callsOf(tree, 'last').some((call) => !hasOwnFocus(call));

/** Whether the expression could reach anything but the record and what is inside it. */
export function looksOutside(tree: Element): boolean {
  return (
    all(tree, 'rootExpr').length > 0 ||
    all(tree, 'xpathAxis').some(({ textContent }) => !INWARD_AXES.includes(textContent ?? '')) ||
    [...all(tree, 'functionName'), ...all(tree, 'EQName')].some(({ textContent }) =>
      OUTWARD_FUNCTIONS.includes(textContent ?? ''),
    )
  );
}
