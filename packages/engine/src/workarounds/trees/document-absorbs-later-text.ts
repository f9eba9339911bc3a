// At the top of a raw result, the engine adds later text to a new document that ends in text, even past other items. So a principal
// result is built as one document wherever it can be. For the others, a document is built in a variable first, which closes it.

import type { TreeElement } from '@resultdoc/xml';
import { attributeOf } from '@resultdoc/xml';
import { stepsOf, unfiltered } from '@resultdoc/xpath';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ownName } from '../../runtime-names.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { FN } from '../../stylesheet/names.js';
import { receiverOf } from '../../stylesheet/positions.js';
import { callsTemplates, hasAttribute, holdsAny, instruction, isXsl, useWhenOf } from '../../stylesheet/xslt-tree.js';

const isForSequence = (output: TreeElement): boolean =>
  hasAttribute(output, 'item-separator', 'build-tree', 'parameter-document') ||
  attributeOf(output, 'method')?.trim() === 'adaptive';

const asksForSequence = ({ declarations }: Stylesheet): boolean =>
  declarations.some((element) => isXsl(element, 'output') && isForSequence(element));

function mayCopyDocumentToResult(element: TreeElement, stylesheet: Stylesheet): boolean {
  const callsCopy = isXsl(element, 'sequence') && stylesheet.codeOf(element, 'select')?.functions.has(`${FN}copy-of`);
  const receiver = receiverOf(stylesheet.entryOf(element))?.element;
  return (
    (isXsl(element, 'copy', 'copy-of') || callsCopy === true) && !!receiver && isXsl(receiver, 'template', 'function')
  );
}

/** Whether it selects by name, and so no document. */
function selectsByName(element: TreeElement, stylesheet: Stylesheet): boolean {
  const [select] = stylesheet.codeOf(element, 'select')?.trees ?? [];
  const last = select && stepsOf(select).at(-1);
  const step = last && unfiltered(last);
  return step?.kind === 'step' && step.test.kind === 'name-test';
}

/** If so, the principal result can be raw. The engine takes quadratic time for a document with many elements at its top. */
export const makesNoDocuments = (stylesheet: Stylesheet): boolean =>
  !stylesheet.hidesDeclarations &&
  !stylesheet.entries.some(
    ({ element }) =>
      isXsl(element, 'document', 'evaluate') ||
      (isXsl(element, 'mode') && hasAttribute(element, 'on-no-match')) ||
      (mayCopyDocumentToResult(element, stylesheet) && !selectsByName(element, stylesheet)),
  );

/** That cannot be done if its content needs to be final output. */
const closedDocument: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  // A variable makes a second copy, so only a stylesheet that asks for a sequence gets one.
  const isCopy =
    isXsl(element, 'copy', 'copy-of', 'sequence') &&
    stylesheet.once(asksForSequence) &&
    mayCopyDocumentToResult(original, stylesheet);
  if (!isCopy && !isXsl(element, 'document')) return undefined;
  const needsFinalOutput = holdsAny(
    element,
    (inner) => callsTemplates(inner) || isXsl(inner, 'result-document', 'try'),
  );
  if (needsFinalOutput) return undefined;
  const name = ownName('document');
  const variable = instruction(element, 'variable', { name, as: 'item()*' }, [element]);
  const sequence = instruction(element, 'sequence', { select: `$${name}` });
  return instruction(element, 'if', { test: 'true()', ...useWhenOf(element) }, [variable, sequence]);
};

export const documentAbsorbsLaterText: Rule = {
  name: 'document-absorbs-later-text',
  // It wraps the element, which those rules would then not see.
  after: ['lax-validation-is-refused', 'copy-loses-entities', 'inherit-namespaces-is-ignored'],
  elements: [closedDocument],
};
