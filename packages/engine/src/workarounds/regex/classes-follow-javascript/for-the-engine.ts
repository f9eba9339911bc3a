// The pattern and the flags that make the engine do what the user's are meant to.

import { ResultDocError } from '@resultdoc/core';
import type { RegexNode } from '@resultdoc/xpath';
import { attempt, parseRegex } from '@resultdoc/xpath';
import { Memo } from '../../../memo.js';
import { flagsOfSpelled, holdsInRegex, SpellingTranslator, widensWithCase } from '../spelled-out.js';
import { respelled } from './respelling.js';

export interface Regex {
  pattern: string;
  flags: string;
}

/** Saxon once wrote "!" for what is now ";j": the syntax of the platform. */
export const withStandardFlags = (flags: string): string =>
  flags.includes('!') ? `${flags.replace('!', '')};j` : flags;

const isAnchor = (node: RegexNode): boolean => node.kind === 'sign' && '^$'.includes(node.text);

/** A computed pattern is usually the same from one call to the next. */
const known = new Memo<Regex>();

function convert(pattern: string, flags: string): Regex {
  if (flags.includes(';') && /\\[pP]\{/.test(pattern))
    throw new ResultDocError(
      'RDRN0006',
      `With the flag ;j or !, SaxonJS misreads \\p in "${pattern}". Leave out that flag`,
    );
  const nodes = /^[imsx]+$/.test(flags) ? attempt(() => parseRegex(pattern, flags)) : undefined;
  // With the flag m, JavaScript also ends a line at a carriage return and at U+2028, and finds one after the last line feed.
  const needsSpelling =
    Array.isArray(nodes) && (widensWithCase(nodes, flags) || (flags.includes('m') && holdsInRegex(nodes, isAnchor)));
  if (!needsSpelling) return { pattern: respelled(pattern, flags), flags };
  try {
    const source = new SpellingTranslator(flags).of(nodes);
    return { pattern: new RegExp(source).source, flags: `${flagsOfSpelled(nodes, flags)};j` };
  } catch (error) {
    if (error instanceof SyntaxError) return { pattern, flags };
    throw error;
  }
}

/** A pattern that is not valid is left for the engine to refuse. */
export const forTheEngine = (pattern: string, flags: string): Regex =>
  known.get(`${flags} ${pattern}`, () => convert(pattern, withStandardFlags(flags)));
