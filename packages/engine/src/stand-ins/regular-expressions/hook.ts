import type { Hooks } from '../../hook-names.js';
import { respelled } from './respelling.js';

export const hooks = {
  Regex: respelled,
} satisfies Hooks;
