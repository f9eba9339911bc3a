// At the top of a raw result, the engine adds later text to a new document that ends in text, even past other items. So a principal
// result is built as one document wherever it can be. For the others, a document is built in a variable first, which closes it.

import type { TreeElement } from '@resultdoc/xml';
import { attributeOf } from '@resultdoc/xml';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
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

/** A variable makes a second copy, so only a stylesheet that asks for a sequence gets one. */
function mayCopyDocumentToResult({ stylesheet, original }: Context): boolean {
  if (!stylesheet.once(asksForSequence)) return false;
  const callsCopy = isXsl(original, 'sequence') && stylesheet.codeOf(original, 'select')?.functions.has(`${FN}copy-of`);
  const receiver = receiverOf(stylesheet.entryOf(original))?.element;
  return (
    (isXsl(original, 'copy', 'copy-of') || callsCopy === true) && !!receiver && isXsl(receiver, 'template', 'function')
  );
}

/** That cannot be done if its content needs to be final output. */
const closedDocument: ElementRewrite = (element, context) => {
  const isCopy = isXsl(element, 'copy', 'copy-of', 'sequence') && mayCopyDocumentToResult(context);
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
