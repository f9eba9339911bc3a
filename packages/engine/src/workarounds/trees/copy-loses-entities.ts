// A copy of a document keeps its unparsed entities. We hold those beside the engine's tree, so a run-time function must
// be told of the copy.

import { attributeOf } from '@resultdoc/xml';
import { call } from '../../rewrite/calls.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { inheritDtd } from '../../run/trees/documents.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { standard } from '../../stylesheet/names.js';
import { hasAttribute, instructionsAt, isConditional, isXsl } from '../../stylesheet/xslt-tree.js';

type Documents = object | object[] | null;

const runtime = {
  CopiedDocuments(originals: Documents, copies: Documents) {
    const from = [originals ?? []].flat();
    for (const [index, copy] of [copies ?? []].flat().entries()) inheritDtd(from[index] ?? {}, copy);
    return null;
  },
} satisfies RuntimeFunctions;

const OF_ENTITIES = standard('unparsed-entity-uri unparsed-entity-public-id');
const COPYING = standard('copy-of snapshot');

const asksForEntities = ({ allCode }: Stylesheet): boolean => allCode.some((code) => code.callsAny(OF_ENTITIES));

const documentsIn = (items: string): string => `(${items})[. instance of document-node()]`;
const told = (originals: string, copies: string): string =>
  `${runtimeName<typeof runtime>('CopiedDocuments')}(${documentsIn(originals)}, ${documentsIn(copies)}), ${copies}`;

const functions: FunctionRewrite = (name, arity, { stylesheet }) => {
  if (!COPYING.has(name) || arity > 1 || !stylesheet.once(asksForEntities)) return undefined;
  const lambda = `function($items) { let $copies := ${call(name, ['$items'])} return (${told('$items', '$copies')}) }`;
  return { call: ([items = '.']) => call(lambda, [items]) };
};

/** Only in a variable with a type does the copy stay a document of its own. */
const instructions: ElementRewrite = (element, { stylesheet, original }) => {
  if (!isXsl(element, 'copy', 'copy-of') || isConditional(element) || !stylesheet.once(asksForEntities))
    return undefined;
  const parent = stylesheet.entryOf(original).parent?.element;
  if (!parent || !isXsl(parent, 'variable', 'param', 'with-param') || !hasAttribute(parent, 'as')) return undefined;
  const [xsl, name] = [instructionsAt(element), ownName('copies')];
  return [
    xsl('variable', { name, as: 'item()*' }, element),
    xsl('sequence', { select: told(attributeOf(element, 'select') ?? '.', `$${name}`) }),
  ];
};

export const copyLosesEntities: Rule = {
  name: 'copy-loses-entities',
  // It wraps the element, which those rules would then not see.
  after: ['float-gives-wrong-digits', 'lax-validation-is-refused', 'unknown-attribute-is-refused'],
  runtime,
  functions,
  elements: [instructions],
};
