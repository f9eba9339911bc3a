import type { Hooks } from '../../hook-names.js';
import { withXmlSpaces } from './xml-spaces.js';

export const hooks = {
  Regex: withXmlSpaces,
} satisfies Hooks;
