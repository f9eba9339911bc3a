// The engine tells a caller neither the href nor the properties of a result, and refuses repeats itself.

import { attributeOf, isElement, type TreeElement, withAttributes, type XmlAttribute } from '@resultdoc/xml';
import type { ResultSite, WrittenAttributes } from '../compiled.js';
import { insideEngine } from '../errors/inside-engine.js';
import { call } from '../rewrite/calls.js';
import { inTemporaryState } from '../rewrite/output-state.js';
import type { Context, ElementRewrite, Rule } from '../rewrite/rule.js';
import { ValueTemplate } from '../rewrite/value-templates.js';
import { currentHost as host } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import type { EngineNode } from '../saxon-types.js';
import { isSerializationAttribute } from '../serialize/attributes.js';
import { instruction, isXsl, XSL } from '../stylesheet/xslt-tree.js';

export const runtime = {
  Open(site: number, href: string, ...values: string[]) {
    const { shared, reading, results } = host();
    const parameters = shared.formats.computedParameterDocument(site, values);
    if (parameters) reading.permit(parameters, undefined);
    return insideEngine(() => results.open(site, href, values));
  },
  /** Delivers a result that is made inside a variable. */
  Write(token: string, content: EngineNode) {
    host().results.save(token, [content]);
    return null;
  },
  /** See rewrite/output-state.ts. */
  Probe: () => insideEngine(() => host().results.probe()),
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

export type Templates = Record<string, ValueTemplate>;

/** What is needed to read the serialization attributes of the element that is being rewritten. */
export function settingOfAttributes({
  namespaces,
  base,
  module,
  original,
}: Context): Omit<WrittenAttributes, 'attributes'> {
  return { namespaces, base: base.href, module: module.href, line: original.line };
}

/** The serialization attributes of an element, by name. Attributes in other namespaces are extensions. */
export function serializationAttributesOf({ attributes }: TreeElement): Array<[string, XmlAttribute]> {
  return attributes
    .filter(({ local, uri, name }) =>
      uri === '' ? isSerializationAttribute(local) : uri !== XSL && !name.startsWith('xml:'),
    )
    .map((attribute) => [attribute.uri ? `Q{${attribute.uri}}${attribute.local}` : attribute.local, attribute]);
}

export function serializationTemplates(context: Context): Templates {
  const attributes = serializationAttributesOf(context.original);
  return Object.fromEntries(attributes.map(([name, attribute]) => [name, new ValueTemplate(attribute, context)]));
}

/** Records an instruction that makes a result, and gives the call of the run-time function that announces one. */
export function announcement(
  context: Context,
  { href, templates, extension }: { href: string; templates: Templates } & Pick<ResultSite, 'extension'>,
): string {
  const site: ResultSite = { ...settingOfAttributes(context), attributes: {}, computed: [], extension };
  const values = [String(context.findings.sites.length), href];
  context.findings.sites.push(site);
  for (const [name, template] of Object.entries(templates)) {
    if (template.fixed !== undefined) site.attributes[name] = template.fixed;
    else {
      site.computed.push(name);
      values.push(template.xpath);
    }
  }
  return call(js('Open'), values);
}

/** The engine delivers only the first item of a raw result. In a map entry, the whole of it is one item. */
export const asOneItem = (element: TreeElement): TreeElement =>
  instruction(element, 'map-entry', { key: '0' }, element.children);

const resultDocument: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'result-document')) return undefined;
  // Here, `version` is the version of XSLT.
  const { version, ...templates } = serializationTemplates(context);
  const kept: XmlAttribute[] = [];
  let href = "''";
  for (const attribute of element.attributes) {
    // A shadow attribute is a template over static variables, which are in scope at run time too.
    const name = attribute.uri ? '' : attribute.local.replace(/^_/, '');
    if (attribute.local === name && attributeOf(element, `_${name}`) !== undefined) continue;
    const template = ValueTemplate.of(attribute.name, context) as ValueTemplate;
    if (name === 'href') href = template.xpath;
    else if (name === 'output-version') templates.version = template;
    else if (name !== 'version' && (name === 'format' || isSerializationAttribute(name))) templates[name] = template;
    else kept.push(attribute);
  }
  const changed = { ...element, attributes: kept, children: [asOneItem(element)] };
  return withAttributes(changed, { href: `{${announcement(context, { href, templates })}}` });
};

/** The engine lets xsl:result-document run inside xsl:merge-key. In a variable it is XTDE1480, as it should be. */
const mergeKeyContent: ElementRewrite = (element) =>
  isXsl(element, 'merge-key') && element.children.some(isElement) ? inTemporaryState(element) : undefined;

export const resultDocuments: Rule = {
  name: 'result-documents',
  after: ['lax-validation-is-refused', 'collations'],

  runtime,
  elements: [resultDocument, mergeKeyContent],
};
