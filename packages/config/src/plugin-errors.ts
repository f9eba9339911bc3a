// An exception of the user's own code should lead to that code.
import { fileURLToPath } from 'node:url';
import type { ResultDocError } from '@resultdoc/core';
import { withLocation } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';

/** The end of a line of a stack: a path or a URL, perhaps a query, then the line and the column. */
const FRAME = /^\s+at (?:.*? \(|async )?(.+?)(?:\?\d+)?:(\d+):(\d+)\)?$/gm;

/**
 * If the stack of an error's cause passes through a module, gives the error the location of the first such frame.
 * `label` names the module.
 */
export function locateInModule(module: URL, error: ResultDocError, label?: string): ResultDocError {
  const stack = error.cause instanceof Error && module.protocol === 'file:' ? (error.cause.stack ?? '') : '';
  const frame = [...stack.matchAll(FRAME)].find(([, file]) => file === module.href || file === fileURLToPath(module));
  if (!frame || error.line) return error;
  const location = { file: displayName(module), line: Number(frame[2]), column: Number(frame[3]) };
  return withLocation(error, location, label ? `In ${label}: ${error.reason}` : error.reason);
}
