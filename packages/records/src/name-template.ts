import { ResultDocError } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core/internal';
import { normalizeSpace } from '@resultdoc/xml';
import { Field } from './field.js';
import type { Prefixes } from './name-test.js';
import type { XmlRecord } from './splitter.js';

type Part = (record: XmlRecord, position: number, stem: string) => string;

const FORMS = '{@id}, {child/path}, {child/@id}, {../@id}, {.}, {name()}, {stem()}, {position()} or {position():04}';

/** Keeps a value in one segment of a path. The escapes stay in the file's name. */
function asSegment(value: string): string {
  return encodeURIComponent(
    value.replace(/[/\\\p{Cc}]|^\.(?=\.?$)/gu, (character) =>
      character === '.' ? '%2E' : encodeURIComponent(character),
    ),
  );
}

/** A template such as {@id}/{position():04}.xml, which gives each record its href. */
export class NameTemplate {
  /** The values that the splitter must collect from each record. */
  readonly fields: Field[] = [];
  /** Whether the name tells inputs apart. */
  hasStem = false;
  readonly #parts: Part[] = [];

  constructor(template: string, prefixes: Prefixes = {}) {
    if (template === '' || /[\p{Cs}\p{Cc}]/u.test(template))
      throw invalidOption('The name template is empty, or holds a control character');
    for (const [token, expression] of template.matchAll(/\{\{|\}\}|\{((?:Q\{[^{}]*\}|[^{}])*)\}|[^{}]+|./gs)) {
      if (token === '{' || token === '}')
        throw invalidOption(`The name "${template}" has a lone "${token}". Double it for the sign itself`);
      if (expression !== undefined) this.#parts.push(this.#part(expression.trim(), prefixes));
      else {
        const literal = token
          .replace(/^([{}])\1$/, '$1')
          .split(/[/\\]/)
          .map(encodeURIComponent)
          .join('/');
        this.#parts.push(() => literal);
      }
    }
  }

  href(record: XmlRecord, position: number, stem: string): string {
    let href = '';
    for (const part of this.#parts) href += part(record, position, stem);
    return href;
  }

  #part(expression: string, prefixes: Prefixes): Part {
    const position = /^position\(\)(?::(\d{1,2}))?$/.exec(expression);
    if (position) return (_, number) => String(number).padStart(Number(position[1] ?? 0), '0');
    if (expression === 'stem()') {
      this.hasStem = true;
      return (_, __, stem) => asSegment(stem);
    }
    if (expression === 'name()') return (record) => asSegment(record.element.local);

    const field = Field.parse(expression, prefixes);
    if (!field) throw invalidOption(`Cannot read {${expression}} in the name. Use ${FORMS}`);
    const index = this.fields.push(field) - 1;
    return ({ values }) => {
      const written = values[index] ?? '';
      if (/^\w[\w.-]*$/.test(written)) return written;
      const value = normalizeSpace(written);
      if (value === '') throw new ResultDocError('SXRD0001', `The record has no value for {${expression}} in the name`);
      return asSegment(value);
    };
  }
}
