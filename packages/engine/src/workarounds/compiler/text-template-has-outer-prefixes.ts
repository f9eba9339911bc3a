// In a text value template, the compiler may overlook a namespace that an element around it declares. It knows them in a
// select attribute.

import type { TreeElement } from '@resultdoc/xml';
import { rewritten } from '../../rewrite/elements.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { templateAsXPath } from '../../rewrite/value-templates.js';
import type { Code } from '../../stylesheet/code.js';
import { instruction, isXsl } from '../../stylesheet/xslt-tree.js';

/** Whether a piece of code has a prefix that the root of its module does not have, or not with that meaning. */
const usesInnerPrefix = ({ text, setting }: Code, { scope }: TreeElement): boolean =>
  Object.entries(setting.namespaces).some(
    ([prefix, uri]) => prefix !== '' && scope.get(prefix) !== uri && text.includes(`${prefix}:`),
  );

const asValueOf: ElementRewrite = (element, context) => {
  const { code, module } = context.stylesheet.entryOf(context.original);
  const affected = [...code.values()].filter(
    (each) => each.purpose.isText && each.trees.length > 0 && usesInnerPrefix(each, module.root),
  );
  if (affected.length === 0 || isXsl(element, 'text')) return undefined;
  const byText = new Map(affected.map((each) => [rewritten(each, context), each]));
  const children = element.children.map((child) => {
    const template = 'text' in child && byText.get(child.text);
    return template
      ? instruction(element, 'value-of', { select: templateAsXPath(template, { ...context, ...template.setting }) })
      : child;
  });
  return { ...element, children };
};

export const textTemplateHasOuterPrefixes: Rule = { name: 'text-template-has-outer-prefixes', elements: [asValueOf] };
