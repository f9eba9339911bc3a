import { invalidOption, ResultDocError } from '@resultdoc/core';
import { normalizeSpace } from '@resultdoc/xml';
import { Field } from './field.js';
import { buildTree, type Prefixes, testOfStep } from './name-test.js';
import type { XmlRecord } from './record.js';
import type { RecordNeeds } from './xpath/contract.js';
import type { XPathSetting } from './xpath/record-xpath.js';

type Part = (record: XmlRecord, position: number, stem: string) => string;

/** A doubled brace, an expression in braces, plain text, or a lone brace. An expression may hold braces in a string. */
const TOKEN = /\{\{|\}\}|\{((?:Q\{[^{}]*\}|'[^']*'|"[^"]*"|[^{}'"])*)\}|[^{}]+|./gs;

/** What stands in braces is XPath, and perhaps the width of a number, as in `position():04`. */
const WITH_WIDTH = /^(.*?)(?::(\d{1,2}))?$/s;

/** Keeps a value in one segment of a path. The escapes stay in the file's name. */
function asSegment(value: string): string {
  return encodeURIComponent(
    value.replace(/[/\\\p{Cc}]|^\.(?=\.?$)/gu, (character) =>
      character === '.' ? '%2E' : encodeURIComponent(character),
    ),
  );
}

function valueIn(expression: string, written: string | undefined, advice = ''): string {
  if (written && /^\w[\w.-]*$/.test(written)) return written;
  const value = normalizeSpace(written ?? '');
  if (value !== '') return asSegment(value);
  throw new ResultDocError('SXRD0001', `The record has no value for {${expression}} in the name${advice}`);
}

function literalPart(token: string): Part {
  const literal = token
    .replace(/^([{}])\1$/, '$1')
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join('/');
  return () => literal;
}

/** A template such as {@id}/{position():04}.xml, which gives each record its href. */
export class NameTemplate {
  /** The values that the splitter must collect from each record. */
  readonly fields: Field[] = [];
  /** Whether the name tells inputs apart. */
  hasStem = false;
  /** Whether it has a plain `{position()}`. */
  hasPosition = false;
  /** What the expressions need beside their record. */
  readonly needs: RecordNeeds[] = [];
  readonly #parts: Part[] = [];

  static async parse(template: string, setting: XPathSetting): Promise<NameTemplate> {
    if (typeof template !== 'string' || template === '' || /[\p{Cs}\p{Cc}]/u.test(template))
      throw invalidOption('The name template is empty, or holds a control character');
    const name = new NameTemplate();
    for (const [token, written] of template.matchAll(TOKEN)) {
      if (token === '{' || token === '}')
        throw invalidOption(`The name "${template}" has a lone "${token}". Double it for the sign itself`);
      const expression = written?.trim();
      if (expression === undefined) name.#parts.push(literalPart(token));
      else
        name.#parts.push(
          name.#simplePart(expression, setting.prefixes) ?? (await name.#xpathPart(expression, setting)),
        );
    }
    return name;
  }

  private constructor() {}

  href(record: XmlRecord, position: number, stem: string): string {
    let href = '';
    for (const part of this.#parts) href += part(record, position, stem);
    return href;
  }

  /** Compiles an expression that needs no tree of the record. */
  #simplePart(expression: string, prefixes: Prefixes): Part | undefined {
    const [, xpath = '', width] = WITH_WIDTH.exec(expression) ?? [];
    const tree = buildTree(xpath);
    const isPlainCall =
      tree?.kind === 'call' && tree.args.length === 0 && (tree.name.prefix ?? tree.name.uri) === undefined;
    const called = isPlainCall ? tree.name.local : undefined;
    if (called === 'position') {
      this.hasPosition = true;
      return (_, number) => String(number).padStart(Number(width ?? 0), '0');
    }
    if (!tree || width !== undefined) return undefined;
    if (called === 'stem') {
      this.hasStem = true;
      return (_, __, stem) => asSegment(stem);
    }
    if (called === 'name') return ({ name }) => asSegment(name.slice(name.indexOf(':') + 1));

    const field = Field.of(tree, prefixes);
    if (!field) return undefined;
    const index = this.fields.length;
    this.fields.push(field);
    const advice = testOfStep(tree, 'child', prefixes) ? `. If it is an attribute, write {@${expression}}` : '';
    return ({ values }) => valueIn(expression, values[index], advice);
  }

  async #xpathPart(expression: string, setting: XPathSetting): Promise<Part> {
    const { recordXPath } = await import('./xpath/record-xpath.js');
    const xpath = await recordXPath(expression, 'first', `{${expression}} in the name`, setting);
    if (xpath.needs) this.needs.push(xpath.needs);
    this.hasStem ||= xpath.callsStem;
    return (record, position, stem) => valueIn(expression, xpath.on(record, position, stem));
  }
}
