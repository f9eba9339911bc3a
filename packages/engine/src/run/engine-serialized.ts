// Results that no run-time function announced: those of a SEF compiled elsewhere. The engine serializes them itself.
import type { Form } from '@resultdoc/core';
import type { Item } from '../saxon-types.js';
import { attributeName, type Chosen, withDefaults } from '../serialize/attributes.js';
import { Format, type Rendered } from '../serialize/forms.js';

const DECLARATION = /^<\?xml\s[^>]*>/;

export const engineDestination = (forms: readonly Form[]): string =>
  forms.includes('serialized') ? 'serialized' : 'document';

/** Properties under the names that the engine takes them by. */
export function engineProperties(chosen: Chosen): Record<string, unknown> {
  return Object.fromEntries(Object.entries(chosen).map(([key, value]) => [attributeName(key), value]));
}

export function isBlankText(text: string): boolean {
  return (
    text
      .replace(/^\ufeff/, '')
      .replace(DECLARATION, '')
      .trim() === ''
  );
}

function apparentMethod(text: string): string {
  if (DECLARATION.test(text)) return 'xml';
  if (/^\s*<(?:!doctype\s+)?html\b/i.test(text)) return 'html';
  if (/^\s*</.test(text)) return 'xml';
  return /^\s*(?:\{\s*["}]|\[).*[\]}]\s*$/s.test(text) ? 'json' : 'text';
}

/** `content` is text, or a document node if no resolver wants text. */
export function renderFromEngine(content: unknown, known: Chosen, forms: readonly Form[]): Rendered {
  if (typeof content !== 'string') return new Format(known).render(content ? [content as Item] : [], forms);
  const text = content.replace(/^\ufeff/, '');
  const properties = withDefaults(
    { ...known, ...(text !== content && { byteOrderMark: true }) },
    known.method ?? apparentMethod(text),
  );
  const xml = text.replace(DECLARATION, '').replace(/^\s*<!DOCTYPE[^>]*>/, '');
  return {
    properties,
    payload: {
      serialized: text,
      tree: xml,
      raw: { value: properties.method === 'xml' ? { xml, isDocument: true } : text },
    },
  };
}
