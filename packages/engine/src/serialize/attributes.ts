import { ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { expandName } from '../params.js';

/** The properties that a stylesheet or a caller has set. The rest have defaults that depend on the method. */
export type Chosen = { -readonly [K in keyof SerializationProperties]?: SerializationProperties[K] };

export type CharacterMaps = ReadonlyMap<string, Record<string, string>>;

export interface AttributeContext {
  namespaces: Readonly<Record<string, string>>;
  characterMaps: CharacterMaps;
}

/** Gives undefined for a value that the attribute cannot have. */
type Parse = (value: string, context: AttributeContext) => unknown;

const tokens = (value: string): string[] => value.split(/\s+/).filter(Boolean);
const asWritten: Parse = (value) => value;
const trimmed: Parse = (value) => value.trim();
const matching =
  (pattern: RegExp): Parse =>
  (value) =>
    pattern.exec(value.trim().replace(/^Q\{\}/, ''))?.[0];
const BOOLEANS = new Map([
  ['yes', true],
  ['true', true],
  ['1', true],
  ['no', false],
  ['false', false],
  ['0', false],
]);
const yesOrNo: Parse = (value) => BOOLEANS.get(value.trim());

const elementNames: Parse = (value, { namespaces }) => {
  const names = tokens(value).map((name) => expandName(name, namespaces, namespaces['']));
  return names.includes(undefined) ? undefined : names;
};

const characterMaps: Parse = (value, context) => {
  const maps = tokens(value).map((name) => {
    const map = context.characterMaps.get(expandName(name, context.namespaces) ?? '');
    if (!map) throw new ResultDocError('XTSE1590', `There is no character map named ${name}`);
    return map;
  });
  return Object.assign({}, ...maps);
};

/** Saxon's two binary methods go by their local names. */
const method: Parse = (value, context) => {
  const binary = /^Q\{http:\/\/saxon\.sf\.net\/\}(base64Binary|hexBinary)$/.exec(
    expandName(value.trim(), context.namespaces) ?? '',
  );
  return binary?.[1] ?? matching(/^(?:xml|html|xhtml|text|json|adaptive)$/)(value, context);
};

const PARSERS = new Map<string, Parse>([
  ['allow-duplicate-names', yesOrNo],
  ['build-tree', yesOrNo],
  ['byte-order-mark', yesOrNo],
  ['cdata-section-elements', elementNames],
  ['doctype-public', matching(/^[-\s\w'()+,./:=?;!*#@$%]*$/)],
  ['doctype-system', (value) => (value.includes('"') && value.includes("'") ? undefined : value)],
  ['encoding', trimmed],
  ['escape-uri-attributes', yesOrNo],
  ['html-version', (value) => (/^\s*\+?(?:\d+\.?\d*|\.\d+)\s*$/.test(value) ? Number(value) : undefined)],
  ['include-content-type', yesOrNo],
  ['indent', yesOrNo],
  ['item-separator', asWritten],
  ['json-node-output-method', matching(/^(?:xml|html|xhtml|text)$/)],
  ['media-type', trimmed],
  ['method', method],
  ['normalization-form', matching(/^\S+$/)],
  ['omit-xml-declaration', yesOrNo],
  ['standalone', (value, context) => (value.trim() === 'omit' ? 'omit' : yesOrNo(value, context))],
  ['suppress-indentation', elementNames],
  ['undeclare-prefixes', yesOrNo],
  ['use-character-maps', characterMaps],
  ['version', trimmed],
]);

/** The attribute for a property: omit-xml-declaration for omitXmlDeclaration. */
export const attributeName = (property: string): string =>
  property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const SERIALIZATION_ATTRIBUTES: readonly string[] = [...PARSERS.keys(), 'parameter-document'];

export function isSerializationAttribute(name: string): boolean {
  return SERIALIZATION_ATTRIBUTES.includes(name);
}

/** Reads serialization attributes. `code` is the error for a value that is not allowed. */
export function parseAttributes(
  attributes: Readonly<Record<string, string>>,
  context: AttributeContext,
  code: string,
): Chosen {
  const chosen: Record<string, unknown> & Chosen = {};
  for (const [name, written] of Object.entries(attributes)) {
    if (name.startsWith('Q{')) chosen.extensions = { ...chosen.extensions, [name]: written };
    const parse = PARSERS.get(name);
    if (!parse) continue;
    const value = parse(written, context);
    if (value === undefined) {
      let own = code;
      if (name === 'method' && code === 'XTSE0020') own = 'XTSE1570';
      if (name.startsWith('doctype')) own = 'SEPM0016';
      throw new ResultDocError(own, `"${written}" is not a value that ${name} can have`);
    }
    chosen[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = value;
  }
  return chosen;
}

/** The properties that add up across declarations, where others replace each other. */
export const CUMULATIVE = ['cdataSectionElements', 'suppressIndentation', 'useCharacterMaps', 'extensions'] as const;

export function combine(weaker: Chosen, stronger: Chosen): Chosen {
  const result: Record<string, unknown> = { ...weaker, ...stronger };
  for (const key of CUMULATIVE) {
    const [a, b] = [weaker[key], stronger[key]];
    if (a && b) result[key] = Array.isArray(a) && Array.isArray(b) ? [...new Set([...a, ...b])] : { ...a, ...b };
  }
  return result;
}

const MEDIA_TYPES: Record<string, string> = {
  xml: 'application/xml',
  html: 'text/html',
  xhtml: 'application/xhtml+xml',
  json: 'application/json',
};

export function withDefaults(chosen: Chosen, method: string): SerializationProperties {
  const defaults = {
    encoding: 'UTF-8',
    mediaType: MEDIA_TYPES[method] ?? 'text/plain',
    indent: method.endsWith('html'),
  };
  const properties = { method, ...defaults, ...chosen };
  // These values are how a stylesheet takes back what a weaker declaration set.
  if (properties.itemSeparator === '#absent') delete properties.itemSeparator;
  if (properties.doctypeSystem === '') delete properties.doctypeSystem;
  if (properties.doctypePublic === '') delete properties.doctypePublic;
  return Object.freeze(properties);
}
