import type { Hooks } from '../../hook-names.js';

export const hooks = { Log10: (value: number) => Math.log10(value) } satisfies Hooks;
