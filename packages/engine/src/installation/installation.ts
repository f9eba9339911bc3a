/**
 * Says where this package's own programs are. A bundle has no such files, so scripts/embed.mjs makes another
 * `Installation` for it.
 */
export interface Installation {
  /** The paths of the main files of saxon-js and of xslt3. */
  engineFile(): string;
  compilerFile(): string;
  /** The URL of what a thread runs. */
  threadProgram(): string;
  /** What Node is given to run the compiler's process. */
  compilerArguments(): string[];
  /** Changes when the code that rewrites stylesheets does, in any release or checkout. */
  rewriterDigest(): string;
  /** Changes whenever any of the code that a thread runs has changed. */
  codeDigest(): string;
}
