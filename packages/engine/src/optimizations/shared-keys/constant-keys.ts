// The engine builds the index of a key anew in each transformation, even for a document that we keep. An index may serve
// the next transformation if nothing that differs between them can reach the key. indexes.ts does the sharing.

import { isElement, type TreeElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import type { Binder, Code } from '../../stylesheet/code.js';
import { PURE_NAMESPACES } from '../../stylesheet/effects.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { namespaceOf, standard } from '../../stylesheet/names.js';
import { callsTemplates, holdsAny, isXsl } from '../../stylesheet/xslt-tree.js';

const CONSTANT_CALLS = standard('true false');
const OF_THE_TRANSFORMATION =
  standard(`function-lookup transform accumulator-before accumulator-after random-number-generator
  current-dateTime current-date current-time current-output-uri current-group current-grouping-key`);

function isConstant(variable: TreeElement, stylesheet: Stylesheet): boolean {
  const all = stylesheet.codeIn(variable).filter(({ purpose }) => !purpose.isStatic || purpose.generates);
  const isLiteral = (tree: Expression, code: Code): boolean =>
    tree.kind === 'literal' ||
    (tree.kind === 'group' && !tree.content) ||
    (tree.kind === 'call' && code.callsAny(CONSTANT_CALLS) && tree.args.length === 0);
  return (
    !variable.children.some(isElement) &&
    all.every((code) => !code.isOpaque && code.trees.every((tree) => isLiteral(tree, code)))
  );
}

const runsUnseenCode = (element: TreeElement): boolean =>
  element.attributes.some(({ local }) => local.endsWith('use-attribute-sets')) ||
  callsTemplates(element) ||
  isXsl(element, 'evaluate');

/** Whether each xsl:key gives a document the same index whatever the source is. It may say no where the answer is yes. */
export function hasConstantKeys(stylesheet: Stylesheet): boolean {
  if (stylesheet.hidesDeclarations) return false;
  const isVarying = (binder: Binder): boolean =>
    binder.kind === 'global' &&
    !stylesheet.declared('variable', binder.name).every((each) => isConstant(each, stylesheet));
  // The set grows while it is read, by the functions that are called.
  const reached = new Set(stylesheet.declarations.filter((element) => isXsl(element, 'key')));
  for (const declaration of reached) {
    if (holdsAny(declaration, runsUnseenCode)) return false;
    for (const code of stylesheet.codeIn(declaration)) {
      if (code.isOpaque || code.callsAny(OF_THE_TRANSFORMATION) || [...code.binders.values()].some(isVarying))
        return false;
      for (const name of code.functions) {
        const declared = stylesheet.declared('function', name);
        if (declared.length === 0 && !PURE_NAMESPACES.has(namespaceOf(name))) return false;
        for (const each of declared) reached.add(each);
      }
    }
  }
  return true;
}
