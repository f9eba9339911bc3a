import { ResultDocError } from '@resultdoc/core';
import { hexDigest } from '@resultdoc/disk';
import type { Installation } from './installation.js';

/** What stands in for this package's files, inside a bundle. The programs are in gzip and base64. */
export interface EmbeddedTexts {
  /** The path or URL of the bundle. */
  anchor: string;
  threadProgram: string;
  compilerProgram: string;
  rewriterDigest: string;
}

const KEY = 'resultdoc.embedded';

const unpacked = (text: string): Buffer =>
  process.getBuiltinModule('node:zlib').gunzipSync(Buffer.from(text, 'base64'));

function besideBundle(name: string, { anchor }: EmbeddedTexts): string {
  try {
    return process.getBuiltinModule('node:module').createRequire(anchor).resolve(name);
  } catch (cause) {
    const advice = `Install ${name} beside the bundle. In Next.js, set serverExternalPackages: ['resultdoc']`;
    throw new ResultDocError('RDRN0004', `resultdoc has been bundled, and cannot find ${name}. ${advice}`, { cause });
  }
}

/** The threads that this one starts, and theirs, get the same texts. */
export function installationFrom(texts: EmbeddedTexts): Installation {
  return {
    engineFile: () => besideBundle('saxon-js', texts),
    compilerFile: () => besideBundle('xslt3', texts),
    threadProgram() {
      process.getBuiltinModule('node:worker_threads').setEnvironmentData(KEY, texts);
      return `data:text/javascript;base64,${unpacked(texts.threadProgram).toString('base64')}`;
    },
    compilerArguments: () => ['--input-type=module', '--eval', unpacked(texts.compilerProgram).toString()],
    rewriterDigest: () => texts.rewriterDigest,
    codeDigest: () => hexDigest(texts.threadProgram),
  };
}

export const inheritedTexts = (): EmbeddedTexts =>
  process.getBuiltinModule('node:worker_threads').getEnvironmentData(KEY) as EmbeddedTexts;
