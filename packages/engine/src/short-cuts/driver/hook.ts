import type { Hooks } from '../../hook-names.js';
import { nextOfMany } from './many-at-once.js';

export const hooks = { NextUnit: nextOfMany } satisfies Hooks;
