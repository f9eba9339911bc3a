import { invalidOption, messageOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { AskProgram } from '@resultdoc/engine-saxonjs';
import type { Read } from '../options/options.js';

/** The user's `read`, with its answers and its faults checked. */
export function checkedRead(read: Read | undefined): AskProgram | undefined {
  if (read === undefined) return undefined;
  if (typeof read !== 'function') throw invalidOption('read must be a function that takes a URL');
  return async (uri) => {
    try {
      const content = (await read(new URL(uri))) ?? undefined;
      if (content === undefined || typeof content === 'string' || content instanceof Uint8Array) return content;
      throw new TypeError('it must give a string, bytes or undefined');
    } catch (cause) {
      throw new ResultDocError('RDIN0001', `read() failed for ${displayName(uri)}: ${messageOf(cause)}`, { cause });
    }
  };
}
