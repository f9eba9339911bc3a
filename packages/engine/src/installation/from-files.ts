import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Installation } from './installation.js';

/** scripts/embed.mjs writes the digests when the package is built. */
const stored = (name: string): string => fs.readFileSync(new URL(name, import.meta.url), 'utf8');

export const installation: Installation = {
  anchor: import.meta.url,
  threadProgram: () => new URL('../program.joined.js', import.meta.url).href,
  compilerArguments: () => [fileURLToPath(new URL('../compile/compiler-process.js', import.meta.url))],
  rewriterDigest: () => stored('rewriter-digest.txt'),
  codeDigest: () => stored('code-digest.txt'),
};
