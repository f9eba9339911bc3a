import { ResultDocError } from '@resultdoc/core';
import { LibxmlNeeded } from '@resultdoc/xml';
import type { UnitMessage } from '../job.js';
import { saxon } from '../saxon.js';
import type { Reading } from './reading.js';
import type { Results } from './results.js';
import type { Shared } from './shared.js';
import type { StableIds } from './stable-ids.js';

/** What the hooks ask of the transformation that is running. */
export interface HookHost {
  shared: Shared;
  reading: Reading;
  results: Results;
  ids: StableIds;
  /** The engine's `collations` option, which it reads each time that a collation is named. */
  collations: Record<string, object>;
  say(message: UnitMessage): void;
}

/** A hook takes whatever a stand-in passes to it. */
export type Hook = (...args: never[]) => unknown;

let host: HookHost;
/** Kept apart from the engine's errors, as xsl:try may catch those. */
let libxmlNeeded: LibxmlNeeded | undefined;

export const currentHost = (): HookHost => host;

/** Runs `action` so that the engine takes an error of ours for one of its own, which xsl:catch can see. */
export function insideEngine<T>(action: () => T, code?: string): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof LibxmlNeeded) libxmlNeeded = error;
    if (!(error instanceof ResultDocError)) throw error;
    throw new (saxon().XError)(code && error.line ? error.message : error.reason, code ?? error.code);
  }
}

/** Runs a transformation with the hooks answered by `current`. */
export function withHost<T>(current: HookHost, transform: () => T): T {
  const outer = host;
  host = current;
  try {
    return transform();
  } finally {
    host = outer;
  }
}

/** Runs `action`, and throws LibxmlNeeded if a hook did, even where the stylesheet caught it. */
export function noticingLibxml(action: () => void): void {
  libxmlNeeded = undefined;
  try {
    action();
  } catch (error) {
    throw libxmlNeeded ?? error;
  }
  if (libxmlNeeded) throw libxmlNeeded;
}
