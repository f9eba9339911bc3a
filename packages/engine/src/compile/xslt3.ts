import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { clearPartials, fileCause, partialPath } from '@resultdoc/disk';
import { compileError } from '../errors/of-compiling.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { runXslt3 } from './compilers.js';
import { type Copies, copyName } from './copies.js';

/** A new name for the folder that copies are to be compiled in. */
export const newCopyFolder = (): URL => pathToFileURL(partialPath(os.tmpdir()) + path.sep);

/** Compiles with the xslt3 command, which is the engine's one public way to a SEF. */
export async function runCompiler(
  stylesheet: Stylesheet,
  copies: Copies,
  copyFolder: URL,
  signal: AbortSignal | undefined,
  flags: string[] = [],
): Promise<string> {
  const folder = fileURLToPath(copyFolder);
  try {
    try {
      clearPartials(os.tmpdir());
      await fs.mkdir(folder, { mode: 0o700 });
      for (const [index, text] of copies.texts.entries()) await fs.writeFile(path.join(folder, copyName(index)), text);
    } catch (error) {
      throw new ResultDocError(
        'RDRN0004',
        `Compiling needs to write in ${os.tmpdir()}, and ${fileCause(error)}. Set TMPDIR`,
        { cause: error },
      );
    }
    const { failed, printed } = await runXslt3(
      folder,
      [`-xsl:${copyName(0)}`, '-export:out.sef.json', '-nogo', ...flags],
      signal,
    );
    if (failed) throw compileError(printed, stylesheet, copies);
    return await fs.readFile(path.join(folder, 'out.sef.json'), 'utf8');
  } finally {
    await fs.rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}
