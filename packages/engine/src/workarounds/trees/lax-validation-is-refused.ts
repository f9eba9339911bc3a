// With no schema there is nothing to validate against, so "lax" is "strip". The engine refuses it.
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { standardAttribute, XSL } from '../../stylesheet/xslt-tree.js';

const withoutValidation: ElementRewrite = (element) => {
  const validation = standardAttribute(element, 'validation')?.trim();
  const isLiteral = element.uri !== XSL;
  if (validation !== 'lax' && !(isLiteral && (validation === 'strip' || validation === 'preserve'))) return undefined;
  // With a type as well, the attribute is an error, which the engine is left to report.
  if (standardAttribute(element, 'type') !== undefined) return undefined;
  const attributes = element.attributes.filter(
    ({ local, uri }) => local !== 'validation' || uri !== (isLiteral ? XSL : ''),
  );
  return { ...element, attributes };
};

export const laxValidationIsRefused: Rule = { name: 'lax-validation-is-refused', elements: [withoutValidation] };
