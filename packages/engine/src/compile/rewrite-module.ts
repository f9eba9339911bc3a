import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/core/internal';
import {
  attributeOf,
  isElement,
  type TreeElement,
  type TreeNode,
  withAttributes,
  type XmlAttribute,
} from '@resultdoc/xml';
import type { ResultSite, WrittenAttributes } from '../compiled.js';
import { hook, UNESCAPED_END, UNESCAPED_START } from '../hook-names.js';
import { isSerializationAttribute } from '../serialize/attributes.js';
import type { Module } from './modules.js';
import { rewriteTemplate, rewriteXPath, templateToXPath, undoubled } from './rewrite-xpath.js';
import { templateParts } from './xpath-lexer.js';
import { instruction, isYes, type Setting, settingOf, useWhenOf, XSL } from './xslt-tree.js';

const PATTERNS = new Set(['match', 'count', 'from', 'group-starting-with', 'group-ending-with']);
const EXPRESSIONS = new Set([
  ...['select', 'test', 'use', 'group-by', 'group-adjacent', 'value', 'initial-value', 'key', 'xpath'],
  ...['context-item', 'with-params', 'namespace-context', 'for-each-item', 'for-each-source'],
]);

/** What the rewriting of all modules gathers. */
export interface Findings {
  sites: ResultSite[];
  disablesEscaping: boolean;
}

/** The serialization attributes of an element, by name. Those of other namespaces are extensions. */
export function writtenOn(element: TreeElement, setting: Setting, module: Module): WrittenAttributes {
  const attributes: Record<string, string> = {};
  for (const { local, uri, name, value } of element.attributes) {
    if (uri === '' ? isSerializationAttribute(local) : uri !== XSL && !name.startsWith('xml:')) {
      attributes[uri ? `Q{${uri}}${local}` : local] = value;
    }
  }
  return {
    attributes,
    namespaces: setting.namespaces,
    base: setting.base.href,
    module: module.uri.href,
    line: element.line,
  };
}

/** The engine keeps no line for xsl:message, but does for an xsl:if around it. */
function withLine(element: TreeElement): TreeElement {
  return instruction(element, 'if', { test: 'true()' }, [element]);
}

/** The engine lets xsl:result-document run inside xsl:merge-key. In a variable it is XTDE1480, as it should be. */
function inTemporaryState(element: TreeElement): TreeElement {
  const name = 'Q{urn:resultdoc}content';
  const variable = instruction(element, 'variable', { name, as: 'item()*' }, element.children);
  return { ...element, children: [variable, instruction(element, 'sequence', { select: `$${name}` })] };
}

/** Rewrites instructions so that the engine calls our hooks. docs/architecture.md says why. */
export class InstructionRewriter {
  readonly #module: Module;
  readonly #findings: Findings;

  constructor(module: Module, findings: Findings) {
    this.#module = module;
    this.#findings = findings;
  }

  rewrite(element: TreeElement, outer: Setting): TreeElement {
    const setting = settingOf(element, outer);
    const children = element.children.map((child): TreeNode => {
      if (isElement(child)) return this.rewrite(child, setting);
      return 'text' in child && setting.expandsText ? { text: rewriteTemplate(child.text, setting) } : child;
    });
    const local = element.uri === XSL ? element.local : undefined;
    if (local === 'result-document') return this.#resultDocument(element, children, setting);
    if (local === 'source-document') return this.#sourceDocument(element, children, setting);

    const attributes = element.attributes.map((attribute) => ({
      ...attribute,
      value: this.#value(attribute, element, setting),
    }));
    const rewritten = { ...element, attributes, children };
    if (local === 'message' && attributeOf(element, 'terminate')) return withLine(rewritten);
    if (local === 'merge-key' && children.some(isElement)) return inTemporaryState(rewritten);
    const unescaped =
      (local === 'text' || local === 'value-of') && isYes(attributeOf(element, 'disable-output-escaping'));
    return unescaped ? this.#unescaped(rewritten) : rewritten;
  }

