/** Where this package's own programs are. A bundler loses its files, so scripts/embed.mjs makes a second answer. */
export interface Installation {
  /** A path or URL from which `require` finds saxon-js and xslt3. */
  anchor: string;
  /** The URL of what a thread runs. */
  threadProgram(): string;
  /** What Node is given to run the compiler's process. */
  compilerArguments(): string[];
  /** Changes when the code that rewrites stylesheets does, in any release or checkout. */
  rewriterDigest(): string;
  /** Changes when any code does that a thread runs. */
  codeDigest(): string;
}
