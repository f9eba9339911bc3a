// Documents that a stylesheet looks up go through our reader. The engine's own knows no DTD, and few encodings.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { spaceArgument } from '../extensions/packages/module-note.js';
import { stringLiteral } from '../params.js';
import { replaceWithLambdas, STATIC_BASE } from '../rewrite/calls.js';
import type { Context, ElementRewrite, FunctionRewrite, Rule } from '../rewrite/rule.js';
import { ValueTemplate } from '../rewrite/value-templates.js';
import type { Author } from '../rewrite/written-names.js';
import { authorArgument, traceAuthor } from '../rewrite/written-names.js';
import { currentHost as host } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { isXslt1 } from '../stylesheet/model.js';
import { isXsl, renamed, without } from '../stylesheet/xslt-tree.js';
import { baseUriOf } from '../workarounds/trees/entity-has-wrong-base-uri.js';
import { confinement } from './confinement.js';

const runtime = {
  Doc: (href: string, base: string, author?: Author) => host().reading.node(href, base, author),
  /** XSLT 1.0 lets document() give nothing for a file that is missing, as xsltproc does. */
  OptionalDoc: (href: string, base: string, author?: Author) =>
    host().reading.node(href, base, author, { mayBeMissing: true }),
  /** For a used package. `space` has its rules for white space, as JSON. */
  PackageDoc: (space: string, href: string, base: string, author?: Author) =>
    host().reading.node(href, base, author, { space }),
  DocAvailable(href: string, base: string, author?: Author) {
    try {
      return host().reading.node(href, base, author) !== null;
    } catch {
      return false;
    }
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

function load(
  uri: string,
  author: string,
  context: Context,
  base = STATIC_BASE,
  name: keyof typeof runtime = 'Doc',
): string {
  const space = spaceArgument(context);
  return `${js(space ? 'PackageDoc' : name)}(${space}string(${uri}), ${base}${author})`;
}

function authorOfAttribute(name: string, { stylesheet, original }: Context): string {
  const code = stylesheet.codeOf(original, name);
  return authorArgument(
    code &&
      traceAuthor(
        code.trees.map((node) => ({ node, code })),
        stylesheet,
      ),
  );
}

/** An input that came as text has no base URI, so it uses the stylesheet's. A node that is in no document does not. */
const baseOfNode = (node: string): string =>
  `string((${baseUriOf(node)}, ${STATIC_BASE}[root(${node}) instance of document-node()])[1])`;
const oneUri = (first: string): string => `data($uri)${first}`;

const documentFunctions: FunctionRewrite = replaceWithLambdas({
  doc: (first, author, context) => ({
    1: `function($uri) { ${oneUri(first)} ! ${load('.', author, context)} }`,
    params: ['xs:string?'],
  }),
  'doc-available': (first, author) => ({
    1: `function($uri) { some $u in ${oneUri(first)} satisfies ${js('DocAvailable')}(string($u), ${STATIC_BASE}${author}) }`,
    params: ['xs:string?'],
  }),
  document: (first, author, context) => {
    const { stylesheet, compatible, rules } = context;
    // A browser runs every stylesheet as XSLT 1.0.
    const name = (compatible && isXslt1(stylesheet)) || rules.includes(confinement) ? 'OptionalDoc' : 'Doc';
    const ownBase = `if ($item instance of node()) then ${baseOfNode('$item')} else ${STATIC_BASE}`;
    return {
      1: `function($uris) { (for $item in $uris, $u in data($item) return ${load('$u', author, context, ownBase, name)})/. }`,
      2: `function($uris, $node) { (data($uris) ! ${load('.', author, context, baseOfNode(`$node${first}`), name)})/. }`,
      params: [undefined, 'node()'],
    };
  },
});

/** The engine refuses these, as it should. */
const isRefused = (element: TreeElement): boolean =>
  attributeOf(element, 'type') !== undefined ||
  attributeOf(element, 'validation')?.trim() === 'strict' ||
  !/^\s*(?:yes|no|true|false|1|0)\s*$/.test(attributeOf(element, 'streamable') ?? 'no');

const ABOUT_READING = ['streamable', 'use-accumulators', 'validation'];

const sourceDocument: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'source-document') || isRefused(element)) return undefined;
  const href = ValueTemplate.of('_href', context) ?? ValueTemplate.of('href', context);
  if (href === undefined) return undefined;
  const loop = renamed(without(element, 'href', ...ABOUT_READING), 'for-each');
  return withAttributes(loop, {
    select: load(href.xpath, authorOfAttribute('href', context) || authorOfAttribute('_href', context), context),
  });
};

const mergeSource: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'merge-source') || isRefused(element)) return undefined;
  const uris = attributeOf(element, 'for-each-source');
  if (uris === undefined || attributeOf(element, 'for-each-item') !== undefined) return undefined;
  // In for-each-item, static-base-uri() overlooks an xml:base.
  const documents = `function($uris as Q{http://www.w3.org/2001/XMLSchema}string*) { $uris ! ${load('.', authorOfAttribute('for-each-source', context), context, stringLiteral(context.base.href))} }((${uris}))`;
  return withAttributes(without(element, 'for-each-source', ...ABOUT_READING), { 'for-each-item': documents });
};

export const documentLookups: Rule = {
  name: 'document-lookups',
  after: ['lax-validation-is-refused'],

  runtime,
  functions: documentFunctions,
  elements: [sourceDocument, mergeSource],
};
