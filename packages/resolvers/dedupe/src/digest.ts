import { createHash } from 'node:crypto';
import type { Form, RawValue, ResultDocument } from '@resultdoc/core';

function spell(value: RawValue): string {
  if (value === null || typeof value !== 'object') return `${typeof value}:${JSON.stringify(String(value))}`;
  if (Array.isArray(value)) return `[${value.map(spell).join()}]`;
  if (typeof value.cloneNode === 'function') return `node:${JSON.stringify(`${value.nodeName} ${value}`)}`;
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${spell(item)}`);
  return `{${entries.sort().join()}}`;
}

/** Equal for two documents exactly when the resolver would be given the same. */
export function digestOf(document: ResultDocument<Form>): string {
  const data =
    document.form === 'serialized' ? document.bytes : spell(document.form === 'tree' ? document.node : document.value);
  return createHash('sha256').update(data).digest('base64url');
}
