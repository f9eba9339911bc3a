// The thread that compiles the stylesheet of an fn:transform, while the transformation that asked for it waits.
import type { ErrorData } from '@resultdoc/core';
import { toError } from '@resultdoc/core/internal';
import { runAsWorker } from 'synckit';
import { type Compilation, type CompileSettings, compileStylesheet } from '../../compile-stylesheet.js';

/** An error goes back as data, as it would lose its class on the way. */
export async function compileForWaiter(uri: string, settings: CompileSettings): Promise<Compilation | ErrorData> {
  try {
    return await compileStylesheet(new URL(uri), settings);
  } catch (error) {
    return toError(error, 'RDRN0004').toJSON();
  }
}

runAsWorker(compileForWaiter);
