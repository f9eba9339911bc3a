import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { digest } from '../cache-folder.js';
import type { Installation } from './installation.js';

const BESIDE_THE_REWRITER = ['../collation-uris.js', '../hook-names.js', '../regex-spaces.js', '../xpath-lexer.js'];

let rewriter: string | undefined;

function digestOfRewriter(): string {
  const folder = new URL('../compile/', import.meta.url);
  const own = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'));
  const files = [...own.sort(), ...BESIDE_THE_REWRITER];
  return digest(files.map((name) => fs.readFileSync(new URL(name, folder), 'latin1')).join());
}

export const installation: Installation = {
  anchor: import.meta.url,
  threadProgram: () => new URL('../threads/program.js', import.meta.url).href,
  compilerArguments: () => [fileURLToPath(new URL('../compile/compiler-process.js', import.meta.url))],
  rewriterDigest() {
    rewriter ??= digestOfRewriter();
    return rewriter;
  },
  codeDigest: () => fs.readFileSync(new URL('code-digest.txt', import.meta.url), 'utf8'),
};
