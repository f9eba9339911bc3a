// Each call of the engine prepares the stylesheet anew, which for a small source costs as much as running it. So a
// stylesheet that could not tell the difference gets one more template, which runs it on one source after another.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { DRIVER, hook, UNIT_COUNT, UNIT_TOKEN } from '../hook-names.js';
import type { Module } from './modules.js';
import { holdsAny, instruction, isXsl, textsOf } from './xslt-tree.js';

/**
 * With these elements, a stylesheet could tell that it shares a call. They keep state, read past our hooks, or could
 * hide that there is no global context item.
 */
const TELLING_ELEMENTS = ['accumulator', 'catch', 'evaluate', 'global-context-item', 'package', 'use-package'];
const TELLING_ATTRIBUTES = /^_?(?:cache|new-each-time|memo-function|assignable)$/;
const TELLING_FUNCTIONS =
  /\b(?:random-number-generator|function-lookup|transform|evaluate|eval|load-xquery-module)\s*[(#]/;

/** What may stand before a parenthesis in a global variable. None of it reads, says or builds anything. */
const PURE = new Set(
  `true false not boolean string number concat string-join substring substring-before substring-after translate
   normalize-space lower-case upper-case tokenize replace contains starts-with ends-with count exists empty
   if then else and or in return to eq ne div mod`.split(/\s+/),
);

/**
 * A global variable is evaluated once for all the units of a call, so it must give the same each time, and no nodes of its
 * own. The driver evaluates each one first. If one needs the source, that fails, and the units then run singly.
 */
function isPure(variable: TreeElement): boolean {
  // The driver could not name a variable that may be missing.
  if (['use-when', '_use-when', '_name'].some((name) => attributeOf(variable, name) !== undefined)) return false;
  const hasContent = variable.children.some(
    (child) => isElement(child) || ('text' in child && child.text.trim() !== ''),
  );
  if (hasContent || attributeOf(variable, '_select') !== undefined) return false;
  const select = attributeOf(variable, 'select') ?? '';
  if (select.includes('(:')) return false;
  const called = select.replace(/'[^']*'|"[^"]*"/g, '0').matchAll(/([\p{L}\p{N}_.:}-]+)\s*[(#]/gu);
  return [...called].every(([, name = '']) => PURE.has(name) || /^xsd?:[a-zA-Z]+$/.test(name));
}

function couldTell(element: TreeElement): boolean {
  return (
    element.attributes.some(({ local }) => TELLING_ATTRIBUTES.test(local)) ||
    textsOf(element).some((text) => TELLING_FUNCTIONS.test(text)) ||
    isXsl(element, ...TELLING_ELEMENTS)
  );
}

export function canRunMany(modules: Module[]): boolean {
  return modules.every(
    ({ root }) =>
      !holdsAny(root, couldTell) && root.children.every((child) => !isXsl(child, 'variable', 'param') || isPure(child)),
  );
}

/** For the principal module, whose default mode it takes. A unit's principal result is delivered like any other. */
export function driverFor(root: TreeElement, globals: readonly string[]): TreeElement {
  const xsl = (local: string, attributes: Record<string, string>, ...children: TreeElement[]): TreeElement =>
    instruction(root, local, attributes, children);
  // The engine puts the source that it is given first in the order of trees. Asking for this source's ID does the same
  // for it.
  const apply = xsl('apply-templates', { select: `${hook('NextUnit')}(.)[generate-id(.)]` });
  const principal = xsl('result-document', { href: `${UNIT_TOKEN}{.}` }, xsl('map-entry', { key: '0' }, apply));
  // Left until it is needed, a variable might fail inside a pattern, where an error only means that there is no match.
  const evaluated = xsl('sequence', {
    select: `(${globals.map((name) => `$${name}`).join(', ')})[. instance of function(*) and . instance of node()]`,
  });
  return xsl(
    'template',
    { name: DRIVER, version: '3.0' },
    xsl('param', { name: UNIT_COUNT }),
    evaluated,
    xsl('for-each', { select: `0 to Q{http://www.w3.org/2001/XMLSchema}integer($${UNIT_COUNT}) - 1` }, principal),
  );
}
