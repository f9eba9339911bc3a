// The engine gets two kinds of predicate wrong in a pattern. It takes a computed number, as in row[$n], for true and
// not for a position. And it overlooks position() and last() inside a call or a condition, as in row[not(position() = 1)].
import { closing, type Token, tokensOf } from '../../../xpath-lexer.js';
import { mayBeNumber, NUMBER, outlineOf, withNumberTest } from './predicates.js';

/** The engine has these right, and is fast with them. */
const KNOWN_POSITION = /^(?:position\(\)(?:=|eq))?(?:\d*|last\(\))$/;

/** The step before a predicate, on the child or the attribute axis. */
const SIMPLE_STEP = /^(?:child::|attribute::|@)?(?:N|\*|N:\*|\*:N|(?:text|node|comment|processing-instruction)\(\))$/;

/** Whether it calls position() or last(), other than in an inner predicate. */
function asksForPosition(predicate: Token[]): boolean {
  for (let index = 0; index < predicate.length; index++) {
    const { text } = predicate[index] as Token;
    if (text === '[') index = closing(predicate, index);
    if (/(?:^|[:}])(?:position|last)$/.test(text) && predicate[index + 1]?.text === '(') return true;
  }
  return false;
}

const isSimpleStep = (step: Token[]): boolean =>
  SIMPLE_STEP.test(outlineOf(step, (name, next) => (next === '(' || next === '::' ? name : 'N')));

/** `step` is as it was written, with the predicates before this one. It is undefined if it is not a simple step. */
function standIn(predicate: string, step: string | undefined): string {
  const tokens = [...tokensOf(predicate)];
  if (KNOWN_POSITION.test(tokens.map(({ text }) => text).join(''))) return predicate;
  const isComputed = mayBeNumber(tokens);
  if (asksForPosition(tokens)) {
    // The engine does see a call at the top.
    const test = isComputed ? withNumberTest(predicate) : `(${predicate})`;
    return `position() > 0 and ${test}`;
  }
  if (!isComputed || step === undefined) return predicate;
  // With position(), the engine would count the siblings of each node, even if the value turns out to be no number.
  return withNumberTest(predicate, `(if (..) then exists((../${step})[${NUMBER}] intersect .) else ${NUMBER} = 1)`);
}

export function withTruePositions(pattern: string): string {
  if (!pattern.includes('[')) return pattern;
  const tokens = [...tokensOf(pattern)];
  let result = '';
  let copied = 0;
  let stepStart = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text, start } = tokens[index] as Token;
    const isOperator = /^(?:union|intersect|except)$/.test(text) && index > stepStart;
    const isGroup = text === '(' && index === stepStart;
    if (text === '/' || text === '|' || isOperator || isGroup) stepStart = index + 1;
    if (text !== '[') continue;
    const open = index;
    index = closing(tokens, open);
    const end = tokens[index]?.start;
    if (end === undefined) break;
    const step = isSimpleStep(tokens.slice(stepStart, open))
      ? pattern.slice(tokens[stepStart]?.start, start)
      : undefined;
    result += pattern.slice(copied, start + 1) + standIn(pattern.slice(start + 1, end), step);
    copied = end;
  }
  return result + pattern.slice(copied);
}
