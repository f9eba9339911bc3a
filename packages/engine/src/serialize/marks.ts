// Text whose escaping is disabled travels through the engine between two marks. A mark holds a secret of this
// thread's, which is never written out, so no input can hold one.
import { randomUUID } from 'node:crypto';
import { isWhiteSpace } from '@resultdoc/xml';

const MARK = `\ufdd0${randomUUID()}`;

/** White space needs no escaping, and marks would make it look like other text. */
export const marked = (text: string): string => (isWhiteSpace(text) ? text : MARK + text + MARK);

export const hasMarks = (text: string): boolean => text.includes(MARK);

export const unmarked = (text: string): string => (hasMarks(text) ? text.replaceAll(MARK, '') : text);

/** The parts at odd indexes are those that were marked. */
export const splitAtMarks = (text: string): string[] => text.split(MARK);
