/** A compiled stylesheet. Pass it in place of a path, as often as you like, and in several runs at once. */
export interface Stylesheet {
  /** Whether it was compiled now, found in the cache, or read from a SEF. */
  readonly origin: 'compiled' | 'cache' | 'sef';
  /** Whether it has an xsl:initial-template, and so can run with no input. */
  readonly hasInitialTemplate: boolean;
}
