// What the html and xhtml methods know about HTML's elements and attributes.
import type { EngineAttribute, EngineNode } from '../saxon-types.js';

export const XHTML = 'http://www.w3.org/1999/xhtml';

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

const BOOLEANS = words(`allowfullscreen async autofocus autoplay checked compact controls declare default defer disabled
  formnovalidate hidden ismap itemscope loop multiple muted nohref noresize noshade novalidate nowrap open readonly
  required reversed selected`);

const URI_ATTRIBUTES = words(`action archive background cite classid codebase data datasrc formaction href icon longdesc
  manifest poster profile src usemap`);

export function isMinimised({ name, value }: EngineAttribute): boolean {
  return BOOLEANS.has(name.toLowerCase()) && value.toLowerCase() === name.toLowerCase();
}

export function escapedIfUri({ name, value }: EngineAttribute, element: string): string {
  const isUri = URI_ATTRIBUTES.has(name.toLowerCase()) || (element === 'a' && name.toLowerCase() === 'name');
  return isUri ? value.normalize().replace(/[^\x20-\x7e\ufdd0\ufdd1]+/g, encodeURIComponent) : value;
}

/** Whether a meta element states the encoding, which the serializer's own then replaces. */
export function statesEncoding(meta: EngineNode): boolean {
  return Array.from(meta.attributes).some(
    ({ name, value }) => /^charset$/i.test(name) || (/^http-equiv$/i.test(name) && /^\s*content-type\s*$/i.test(value)),
  );
}
