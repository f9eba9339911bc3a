// The instructions that XSLT 1.0 processors have for more than one result. Unlike xsl:result-document, they also
// work inside a variable.

import { attributeOf, type TreeElement } from '@resultdoc/xml';
import type { ResultSite } from '../../compiled.js';
import type { runtime } from '../../integration/result-documents.js';
import { announcement, asOneItem, serializationTemplates } from '../../integration/result-documents.js';
import { byOutputState } from '../../rewrite/output-state.js';
import { type Context, type ElementRewrite, type Rule, staticError } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { instruction, isXsl, isYes } from '../../stylesheet/xslt-tree.js';

const REDIRECT = [
  'http://xml.apache.org/xalan/redirect',
  'org.apache.xalan.xslt.extensions.Redirect',
  'org.apache.xalan.lib.Redirect',
];

const KINDS = new Map<string, ResultSite['extension'] | 'nothing'>([
  ['Q{http://exslt.org/common}document', 'exsl'],
  ['Q{http://icl.com/saxon}output', 'saxon'],
  ...REDIRECT.map((uri) => [`Q{${uri}}write`, 'redirect'] as const),
  // These keep a file open for more than one write. Here a second write is a repeat, and is reported as one.
  ...REDIRECT.flatMap((uri) => ['open', 'close'].map((local) => [`Q{${uri}}${local}`, 'nothing'] as const)),
]);

export const OUTPUT_EXTENSIONS = [...KINDS.keys()];

const kindOf = ({ uri, local }: TreeElement): ResultSite['extension'] | 'nothing' => KINDS.get(`Q{${uri}}${local}`);

export const isOutputExtension = (element: TreeElement): boolean => kindOf(element) !== undefined;

function hrefExpression(element: TreeElement, context: Context): string {
  const template = ValueTemplate.of('href', context) ?? ValueTemplate.of('file', context);
  const select = attributeOf(element, 'select');
  if (template === undefined && select === undefined)
    throw staticError('XTSE0010', `${element.name} does not say which file it writes`, element, context);
  const written = template?.xpath ?? "''";
  return select === undefined ? written : `(string((${select})[1])[.], ${written})[1]`;
}

function refuseUnsupported(element: TreeElement, context: Context): void {
  const append = ValueTemplate.of('append', context);
  if (append !== undefined && isYes(append.fixed ?? 'yes'))
    throw staticError('XTSE0090', `${element.name} cannot append to a file. Write each file once`, element, context);
  if (attributeOf(element, 'next-in-chain') !== undefined)
    throw staticError('XTSE0090', 'next-in-chain is not supported. Use `chainResolver`', element, context);
}

const outputExtension: ElementRewrite = (whole, context) => {
  const extension = context.extensions.includes(whole.uri) ? kindOf(whole) : undefined;
  if (!extension) return undefined;
  if (extension === 'nothing') return [];
  refuseUnsupported(whole, context);
  const element = { ...whole, children: whole.children.filter((child) => !isXsl(child, 'fallback')) };
  const templates = serializationTemplates(context);
  const open = announcement(context, { href: hrefExpression(element, context), templates, extension });

  const final = instruction(element, 'result-document', { href: `{${open}}` }, [asOneItem(element)]);
  const [token, content] = [ownName('token'), ownName('content')];
  const temporary = [
    instruction(element, 'variable', { name: token, select: open }),
    instruction(element, 'variable', { name: content }, element.children),
    instruction(element, 'sequence', { select: `${runtimeName<typeof runtime>('Write')}($${token}, $${content})` }),
  ];
  return byOutputState(element, [final], temporary);
};

export const exsltDocuments: Rule = {
  name: 'exslt-documents',
  after: ['collations'],
  elements: [outputExtension],
};
