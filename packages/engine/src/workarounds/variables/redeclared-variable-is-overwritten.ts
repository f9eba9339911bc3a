// The compiler gives the variables of an expression the slots after those of XSLT's local variables, but counts those by their
// names. So where one hides another of the same name, a `for` or a `let` overwrites the last. Each such variable gets a name of its own.

import type { TreeElement } from '@resultdoc/xml';
import { isElement, withAttributes } from '@resultdoc/xml';
import { Editor } from '@resultdoc/xpath';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { REDECLARED } from '../../runtime-names.js';
import type { Code } from '../../stylesheet/code.js';
import type { Entry } from '../../stylesheet/model.js';
import { Stylesheet } from '../../stylesheet/model.js';
import { localOf } from '../../stylesheet/names.js';
import { declaredName, isConditional, isXsl, XSL } from '../../stylesheet/xslt-tree.js';

const isLocal = (element: TreeElement): boolean => isXsl(element, 'variable', 'param');

function redeclares({ children }: TreeElement, outer: ReadonlySet<string | undefined>): boolean {
  const names = new Set(outer);
  return children.filter(isElement).some((child) => {
    if (redeclares(child, names)) return true;
    if (!isLocal(child)) return false;
    const isKnown = names.has(declaredName(child));
    names.add(declaredName(child));
    return isKnown;
  });
}

/** The parameter of an xsl:iterate that an xsl:with-param sets. */
function paramSetBy({ element, parent }: Entry): TreeElement | undefined {
  if (!isXsl(element, 'with-param') || !parent || !isXsl(parent.element, 'next-iteration')) return undefined;
  let loop: Entry | undefined = parent;
  while (loop && !isXsl(loop.element, 'iterate')) loop = loop.parent;
  return loop?.element.children
    .filter(isElement)
    .find((each) => isXsl(each, 'param') && declaredName(each) === declaredName(element));
}

/** Two parameters of one name are an error, which the compiler is to report. */
function hidesAnother({ element, parent, setting }: Entry): boolean {
  const hidden = isLocal(element)
    ? setting.locals.findLast(({ name }) => name === declaredName(element))?.element
    : undefined;
  if (!hidden || isConditional(element)) return false;
  return element.local === 'variable' || !parent?.element.children.includes(hidden);
}

/** Other rules write variables too, so this makes a model of the declaration as they have left it. */
const withOwnNames: ElementRewrite = (declaration, { stylesheet, original }) => {
  const { parent, module } = stylesheet.entryOf(original);
  if (parent?.parent || declaration.uri !== XSL || !redeclares(declaration, new Set())) return undefined;
  const model = new Stylesheet([{ ...module, root: { ...module.root, children: [declaration] } }]);
  if (model.allCode.some(({ isOpaque }) => isOpaque)) return undefined;
  const names = new Map(
    model.entries
      .filter(hidesAnother)
      .map(({ element }, index) => [element, `Q{${REDECLARED}${index}}${localOf(declaredName(element) ?? '')}`]),
  );
  function textOf(code: Code): string {
    const editor = new Editor(code.text, (node) => {
      const binder = code.binders.get(node);
      return binder?.kind === 'local' && names.has(binder.element) ? `$${names.get(binder.element)}` : undefined;
    });
    return editor.around({ start: 0, end: code.text.length }, code.trees);
  }
  function rename(element: TreeElement): TreeElement {
    const entry = model.entryOf(element);
    const { code } = entry;
    const attributes = element.attributes.map((each) =>
      code.has(each) ? { ...each, value: textOf(code.get(each) as Code) } : each,
    );
    const children = element.children.map((child) => {
      if (isElement(child)) return rename(child);
      return code.has(child) ? { text: textOf(code.get(child) as Code) } : child;
    });
    const name = names.get(paramSetBy(entry) ?? element);
    return withAttributes({ ...element, attributes, children }, name ? { name } : {});
  }
  return rename(declaration);
};

export const redeclaredVariableIsOverwritten: Rule = {
  name: 'redeclared-variable-is-overwritten',
  isLate: true,
  after: ['unread-variable-fails'],
  elements: [withOwnNames],
};
