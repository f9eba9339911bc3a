// At the top of a raw result, the engine adds later text to an xsl:document that ends in text, even past other items.

import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ownName } from '../../runtime-names.js';
import { callsTemplates, holdsAny, instruction, isXsl, useWhenOf } from '../../stylesheet/xslt-tree.js';

/** Built in a variable, the document is closed. That cannot be done if its content needs to be final output. */
const closedDocument: ElementRewrite = (element) => {
  if (!isXsl(element, 'document')) return undefined;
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
  // It wraps the element, which that rule would then not see.
  after: ['lax-validation-is-refused'],
  elements: [closedDocument],
};
