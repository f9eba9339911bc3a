// The binary operators, from those that bind least to those that bind most.

export interface Level {
  operators: readonly string[];
  /** Whether `a op b op c` is allowed. It then means `(a op b) op c`. */
  chains: boolean;
}

/** Where one sign is the start of another, the longer comes first. */
const GENERAL_COMPARISONS = ['=', '!=', '<=', '>=', '<', '>'];

export const COMPARISONS: readonly string[] = [
  '<<',
  '>>',
  ...GENERAL_COMPARISONS,
  'eq',
  'ne',
  'lt',
  'le',
  'gt',
  'ge',
  'is',
];
export const ARITHMETIC: readonly string[] = ['+', '-', '*', 'div', 'idiv', 'mod'];

const chain = (...operators: string[]): Level => ({ operators, chains: true });

export const XPATH_3: readonly Level[] = [
  chain('or'),
  chain('and'),
  { operators: COMPARISONS, chains: false },
  chain('||'),
  { operators: ['to'], chains: false },
  chain('+', '-'),
  chain('*', 'div', 'idiv', 'mod'),
  chain('|', 'union'),
  chain('intersect', 'except'),
];

/** XPath 1.0 has two levels of comparisons, which chain. Its `|` binds more than a minus sign, so it is not listed here. */
export const XPATH_1: readonly Level[] = [
  chain('or'),
  chain('and'),
  chain('=', '!='),
  chain('<=', '>=', '<', '>'),
  chain('+', '-'),
  chain('*', 'div', 'mod'),
];
