// xsl:namespace-alias holds for a whole stylesheet, and must hold for one package. So it is applied here: a literal result element
// that it affects becomes an xsl:element.

import { ResultDocError } from '@resultdoc/core';
import { attributeOf, type TreeElement, XML_NAMESPACE, type XmlName } from '@resultdoc/xml';
import { stringLiteral } from '../../params.js';
import { asFixedText, joinedItems } from '../../rewrite/value-templates.js';
import { Code } from '../../stylesheet/code.js';
import type { Entry } from '../../stylesheet/model.js';
import { instruction, isXsl, standardAttribute, XSL } from '../../stylesheet/xslt-tree.js';
import { declarationsInOrder, errorAt, locationIn, type Package } from './manifest.js';
import { tokensOf } from './name-tests.js';

/** By the namespace in the stylesheet. */
export type Aliases = ReadonlyMap<string, { prefix: string; uri: string }>;

export function aliasesOf(pack: Package): Aliases {
  function binding(element: TreeElement, name: string): { prefix: string; uri: string } {
    const written = attributeOf(element, name)?.trim();
    const prefix = written === '#default' ? '' : written;
    const uri = new Map([['', ''], ['xml', XML_NAMESPACE], ...element.scope]).get(prefix ?? '#');
    if (prefix === undefined || uri === undefined)
      throw errorAt('XTSE0812', `${name} must be a declared prefix, or #default`, element, pack);
    return { prefix, uri };
  }
  const declarations = declarationsInOrder(pack).filter((element) => isXsl(element, 'namespace-alias'));
  return new Map(
    declarations.map((element) => [binding(element, 'stylesheet-prefix').uri, binding(element, 'result-prefix')]),
  );
}

function excludedAt(entry: Entry | undefined): string[] {
  if (!entry) return [XSL];
  const { scope } = entry.element;
  const own = tokensOf(standardAttribute(entry.element, 'exclude-result-prefixes') ?? '').flatMap((prefix) =>
    prefix === '#all' ? [...scope.values()] : (scope.get(prefix === '#default' ? '' : prefix) ?? []),
  );
  return [...own, ...entry.setting.extensions, ...excludedAt(entry.parent)];
}

/** XPath for the value of an attribute value template. */
function asXPath(template: string, entry: Entry): string {
  const { parts, fault } = new Code(template, { role: 'template', isStatic: false }, entry.setting);
  if (fault)
    throw new ResultDocError(
      'XPST0003',
      `Cannot read "${template}": ${fault.message}`,
      locationIn(entry.module, entry.element),
    );
  const strings = parts.map((part) => {
    if (part.kind === 'fixed') return stringLiteral(part.value);
    const text = part.expression ? template.slice(part.expression.start, part.expression.end) : '';
    return entry.setting.compatible ? `data((${text}))[1]` : joinedItems(text);
  });
  return `string-join((${strings.join(', ')}), '')`;
}

/** `element` is the one of `entry`, with its names linked. */
export function withAliases(element: TreeElement, entry: Entry, aliases: Aliases): TreeElement {
  if (aliases.size === 0 || element.uri === XSL || entry.setting.extensions.includes(element.uri)) return element;
  const targets = [...aliases.values()].map(({ uri }) => uri);
  const isAliased = (uri: string): boolean => aliases.has(uri) || targets.includes(uri);
  if (![element.uri, ...element.scope.values()].some(isAliased)) return element;

  function nameOf({ name, local, uri }: XmlName, isAttribute: boolean): Record<string, string> {
    const alias = isAttribute && uri === '' ? undefined : aliases.get(uri);
    const aliased = alias?.prefix ? `${alias.prefix}:${local}` : local;
    return { name: alias ? aliased : name, namespace: asFixedText(alias?.uri ?? uri) };
  }
  const own = nameOf(element, false);
  const ownPrefix = own.name?.includes(':') ? own.name.split(':')[0] : '';
  const excluded = excludedAt(entry);
  const namespaces = [...element.scope]
    .filter(
      ([prefix, uri]) =>
        uri !== '' && prefix !== ownPrefix && (targets.includes(uri) || !(aliases.has(uri) || excluded.includes(uri))),
    )
    .map(([prefix, uri]) => instruction(element, 'namespace', { name: prefix, select: stringLiteral(uri) }));
  const attributes = element.attributes
    .filter(({ uri }) => uri !== XSL)
    .map((attribute) =>
      instruction(element, 'attribute', { ...nameOf(attribute, true), select: asXPath(attribute.value, entry) }),
    );
  const settings = element.attributes.filter(({ uri }) => uri === XSL).map(({ local, value }) => [local, value]);
  const content = instruction(element, 'sequence', {}, element.children);
  return instruction(element, 'element', { ...Object.fromEntries(settings), ...own }, [
    ...namespaces,
    ...attributes,
    content,
  ]);
}
