// A cell is a place that rewritten code can put a value in once, and read it from later. XSLT has no such thing.

import type { Rule } from '../rewrite/rule.js';
import type { Box } from '../run/items.js';
import { boxed } from '../run/items.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';

export interface Cell {
  value?: Box | undefined;
}

const runtime = {
  NewCell: (): Cell => ({}),
  CellValue(cell: Cell, value?: Box) {
    cell.value ??= value;
    return cell.value ?? null;
  },
} satisfies RuntimeFunctions;
const js = runtimeName<typeof runtime>;

/** Each of these is XPath. */
export const NEW_CELL = `${js('NewCell')}()`;
export const isFilled = (cell: string): string => `exists(${js('CellValue')}(${cell}))`;
/** For a cell that is filled. */
export const contentOf = (cell: string): string => `${js('CellValue')}(${cell})(0)`;
/** It gives the value too. */
export const fill = (cell: string, value: string): string => `${js('CellValue')}(${cell}, ${boxed(value)})(0)`;

export const cells: Rule = { name: 'cells', runtime };
