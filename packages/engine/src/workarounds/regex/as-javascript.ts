// A regular expression of XPath, ready for JavaScript to run.

import { parseRegex } from '@resultdoc/xpath';
import { flagsOfSpelled, SpellingTranslator, widensWithCase } from './spelled-out.js';
import type { Translation } from './translation.js';
import { escaped, Translator } from './translation.js';

/** The expression and the flags must be valid. */
export function translationOf(pattern: string, flags: string): Translation {
  const nodes = flags.includes('q') ? undefined : parseRegex(pattern, flags);
  if (nodes && widensWithCase(nodes, flags)) {
    const spelling = new SpellingTranslator(flags);
    return { regex: new RegExp(spelling.of(nodes), `dg${flagsOfSpelled(nodes, flags)}`), parents: spelling.parents };
  }
  const translator = new Translator(flags);
  const source = nodes ? translator.of(nodes) : [...pattern].map(escaped).join('');
  return { regex: new RegExp(source, flags.includes('i') ? 'dgiv' : 'dgv'), parents: translator.parents };
}
