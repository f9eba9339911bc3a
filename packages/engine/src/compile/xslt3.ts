import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { clearPartials, fileCause, partialPath } from '@resultdoc/disk';
import { type Modules, placeIn } from '../run/engine-errors.js';
import { runXslt3 } from './compilers.js';
import { type Copies, copyName } from './copies.js';
import type { Module } from './modules.js';

/** Reads what xslt3 printed: "Error CODE on line N in FILE:", then the reason, in a few variations. */
function compileError(printed: string, stylesheet: Modules): ResultDocError {
  const first = printed.split(/^(?=Error\b)/m).find((part) => part.startsWith('Error')) ?? printed;
  const code = /\b[A-Z]{4}\d{4}\b/.exec(first)?.[0] ?? 'XTSE0010';
  const [place = '', line, file] = / ?(?:on|at) line (\d+) (?:in|of) (.+?)(?=:\s| \{|$)/m.exec(first) ?? [];
  const reason = first
    .replace(place, '')
    .replace(/^Error[^:\n]*:|Failed to compile stylesheet|^\s+at .*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  return new ResultDocError(code, reason || 'The stylesheet does not compile', placeIn(stylesheet, file, Number(line)));
}

/** Compiles with the xslt3 command, which is the engine's one public way to a SEF. */
export async function runCompiler(
  modules: Module[],
  makeCopies: (folder: URL) => Copies,
  signal: AbortSignal | undefined,
): Promise<{ sef: string; copies: Copies }> {
  const folder = partialPath(os.tmpdir());
  const copies = makeCopies(pathToFileURL(folder + path.sep));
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
      [`-xsl:${copyName(0)}`, '-export:out.sef.json', '-nogo'],
      signal,
    );
    if (failed)
      throw compileError(printed, { modules: modules.map(({ uri }) => uri.href), addedLines: copies.addedLines });
    return { sef: await fs.readFile(path.join(folder, 'out.sef.json'), 'utf8'), copies };
  } finally {
    await fs.rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}
