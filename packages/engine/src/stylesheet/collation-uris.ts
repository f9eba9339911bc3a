export const CODEPOINT = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';
export const ASCII_CASE_BLIND = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive';
export const UCA = 'http://www.w3.org/2013/collation/UCA';
const SAXON = 'http://saxon.sf.net/collation';

/** Saxon's keywords that have a counterpart in a UCA URI. */
const FROM_SAXON: Record<string, string> = {
  'ignore-case=yes': 'strength=secondary',
  'ignore-modifiers=yes': 'strength=primary',
  'ignore-width=yes': 'strength=tertiary',
  'ignore-symbols=yes': 'alternate=shifted',
  'case-order=upper-first': 'caseFirst=upper',
  'case-order=lower-first': 'caseFirst=lower',
  'alphanumeric=yes': 'numeric=yes',
};
const WITHOUT_EFFECT = /^(?:decomposition=.*|[\w-]+=no|case-order=#default|)$/;

export const isUca = (uri: string): boolean => uri === UCA || uri.startsWith(`${UCA}?`);

/**
 * The UCA URI for a collation URI of Saxon's. A collation that has no counterpart gets a URI that the engine refuses.
 */
export function standardCollation(uri: string): string {
  if (uri !== SAXON && !uri.startsWith(`${SAXON}?`)) return uri;
  const settings = uri
    .slice(SAXON.length + 1)
    .split(/[;&]/)
    .filter((setting) => !WITHOUT_EFFECT.test(setting))
    .map((setting) => (/^(?:lang|strength)=/.test(setting) ? setting : FROM_SAXON[setting]));
  if (settings.includes(undefined)) return `unsupported:${uri}`;
  // Of two strengths the last counts, and ignoring accents means ignoring case as well.
  if (settings.includes('strength=primary')) settings.push('strength=primary');
  return `${UCA}?${settings.join(';')}`;
}

/** The first collation of a default-collation attribute that is known. */
export function firstKnownCollation(list: string): string | undefined {
  const uris = list.trim().split(/\s+/).map(standardCollation);
  return uris.find((uri) => uri === CODEPOINT || uri === ASCII_CASE_BLIND || isUca(uri));
}
