import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Installation } from './installation.js';

const require = createRequire(import.meta.url);

/** Each name is spelled out, so that a tool which traces a server's files finds it. scripts/embed.mjs writes the digests. */
export const installation: Installation = {
  engineFile: () => require.resolve('saxon-js'),
  compilerFile: () => require.resolve('xslt3'),
  threadProgram: () => new URL('../program.joined.js', import.meta.url).href,
  compilerArguments: () => [fileURLToPath(new URL('../compile/compiler-process.js', import.meta.url))],
  rewriterDigest: () => fs.readFileSync(new URL('./rewriter-digest.txt', import.meta.url), 'utf8'),
  codeDigest: () => fs.readFileSync(new URL('./code-digest.txt', import.meta.url), 'utf8'),
};
