// How an error that a hook throws passes through the engine.
import { ResultDocError } from '@resultdoc/core';
import { LibxmlNeeded } from '@resultdoc/xml';
import { saxon } from '../saxon.js';

/** Kept apart from the engine's errors, as xsl:try may catch those. */
let libxmlNeeded: LibxmlNeeded | undefined;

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

/** Within `noticingLibxml`: throws LibxmlNeeded if a hook has done so by now. */
export function checkLibxml(): void {
  if (libxmlNeeded) throw libxmlNeeded;
}

/** Runs `action`, and throws LibxmlNeeded if a hook did, even where the stylesheet caught it. */
export function noticingLibxml(action: () => void): void {
  libxmlNeeded = undefined;
  try {
    action();
  } catch (error) {
    throw libxmlNeeded ?? error;
  }
  checkLibxml();
}
