// The engine tells a caller neither the href nor the properties of a result, and refuses repeats itself.
import { attributeOf, isElement, type TreeElement, withAttributes, type XmlAttribute } from '@resultdoc/xml';
import type { ResultSite, WrittenAttributes } from '../../compiled.js';
import { hook } from '../../hook-names.js';
import { isSerializationAttribute } from '../../serialize/attributes.js';
import type { Context, ElementRule, FunctionRule } from '../rewrite/context.js';
import { fixedValue, templateToXPath } from '../rewrite/value-templates.js';
import { instruction, isXsl, XSL } from '../xslt-tree.js';
import { FN, XS } from './calls.js';
import { inTemporaryState } from './output-state.js';

function placeOf({ line }: TreeElement, { namespaces, base, module }: Context): Omit<WrittenAttributes, 'attributes'> {
  return { namespaces, base: base.href, module: module.href, line };
}

/** The serialization attributes of an element, by name. Those of other namespaces are extensions. */
export function writtenOn(element: TreeElement, context: Context): WrittenAttributes {
  const attributes: Record<string, string> = {};
  for (const { local, uri, name, value } of element.attributes) {
    if (uri === '' ? isSerializationAttribute(local) : uri !== XSL && !name.startsWith('xml:')) {
      attributes[uri ? `Q{${uri}}${local}` : local] = value;
    }
  }
  return { attributes, ...placeOf(element, context) };
}

/** Records an instruction that makes a result, and gives the call of the hook that announces one. */
export function announcement(
  element: TreeElement,
  context: Context,
  { href, templates, extension }: { href: string; templates: Record<string, string> } & Pick<ResultSite, 'extension'>,
): string {
  const site: ResultSite = { ...placeOf(element, context), attributes: {}, computed: [], extension };
  const values = [String(context.findings.sites.length), href];
  context.findings.sites.push(site);
  for (const [name, template] of Object.entries(templates)) {
    const fixed = fixedValue(template);
    if (fixed !== undefined) site.attributes[name] = fixed;
    else {
      site.computed.push(name);
      values.push(templateToXPath(template, element, context));
    }
  }
  return `${hook('Open')}(${values.join(', ')})`;
}

/** The engine delivers only the first item of a raw result. In a map entry, the whole of it is one item. */
export const asOneItem = (element: TreeElement): TreeElement =>
  instruction(element, 'map-entry', { key: '0' }, element.children);

export const resultDocument: ElementRule = (element, context) => {
  if (!isXsl(element, 'result-document')) return undefined;
  // Here, `version` is the version of XSLT.
  const { version, ...templates } = writtenOn(element, context).attributes;
  const kept: XmlAttribute[] = [];
  let href = "''";
  for (const attribute of element.attributes) {
    // A shadow attribute is a template over static variables, which are in scope at run time too.
    const name = attribute.uri ? '' : attribute.local.replace(/^_/, '');
    if (attribute.local === name && attributeOf(element, `_${name}`) !== undefined) continue;
    if (name === 'href') href = templateToXPath(attribute.value, element, context);
    else if (name === 'output-version') templates.version = attribute.value;
    else if (name !== 'version' && (name === 'format' || isSerializationAttribute(name)))
      templates[name] = attribute.value;
    else kept.push(attribute);
  }
  const changed = { ...element, attributes: kept, children: [asOneItem(element)] };
  return withAttributes(changed, { href: `{${announcement(element, context, { href, templates })}}` });
};

/** The standard has it give nothing when it is called as a function item. */
export const currentOutputUri: FunctionRule = (name, arity) => {
  if (name !== `${FN}current-output-uri` || arity !== 0) return undefined;
  return {
    call: () => `current-output-uri() ! ${hook('OutputUri')}(string(.)) ! ${XS}anyURI(.)`,
    lambda: 'function() { () }',
  };
};

/** The engine lets xsl:result-document run inside xsl:merge-key. In a variable it is XTDE1480, as it should be. */
export const mergeKeyContent: ElementRule = (element) =>
  isXsl(element, 'merge-key') && element.children.some(isElement) ? inTemporaryState(element) : undefined;
