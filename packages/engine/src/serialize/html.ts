// What the html and xhtml methods know about HTML's elements and attributes.

import type { SerializationProperties } from '@resultdoc/core';
import { attributesOf } from '../run/trees/attributes.js';
import type { EngineAttribute, EngineNode } from '../saxon-types.js';

export const XHTML = 'http://www.w3.org/1999/xhtml';

/** It is 0 for a method that knows no HTML. */
export function htmlVersionOf({ method, htmlVersion, version }: SerializationProperties): number {
  if (method === 'xml') return 0;
  return htmlVersion ?? (method === 'html' ? Number(version ?? 5) : 1);
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** HTML5 has no prefixes for these. */
export const UNPREFIXED = words(`${XHTML} http://www.w3.org/2000/svg http://www.w3.org/1998/Math/MathML`);

export const VOID_4 = words('area base basefont br col embed frame hr img input isindex link meta param');
export const VOID_5 = words('area base br col embed hr img input keygen link meta param source track wbr');
export const RAW_TEXT = words('script style');
export const PREFORMATTED = words('pre script style textarea title xmp listing');

/** White space around these does not show. Any other element is taken to be inline. */
export const BLOCKS = words(`address article aside base blockquote body caption col colgroup dd details dialog div dl dt
  fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main
  menu meta nav ol optgroup option p pre section style summary table tbody td tfoot th thead title tr ul`);

/** Gives a test of whether a table, of elements by attribute, has a pair. */
function pairs(table: Record<string, string>): (attribute: string, element: string) => boolean {
  const elements = new Map(Object.entries(table).map(([attribute, names]) => [attribute, words(names)]));
  return (attribute, element) => elements.get(attribute)?.has(element) ?? false;
}

const isBoolean = pairs({
  allowfullscreen: 'iframe',
  async: 'script',
  autofocus: 'button input keygen select textarea',
  autoplay: 'audio video',
  checked: 'command input',
  compact: 'dir dl menu ol ul',
  controls: 'audio video',
  declare: 'object',
  default: 'track',
  defer: 'script',
  disabled: 'button command fieldset input keygen optgroup option select textarea',
  formnovalidate: 'button input',
  ismap: 'img input',
  loop: 'audio video',
  multiple: 'input select',
  muted: 'audio video',
  nohref: 'area',
  noresize: 'frame',
  noshade: 'hr',
  novalidate: 'form',
  nowrap: 'td th',
  open: 'details dialog',
  readonly: 'input textarea',
  required: 'input select textarea',
  reversed: 'ol',
  selected: 'option',
});
const ALWAYS_BOOLEAN = words('hidden itemscope');

export const isUri = pairs({
  action: 'form',
  archive: 'object',
  background: 'body',
  cite: 'blockquote del ins q',
  classid: 'object',
  codebase: 'applet object',
  data: 'object',
  datasrc: 'button div input object select span table textarea',
  for: 'script',
  formaction: 'button input',
  href: 'a area base link',
  icon: 'command',
  longdesc: 'frame iframe img',
  manifest: 'html',
  name: 'a',
  poster: 'video',
  profile: 'head',
  src: 'audio embed frame iframe img input script source track video',
  usemap: 'img input object',
});

export function isMinimised({ name, value }: EngineAttribute, element: string): boolean {
  const attribute = name.toLowerCase();
  return value.toLowerCase() === attribute && (ALWAYS_BOOLEAN.has(attribute) || isBoolean(attribute, element));
}

export const escapedUri = (uri: string): string => uri.normalize().replace(/[^\x20-\x7e]+/g, encodeURIComponent);

/** Whether a meta element states the encoding, which the serializer's own then replaces. */
export function statesEncoding(meta: EngineNode): boolean {
  return attributesOf(meta).some(
    ({ name, value }) => /^charset$/i.test(name) || (/^http-equiv$/i.test(name) && /^\s*content-type\s*$/i.test(value)),
  );
}
