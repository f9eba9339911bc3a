import { ResultDocError } from '@resultdoc/core';
import { saxon } from '../saxon.js';

/** Runs `action` so that the engine takes an error of ours for one of its own, which xsl:catch can see. */
export function insideEngine<T>(action: () => T, code?: string): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    throw new (saxon().XError)(code && error.line ? error.message : error.reason, code ?? error.code);
  }
}
