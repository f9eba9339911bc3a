// Each call of the engine prepares the stylesheet anew, which for a small source costs as much as running it. So a
// stylesheet that could not tell the difference gets one more template, which runs it on one source after another.

import type { TreeElement } from '@resultdoc/xml';
import type { Rule } from '../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { DRIVER, runtimeName, TASK_COUNT, TASK_TOKEN } from '../../runtime-names.js';
import type { Code } from '../../stylesheet/code.js';
import type { Entry, Stylesheet } from '../../stylesheet/model.js';
import { localOf, standard, XS } from '../../stylesheet/names.js';
import { hasContent, instructionsAt, isConditional, isXsl } from '../../stylesheet/xslt-tree.js';
import { nextInBatch } from './run-batch.js';

const runtime = { NextUnit: nextInBatch } satisfies RuntimeFunctions;

/**
 * With these elements, a stylesheet could tell that it shares a call. They keep state, read past our run-time
 * functions, or could hide that there is no global context item.
 */
const TELLING_ELEMENTS = ['accumulator', 'catch', 'evaluate', 'global-context-item'];
const TELLING_ATTRIBUTES = ['cache', 'new-each-time', 'memo-function', 'assignable'];
/** These count in any namespace. */
const TELLING_FUNCTIONS = [
  'random-number-generator',
  'function-lookup',
  'transform',
  'evaluate',
  'eval',
  'load-xquery-module',
];

/** What a global variable may call, beside the constructors of types. None of it reads, says or builds anything. */
const PURE =
  standard(`true false not boolean string number concat string-join substring substring-before substring-after
  translate normalize-space lower-case upper-case tokenize replace contains starts-with ends-with count exists empty`);

/**
 * A global variable is evaluated once for all the tasks of a call, so it must give the same each time, and no nodes of
 * its own. The driver evaluates each one first. If one needs the source, that fails, and the tasks then run singly.
 */
function isPure(variable: TreeElement, stylesheet: Stylesheet): boolean {
  // The driver could not name a variable that may be missing.
  if (isConditional(variable) || hasContent(variable)) return false;
  const select = stylesheet.codeOf(variable, 'select');
  return (
    !select ||
    (!select.callsFunctionItem && [...select.functions].every((name) => PURE.has(name) || name.startsWith(XS)))
  );
}

function couldTell({ element }: Entry): boolean {
  return (
    element.attributes.some(({ local }) => TELLING_ATTRIBUTES.includes(local.replace(/^_/, ''))) ||
    isXsl(element, ...TELLING_ELEMENTS)
  );
}

export function canRunInBatches(stylesheet: Stylesheet): boolean {
  const { entries, allCode, declarations, hidesDeclarations } = stylesheet;
  const isTelling = (code: Code): boolean =>
    code.isOpaque || [...code.functions].some((name) => TELLING_FUNCTIONS.includes(localOf(name)));
  if (hidesDeclarations || entries.some(couldTell) || allCode.some(isTelling)) return false;
  return declarations.every((element) => !isXsl(element, 'variable', 'param') || isPure(element, stylesheet));
}

/** For the principal module, whose default mode it takes. A task's principal result is delivered like any other. */
export function makeDriver(root: TreeElement, globals: readonly string[]): TreeElement {
  const xsl = instructionsAt(root);
  // The engine puts the source that it is given first in the order of trees. Asking for this source's ID does the same
  // for it.
  const apply = xsl('apply-templates', { select: `${runtimeName<typeof runtime>('NextUnit')}(.)[generate-id(.)]` });
  const principal = xsl('result-document', { href: `${TASK_TOKEN}{.}` }, xsl('map-entry', { key: '0' }, apply));
  // Left until it is needed, a variable might fail inside a pattern, where an error only means that there is no match.
  const evaluated = xsl('sequence', {
    select: `(${globals.map((name) => `$${name}`).join(', ')})[. instance of function(*) and . instance of node()]`,
  });
  return xsl(
    'template',
    { name: DRIVER, version: '3.0' },
    xsl('param', { name: TASK_COUNT }),
    evaluated,
    xsl('for-each', { select: `0 to Q{http://www.w3.org/2001/XMLSchema}integer($${TASK_COUNT}) - 1` }, principal),
  );
}

export const batchDriver: Rule = { name: 'batch-driver', runtime };