  #value({ local, uri, value }: XmlAttribute, element: TreeElement, setting: Setting): string {
    if (element.uri !== XSL) return uri === XSL ? value : rewriteTemplate(value, setting);
    // The compiler evaluates these itself, in a process that has no hooks.
    if (uri !== '' || local === 'use-when' || local.startsWith('_')) return value;
    if (PATTERNS.has(local) || EXPRESSIONS.has(local)) return rewriteXPath(value, setting, PATTERNS.has(local));
    return rewriteTemplate(value, setting);
  }

  #expression(template: string, element: TreeElement, setting: Setting): string {
    const xpath = templateToXPath(template, setting);
    if (xpath !== undefined) return xpath;
    const place = { module: displayName(this.#module.uri), line: element.line };
    throw new ResultDocError('XTSE0350', `The braces in "${template}" do not match`, place);
  }

  /** The hook gets the href and the computed attributes. The map entry lets the whole result come back as one item. */
  #resultDocument(element: TreeElement, children: TreeNode[], setting: Setting): TreeElement {
    const templates = writtenOn(element, setting, this.#module).attributes;
    const kept: XmlAttribute[] = [];
    let href = "''";
    for (const attribute of element.attributes) {
      // A shadow attribute is a template over static variables, which are in scope at run time too.
      const name = attribute.uri ? '' : attribute.local.replace(/^_/, '');
      if (name === 'href') href = this.#expression(attribute.value, element, setting);
      else if (name === 'format' || name === 'output-version' || isSerializationAttribute(name))
        templates[name] = attribute.value;
      else kept.push(attribute);
    }
    const site: ResultSite = { ...writtenOn(element, setting, this.#module), attributes: {}, computed: [] };
    const values = [String(this.#findings.sites.push(site) - 1), href];
    for (const [written, template] of Object.entries(templates)) {
      // Here, `version` is the version of XSLT.
      if (written === 'version') continue;
      const name = written === 'output-version' ? 'version' : written;
      if (templateParts(template)?.every((part) => 'fixed' in part)) site.attributes[name] = undoubled(template);
      else {
        site.computed.push(name);
        values.push(this.#expression(template, element, setting));
      }
    }
    const content = instruction(element, 'map-entry', { key: '0' }, children);
    const changes = { href: `{${hook('Open')}(${values.join(', ')})}`, version: attributeOf(element, 'version') };
    return withAttributes({ ...element, attributes: kept, children: [content] }, changes);
  }

  #sourceDocument(element: TreeElement, children: TreeNode[], setting: Setting): TreeElement {
    const href = attributeOf(element, 'href');
    if (href === undefined) return element;
    const select = `${hook('Doc')}(${this.#expression(href, element, setting)}, string(static-base-uri()))`;
    const dropped = { href: undefined, streamable: undefined, 'use-accumulators': undefined, validation: undefined };
    const loop = { ...instruction(element, 'for-each', {}, children), attributes: element.attributes };
    return withAttributes(loop, { ...dropped, select });
  }

  /** Marks the text for our serializer, but only on its way to a final result, where the attribute applies. */
  #unescaped(element: TreeElement): TreeElement {
    this.#findings.disablesEscaping = true;
    const mark = (text: string): TreeElement => instruction(element, 'value-of', { select: `'${text}'` });
    const plain = withAttributes(element, { 'disable-output-escaping': undefined, 'use-when': undefined });
    const text = instruction(element, 'value-of', { separator: '' }, [
      mark(UNESCAPED_START),
      plain,
      mark(UNESCAPED_END),
    ]);
    // The engine tells temporary output from final only by refusing a result document in it.
    const probe = instruction(element, 'result-document', { href: `{${hook('Probe')}()}` });
    const otherwise = instruction(element, 'catch', { errors: 'Q{http://www.w3.org/2005/xqt-errors}XTDE1480' }, [
      plain,
    ]);
    return instruction(element, 'try', useWhenOf(element), [probe, text, otherwise]);
  }
}
