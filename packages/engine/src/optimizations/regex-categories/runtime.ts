import { parseRegex } from '@resultdoc/xpath';
import { insideEngine } from '../../errors/inside-engine.js';
import { Memo } from '../../memo.js';
import { inBox } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { saxon } from '../../saxon.js';
import type { EngineMap } from '../../saxon-types.js';
import { forTheEngine, type Regex } from '../../workarounds/regex/classes-follow-javascript/for-the-engine.js';
import { holdsInRegex, SpellingTranslator } from '../../workarounds/regex/spelled-out.js';
import { CategoryTranslator, isSlow, needsAllPlanes } from './categories.js';

/** Spelling out a pattern takes about as long as the engine needs for so many calls. */
const CALLS_BEFORE_SPELLING = 200;

/** Undefined if the spelled-out pattern might not match quite the same. */
function spelledOut(pattern: string, flags: string): Regex | undefined {
  if (!isSlow(pattern, flags) || forTheEngine(pattern, flags).flags !== flags) return undefined;
  const nodes = parseRegex(pattern, flags);
  const ignoresCase = flags.includes('i');
  if (holdsInRegex(nodes, (node) => needsAllPlanes(node) || (ignoresCase && node.kind === 'back-reference')))
    return undefined;
  try {
    const regex = new RegExp(new SpellingTranslator(flags, new CategoryTranslator(flags)).of(nodes));
    // After an empty match, JavaScript goes on in the middle of a surrogate pair.
    return regex.test('') ? undefined : { pattern: regex.source, flags: ';j' };
  } catch {
    return undefined;
  }
}

const asBox = ({ pattern, flags }: Regex): EngineMap =>
  inBox([pattern, flags].map((text) => saxon().atom(text, 'string')));

const uses = new Memo<{ calls: number; box: EngineMap }>();

function regexFor(pattern: string, flags: string): EngineMap {
  const use = uses.get(`${flags} ${pattern}`, () => ({ calls: 0, box: asBox(forTheEngine(pattern, flags)) }));
  const spelled = ++use.calls === CALLS_BEFORE_SPELLING && spelledOut(pattern, flags);
  if (spelled) use.box = asBox(spelled);
  return use.box;
}

export const runtime = {
  /** Gives a box with the pattern and the flags for the engine. */
  PatternAndFlags: (pattern: string, flags: string) => insideEngine(() => regexFor(pattern, flags)),
} satisfies RuntimeFunctions;
