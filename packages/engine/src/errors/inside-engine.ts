import { messageOf, ResultDocError } from '@resultdoc/core';
import { saxon } from '../saxon.js';

let latestOfFile: ResultDocError | undefined;

/** The error in a document that a stylesheet has read, if that is what the engine has thrown. */
export const faultOfFile = (thrown: unknown): ResultDocError | undefined =>
  latestOfFile && messageOf(thrown).includes(latestOfFile.message) ? latestOfFile : undefined;

/** Runs `action` so that the engine takes an error of ours for one of its own, which xsl:catch can see. */
export function insideEngine<T>(action: () => T, code?: string): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    if (error.file && error.line) latestOfFile = error;
    throw new (saxon().XError)(code && error.line ? error.message : error.reason, code ?? error.code);
  }
}
