/** A compiled stylesheet. Pass it in place of a path, as often as you like, and in several runs at once. */
export interface Stylesheet {
  /** Whether it was compiled now, found in the cache, or read from a SEF. */
  readonly origin: 'compiled' | 'cache' | 'sef';
  /** Whether it has an xsl:initial-template, and so can run with no input. */
  readonly hasInitialTemplate: boolean;
}

/** XSLT or a SEF that is in memory. `uri` is where it counts as being, for the modules and files that it names. */
export interface StylesheetText {
  text: string | Uint8Array;
  uri?: string | URL | undefined;
}

/** A path or URL, the text or the bytes of XSLT or of a SEF, or a SEF that has been parsed. */
export type StylesheetSource = string | URL | Uint8Array | StylesheetText | { readonly N: string };
