// The EXSLT functions. Those that a stylesheet calls are compiled with it, so one that calls none pays nothing.
import type { FunctionRule } from '../../rewrite/context.js';
import { COMMON } from './common.js';
import { DATES } from './dates.js';
import type { LibraryFunction } from './library-function.js';
import { MATH } from './math.js';
import { SETS } from './sets.js';
import { STRINGS } from './strings.js';

const MODULES = { common: COMMON, sets: SETS, math: MATH, strings: STRINGS, 'dates-and-times': DATES };

export const LIBRARY: ReadonlyMap<string, LibraryFunction> = new Map(
  Object.entries(MODULES).flatMap(([module, functions]) =>
    Object.entries(functions).map(([local, definition]) => [`Q{http://exslt.org/${module}}${local}`, definition]),
  ),
);

/** The call itself stays as it is. */
export const libraryCalls: FunctionRule = (name, _, { findings }) => {
  if (LIBRARY.has(name)) findings.libraryCalls.add(name);
  return undefined;
};
