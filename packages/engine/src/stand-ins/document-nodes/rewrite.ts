// At the top of a raw result, the engine adds later text to an xsl:document that ends in text, even past other items.

import { ownName } from '../../hook-names.js';
import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { callsTemplates, holdsAny, instruction, isXsl, useWhenOf } from '../../stylesheet/xslt-tree.js';

/** Built in a variable, the document is closed. That cannot be done if its content needs to be final output. */
const closedDocument: ElementRule = (element) => {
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

export const documentNodes: StandIn = { elements: [closedDocument] };
