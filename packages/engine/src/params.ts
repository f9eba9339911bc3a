import { invalidOption } from '@resultdoc/core';

/**
 * The value of a parameter, as plain data. `text` is untyped, so it fits any declared atomic type.
 * The value of a `document` is the URI of a file, of a folder, or of a part of a zip.
 */
export interface Param {
  kind: 'text' | 'xpath' | 'json' | 'xml' | 'document';
  value: string;
}

export type Params = Readonly<Record<string, Param>>;

export function stringLiteral(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function paramToXPath({ kind, value }: Param): string {
  if (kind === 'xpath') return value;
  const call = {
    text: 'Q{http://www.w3.org/2001/XMLSchema}untypedAtomic',
    json: 'parse-json',
    xml: 'parse-xml',
    document: 'doc',
  };
  return `${call[kind]}(${stringLiteral(value)})`;
}

/** `name`, `prefix:name`, `{namespace}name` or `Q{namespace}name`, as the last of those. */
export function expandName(
  name: string,
  namespaces: Readonly<Record<string, string>>,
  unprefixed = '',
): string | undefined {
  const [, braced, prefix, local] = /^(?:Q?\{([^{}]*)\}|([^\s:{}]+):)?([^\s:{}]+)$/.exec(name.trim()) ?? [];
  if (local === undefined) return undefined;
  if (prefix === undefined) return `Q{${braced ?? unprefixed}}${local}`;
  if (prefix === 'xml') return `Q{http://www.w3.org/XML/1998/namespace}${local}`;
  return Object.hasOwn(namespaces, prefix) ? `Q{${namespaces[prefix]}}${local}` : undefined;
}

/** A name that the caller gave, whose prefix means what it does in the principal module. */
export function callersName(name: string, namespaces: Readonly<Record<string, string>> = {}): string {
  const expanded = expandName(name, { xsl: 'http://www.w3.org/1999/XSL/Transform', ...namespaces });
  if (expanded) return expanded;
  throw invalidOption(
    `"${name}" is not a name, or the stylesheet's root does not declare its prefix. Write Q{namespace}name`,
  );
}

/** The values that a stylesheet was compiled with, so that it can be compiled again. */
export function staticParamsOf(metadata: { staticParams: Record<string, string | null> } | undefined): Params {
  const given = Object.entries(metadata?.staticParams ?? {});
  return Object.fromEntries(
    given.flatMap(([name, value]) => (value === null ? [] : [[name, { kind: 'xpath', value }]])),
  );
}
