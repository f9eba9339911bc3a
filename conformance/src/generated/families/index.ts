import { DATE_FORMATS, NUMBER_FORMATS } from './formats.js';
import { FUNCTION_ITEMS, OPTIONS } from './functions.js';
import { INSTRUCTIONS } from './instructions.js';
import { MODULES } from './modules.js';
import { SCOPES } from './scopes.js';
import { SEARCHES, SEARCHES_1 } from './searches.js';
import { TREES } from './trees.js';
import { UNREAD_VARIABLES } from './unread-variables.js';
import { EVALUATED, EXPRESSIONS } from './values.js';
import { VERSION_1 } from './version-1.js';

export const FAMILIES = [
  ...EXPRESSIONS,
  NUMBER_FORMATS,
  DATE_FORMATS,
  ...INSTRUCTIONS,
  MODULES,
  VERSION_1,
  SCOPES,
  EVALUATED,
  TREES,
  UNREAD_VARIABLES,
  OPTIONS,
  FUNCTION_ITEMS,
  SEARCHES,
  SEARCHES_1,
];
