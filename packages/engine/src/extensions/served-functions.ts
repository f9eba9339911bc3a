// The user's JavaScript may serve a namespace that a stylesheet already uses, such as that of a Java class. Each function that is
// called there is declared as an xsl:function, so the compiler, function-lookup() and xsl:evaluate all know of it.
import { isElement, type TreeElement } from '@resultdoc/xml';
import { Editor, visit } from '@resultdoc/xpath';
import { expandName } from '../params.js';
import { call } from '../rewrite/calls.js';
import { GLOBAL_JS, servedGlobal } from '../runtime-names.js';
import { Code } from '../stylesheet/code.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { standard } from '../stylesheet/names.js';
import { purposeOf } from '../stylesheet/roles.js';
import { deriveSetting, type Setting } from '../stylesheet/setting.js';
import { instructionsAt } from '../stylesheet/xslt-tree.js';
import { paramsOf } from './exslt/user-functions.js';

const ASKING = standard('function-available');

/** A static expression cannot see an xsl:function, so its questions about the served ones are answered here. */
export function withStaticAnswers(element: TreeElement, outer: Setting, served: readonly string[]): TreeElement {
  const setting = deriveSetting(element, outer);
  function answered(code: Code): string {
    const editor = new Editor(code.text, (node) => {
      const [name] = node.kind === 'call' && code.isCallOf(node, ASKING) ? node.args : [];
      return name?.kind === 'literal' && served.includes(expandName(name.value, setting.namespaces) ?? '')
        ? 'true()'
        : undefined;
    });
    return editor.around({ start: 0, end: code.text.length }, code.trees);
  }
  const attributes = element.attributes.map((attribute) => {
    const purpose = purposeOf(attribute, element, setting);
    return purpose?.isStatic
      ? { ...attribute, value: answered(new Code(attribute.value, purpose, setting)) }
      : attribute;
  });
  const children = element.children.map((child) =>
    isElement(child) ? withStaticAnswers(child, setting, served) : child,
  );
  return { ...element, attributes, children };
}

/** One for each name and arity that is used, and that the stylesheet does not declare itself. */
export function servedDeclarations(stylesheet: Stylesheet, served: readonly string[]): TreeElement[] {
  const xsl = instructionsAt(stylesheet.principal.root);
  const declarations = new Map<string, TreeElement>();
  function declare(name: string, arity: number): void {
    if (!served.includes(name) || stylesheet.declared('function', name).some((own) => paramsOf(own).length === arity))
      return;
    const params = Array.from({ length: arity }, (_, index) => `argument${index}`);
    const select = call(
      GLOBAL_JS + servedGlobal(name),
      params.map((param) => `$${param}`),
    );
    const body = [...params.map((param) => xsl('param', { name: param })), xsl('sequence', { select })];
    declarations.set(`${name}#${arity}`, xsl('function', { name, visibility: 'public' }, ...body));
  }
  for (const code of stylesheet.allCode)
    for (const tree of code.trees)
      visit(tree, (node) => {
        if (node.kind === 'call') declare(code.functionName(node.name) ?? '', node.args.length);
        if (node.kind === 'function-reference') declare(code.functionName(node.name) ?? '', node.arity);
      });
  return [...declarations.values()];
}
