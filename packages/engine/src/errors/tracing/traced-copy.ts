import { ResultDocError } from '@resultdoc/core';
import { findCompiled } from '../../compile/find-compiled.js';
import type { CompileSettings } from '../../compile/settings.js';
import { compileStylesheet } from '../../compile-stylesheet.js';
import type { Compiled } from '../../compiled.js';
import type { Job } from '../../job.js';
import { staticParamsOf } from '../../params.js';

/** Up to this many expressions, a traced copy compiles in a few seconds. A larger one waits until it is asked for. */
const SMALL_STYLESHEET = 300;

const copies = new WeakMap<Compiled, Promise<Compiled | undefined>>();

function settingsOf({ compiled: { metadata, source }, packages, reading, cacheFolder }: Job): CompileSettings {
  return {
    text: source?.text,
    supplied: source?.supplied,
    servedFunctions: source?.servedFunctions,
    params: staticParamsOf(metadata),
    packages,
    reading,
    javaDefaults: metadata?.javaDefaults,
    cacheFolder,
    isTraced: true,
  };
}

async function compile(uri: URL, job: Job): Promise<Compiled | undefined> {
  try {
    const { compiled } = await compileStylesheet(uri, settingsOf(job));
    // A stylesheet that has been edited since would give the lines of another text.
    return compiled.source?.digest === job.compiled.source?.digest ? compiled : undefined;
  } catch (error) {
    if (error instanceof ResultDocError) return undefined;
    throw error;
  }
}

function isInCache(uri: URL, job: Job): boolean {
  try {
    return findCompiled(uri, settingsOf(job)) !== undefined;
  } catch {
    return false;
  }
}

/** `unasked` if it would take too long to compile. Undefined if it cannot be had. */
export async function compileTracedCopy(job: Job): Promise<Compiled | 'unasked' | undefined> {
  const { compiled, trace } = job;
  const uri = new URL(compiled.metadata?.modules[0] as string);
  if (!copies.has(compiled)) {
    const isSmall = (compiled.source?.expressions ?? 0) <= SMALL_STYLESHEET;
    if (!trace && !isSmall && !isInCache(uri, job)) return 'unasked';
    copies.set(compiled, compile(uri, job));
  }
  return copies.get(compiled);
}
