// For each node that the engine adds at the top of a temporary tree, it goes through those that are there. Inside an element it
// does not. So a variable that is filled by a loop is built as an element, whose children then move to a document.
import { ResultDocError } from '@resultdoc/core';
import { attributeOf, isElement, type TreeElement, withAttributes } from '@resultdoc/xml';
import { insideEngine } from '../errors/inside-engine.js';
import { STATIC_BASE } from '../rewrite/calls.js';
import type { ElementRewrite, Rule } from '../rewrite/rule.js';
import { fragmentOf } from '../run/trees/fragments.js';
import { ownName, type RuntimeFunctions, runtimeName } from '../runtime-names.js';
import type { EngineDocument, EngineNode } from '../saxon-types.js';
import { longSequencesOf } from '../stylesheet/long-sequences.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { hasAttribute, instruction, isXsl } from '../stylesheet/xslt-tree.js';

const runtime = {
  AsDocument(wrapper: EngineNode, base: string): EngineDocument {
    if (wrapper.attributes.length === 0) return fragmentOf(wrapper, base);
    return insideEngine(() => {
      throw new ResultDocError('XTDE0420', 'An attribute or a namespace cannot stand at the top of a document');
    });
  },
} satisfies RuntimeFunctions;

const LOOPS = ['for-each', 'for-each-group', 'iterate'];
const PASSING_ON = ['if', 'choose', 'when', 'otherwise', ...LOOPS];

const makesElements = (element: TreeElement): boolean =>
  !isXsl(element) ||
  isXsl(element, 'element', 'copy', 'copy-of', 'sequence') ||
  (isXsl(element, ...PASSING_ON) && element.children.filter(isElement).some(makesElements));

/** A guess at whether an instruction gives an element for each record of a long list. */
function givesMany(element: TreeElement, stylesheet: Stylesheet): boolean {
  const [select] = (isXsl(element) && stylesheet.codeOf(element, 'select')?.trees) || [];
  const isLong = select !== undefined && stylesheet.once(longSequencesOf).has(select);
  if (isLong && isXsl(element, ...LOOPS) && makesElements(element)) return true;
  if (isXsl(element, 'copy-of', 'sequence', 'perform-sort')) return isLong && select.kind !== 'variable';
  if (isXsl(element, 'apply-templates')) return isLong && select.kind === 'path';
  return (
    isXsl(element, ...PASSING_ON) && element.children.some((child) => isElement(child) && givesMany(child, stylesheet))
  );
}

function throughElement(variable: TreeElement): TreeElement {
  const name = ownName('wrapper');
  const wrapper = instruction(variable, 'element', { name: 'w', namespace: '' }, variable.children);
  const children = [
    instruction(variable, 'variable', { name, as: 'item()*' }, [wrapper]),
    instruction(variable, 'sequence', {
      select: `${runtimeName<typeof runtime>('AsDocument')}($${name}, ${STATIC_BASE})`,
    }),
  ];
  return withAttributes({ ...variable, children }, { as: 'document-node()' });
}

const variables: ElementRewrite = (element, { stylesheet, original }) => {
  if (!isXsl(element, 'variable', 'with-param') || element.local !== original.local) return undefined;
  if (
    hasAttribute(original, 'as', 'select') ||
    !original.children.some((child) => isElement(child) && givesMany(child, stylesheet))
  )
    return undefined;
  if (!hasAttribute(element, 'as')) return throughElement(element);
  const [first, ...rest] = element.children;
  const isRanked = first && isXsl(first, 'variable') && attributeOf(first, 'name') === ownName('tree');
  return isRanked ? { ...element, children: [throughElement(first), ...rest] } : undefined;
};

export const wideTrees: Rule = {
  name: 'wide-trees',
  // That rule moves the content to a variable of its own.
  after: ['trees-are-out-of-order'],
  runtime,
  elements: [variables],
};
