// xsltproc passes over an attribute that an element of XSLT does not have, so stylesheets for it may be full of them.

import type { TreeElement, XmlAttribute } from '@resultdoc/xml';
import { type ElementRewrite, type Rule, warn } from '../../rewrite/rule.js';
import { XSL } from '../../stylesheet/xslt-tree.js';

const STANDARD =
  'default-collation default-mode default-validation exclude-result-prefixes expand-text extension-element-prefixes use-when version xpath-default-namespace';

/** The elements of XSLT 1.0, with all that XSLT 3.0 allows on them. We check xsl:output ourselves. */
const ALLOWED = new Map(
  Object.entries({
    'apply-imports': '',
    'apply-templates': 'select mode',
    attribute: 'name namespace select separator type validation',
    'attribute-set': 'name use-attribute-sets visibility streamable',
    'call-template': 'name',
    choose: '',
    comment: 'select',
    copy: 'select copy-namespaces inherit-namespaces use-attribute-sets type validation',
    'copy-of': 'select copy-accumulators copy-namespaces type validation',
    element: 'name namespace inherit-namespaces use-attribute-sets type validation',
    fallback: '',
    'for-each': 'select',
    if: 'test',
    import: 'href',
    include: 'href',
    key: 'name match use composite collation',
    message: 'select terminate error-code',
    number: 'value select level count from format lang letter-value ordinal start-at grouping-separator grouping-size',
    otherwise: '',
    param: 'name select as required tunnel static',
    'processing-instruction': 'name select',
    sort: 'select lang order collation stable case-order data-type',
    template: 'match name priority mode as visibility',
    text: 'disable-output-escaping',
    'value-of': 'select separator disable-output-escaping',
    variable: 'name select as static visibility',
    when: 'test',
    'with-param': 'name select as tunnel',
  }).map(([local, names]) => [local, `${names} ${STANDARD}`.split(' ')]),
);

/** Whether it is known that an element cannot have this attribute. */
export function isStray({ uri, local }: XmlAttribute, element: TreeElement): boolean {
  const allowed = element.uri === XSL ? ALLOWED.get(element.local) : undefined;
  return allowed !== undefined && uri === '' && !allowed.includes(local.replace(/^_/, ''));
}

const withoutStrays: ElementRewrite = (element, context) => {
  const strays = context.compatible ? element.attributes.filter((attribute) => isStray(attribute, element)) : [];
  if (strays.length === 0) return undefined;
  for (const { name } of strays)
    warn(`xsl:${element.local} has no attribute "${name}". It is ignored, as in xsltproc`, context);
  return { ...element, attributes: element.attributes.filter((attribute) => !strays.includes(attribute)) };
};

export const unknownAttributeIsRefused: Rule = { name: 'unknown-attribute-is-refused', elements: [withoutStrays] };
