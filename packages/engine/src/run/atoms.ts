// Which type an atomic value of the engine's has.
import type { Item } from '../saxon-types.js';

/** An xs:float counts as `other`, as it is compared by rules of its own. */
export type Kind = 'string' | 'untyped' | 'number' | 'boolean' | 'other';

const KINDS: Record<string, Kind> = { S: 'string', U: 'string', Z: 'untyped', D: 'number', O: 'number', B: 'boolean' };

/** Saxon's "AlphaCode" of the type, such as ADI for xs:integer. It begins with the code of the supertype. */
export const typeCodeOf = (atom: Item): string => (atom as { code: string }).code;

export const kindOfAtom = (atom: Item): Kind => KINDS[typeCodeOf(atom).charAt(1)] ?? 'other';
