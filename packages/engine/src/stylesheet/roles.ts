// Which attributes of a stylesheet hold XPath, and in what form.
import type { TreeElement, XmlAttribute } from '@resultdoc/xml';
import type { Setting } from './setting.js';
import { isXsl, mayBeStatic, XSL } from './xslt-tree.js';

export type Role = 'expression' | 'pattern' | 'template';

const PATTERNS = ['match', 'count', 'from', 'group-starting-with', 'group-ending-with'];
const EXPRESSIONS = [
  ...['select', 'test', 'use', 'group-by', 'group-adjacent', 'value', 'initial-value', 'key', 'xpath'],
  ...['context-item', 'with-params', 'namespace-context', 'for-each-item', 'for-each-source'],
];

const OF_SORTING = ['lang', 'order', 'collation', 'case-order', 'data-type', 'stable'];
/** The attribute value templates of each instruction. xsl:result-document has too many to list. */
const TEMPLATES = new Map(
  Object.entries({
    'analyze-string': ['regex', 'flags'],
    assert: ['error-code'],
    attribute: ['name', 'namespace', 'separator'],
    element: ['name', 'namespace'],
    evaluate: ['base-uri', 'schema-aware'],
    'for-each-group': ['collation'],
    'merge-key': OF_SORTING,
    message: ['terminate', 'error-code'],
    namespace: ['name'],
    number: ['format', 'lang', 'letter-value', 'ordinal', 'start-at', 'grouping-separator', 'grouping-size'],
    'processing-instruction': ['name'],
    sort: OF_SORTING,
    'source-document': ['href'],
    'value-of': ['separator'],
  }),
);
const FIXED_ON_RESULTS = ['use-character-maps', 'validation', 'type', 'default-mode', 'xpath-default-namespace'];

function roleByName(local: string): Role | undefined {
  if (PATTERNS.includes(local)) return 'pattern';
  return EXPRESSIONS.includes(local) ? 'expression' : undefined;
}

/** The role of an attribute of XSLT's own, if it is not a shadow attribute. */
function roleInXslt(local: string, element: TreeElement): Role | undefined {
  if (local === 'use-when') return 'expression';
  if (element.uri !== XSL) return undefined;
  if (element.local === 'result-document') return FIXED_ON_RESULTS.includes(local) ? undefined : 'template';
  return TEMPLATES.get(element.local)?.includes(local) ? 'template' : roleByName(local);
}

export interface Purpose {
  role: Role;
  /** Whether the compiler evaluates it. */
  isStatic: boolean;
  /** Set for a template in a text node. */
  isText?: true;
  /** Set for a shadow attribute whose value is itself XPath. It says when that is evaluated. */
  generates?: 'static' | 'dynamic' | undefined;
}

export function purposeOf({ uri, local }: XmlAttribute, element: TreeElement, setting: Setting): Purpose | undefined {
  if (uri === (element.uri === XSL ? '' : XSL)) {
    const name = local.replace(/^_/, '');
    const role = roleInXslt(name, element);
    const isStatic = name === 'use-when' || (name === 'select' && mayBeStatic(element));
    if (name === local) return role && { role, isStatic };
    return { role: 'template', isStatic: true, generates: role && (isStatic ? 'static' : 'dynamic') };
  }
  if (element.uri === XSL && !isXsl(element, 'result-document')) return undefined;
  const role = setting.extensions.includes(element.uri) ? roleByName(local) : undefined;
  return { role: role ?? 'template', isStatic: false };
}
