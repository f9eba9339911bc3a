// The engine evaluates a local variable at once, even if the branch that is taken never reads it. Stylesheets for Saxon
// rely on the opposite, as with doc() before a test of doc-available(). So an xsl:variable that may go unread keeps its error as its
// value, and reading it raises that. A `let` cannot catch an error, and a recursion would never end, so those become thunks.

import type { TreeElement } from '@resultdoc/xml';
import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import type { OwnFunction } from '../../../rewrite/own-functions.js';
import { ownCall } from '../../../rewrite/own-functions.js';
import type { Editing, ElementRewrite, NodeRewrite, Rule } from '../../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { runtimeName } from '../../../runtime-names.js';
import { saxon } from '../../../saxon.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { ERR } from '../../../stylesheet/names.js';
import { declarationOf } from '../../../stylesheet/positions.js';
import { declaredName, hasAttribute, hasContent, instructionsAt, isXsl } from '../../../stylesheet/xslt-tree.js';
import { readersOf, variableAt } from './readers.js';
import { canBeThunk, FORCE, thunk } from './thunks.js';

const runtime = {
  Raise(name: string, description: string, module: string | null, line: number | null): never {
    throw Object.assign(new (saxon().XError)(description, name), line && { xsltModule: module, xsltLineNr: line });
  },
} satisfies RuntimeFunctions;

const KEY = "'urn:resultdoc:failure'";
const CAUGHT = `map { ${KEY}: [$${ERR}code, $${ERR}description, $${ERR}value, $${ERR}module, $${ERR}line-number] }`;

const READ: OwnFunction = {
  name: 'read',
  cannotFail: true,
  params: { value: 'item()*' },
  body: `if ($value instance of map(*)) then (
      for $error in $value(${KEY})[. instance of array(*)] return
        if (exists($error(3))) then error($error(1), $error(2), $error(3))
        else ${runtimeName<typeof runtime>('Raise')}('Q{' || namespace-uri-from-QName($error(1)) || '}' || local-name-from-QName($error(1)), string($error(2)), $error(4), $error(5)),
      $value)
    else $value`,
};

/** Whether its value calls the function that it is in. Saxon too evaluates such a variable at once if it has a type. */
function recurses(variable: TreeElement, stylesheet: Stylesheet): boolean {
  const code = stylesheet.codeOf(variable, 'select');
  const owner = declarationOf(stylesheet.entryOf(variable)).element;
  if (!code || hasAttribute(variable, 'as') || !isXsl(owner, 'function')) return false;
  return code.functions.has(declaredName(owner) ?? '') && code.trees.every((node) => canBeThunk({ node, code }));
}

const reading: NodeRewrite = (node, { code, context, expression }) => {
  const { stylesheet } = context;
  const variable = variableAt(node, code);
  if (!variable || !stylesheet.once(readersOf).isDeferred(variable)) return undefined;
  const isThunk = 'kind' in variable || recurses(variable, stylesheet);
  return `(${ownCall(isThunk ? FORCE : READ, [expression.asWritten(node)], context)})`;
};

function asThunk(text: string, node: Expression, editing: Editing): string | undefined {
  const { stylesheet, original } = editing.context;
  const readers = stylesheet.once(readersOf);
  const isSelect = isXsl(original, 'variable') && stylesheet.codeOf(original, 'select')?.trees[0] === node;
  const isThunk = isSelect ? readers.isDeferred(original) && recurses(original, stylesheet) : readers.isDeferred(node);
  return isThunk ? thunk(text, node, editing) : undefined;
}

const keepingItsError: ElementRewrite = (element, { stylesheet, original }) => {
  if (!isXsl(element, 'variable') || !stylesheet.once(readersOf).isDeferred(original)) return undefined;
  if (recurses(original, stylesheet)) return undefined;
  const xsl = instructionsAt(element);
  const caught = xsl('catch', { select: CAUGHT });
  const select = hasAttribute(element, 'as') || hasContent(element) ? undefined : attributeOf(element, 'select');
  const attempt =
    select === undefined
      ? xsl('try', {}, element, xsl('sequence', { select: `$${attributeOf(element, 'name')}` }), caught)
      : xsl('try', { select }, caught);
  return withAttributes({ ...element, children: [attempt] }, { select: undefined, as: 'item()*' });
};

export const unreadVariableFails: Rule = {
  name: 'unread-variable-fails',
  isLate: true,
  runtime,
  expressions: reading,
  aroundExpressions: asThunk,
  elements: [keepingItsError],
};
