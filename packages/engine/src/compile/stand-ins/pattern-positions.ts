// The engine gets two kinds of predicate wrong in a pattern. It takes a computed number, as in row[$n], for true and
// not for a position. And it overlooks position() and last() inside a call or a condition, as in row[not(position() = 1)].
import { ownName } from '../../hook-names.js';
import { type Token, tokensOf } from '../../xpath-lexer.js';
import { XS } from './calls.js';

const VALUE = `$${ownName('predicate')}`;
/** The same, in a form that the compiler accepts in a comparison, whatever type it has inferred. */
const NUMBER = `number(${VALUE}[. instance of ${XS}numeric])`;

/** The commonest functions, and the node tests, that never give a number. */
const NOT_NUMERIC = new Set(
  `not boolean true false exists empty contains starts-with ends-with matches lang has-children deep-equal string
   normalize-space name local-name namespace-uri key id text node comment processing-instruction`.split(/\s+/),
);
const COMPARING = /^(?:and|or|eq|ne|lt|le|gt|ge|is|instance|castable)$/;

/**
 * In an outline, N is a name, F() a call of one of those functions, and C an operator that gives a boolean. K is a
 * keyword that leads to a result of any type.
 */
const STEP = String.raw`(?:(?:N::|@)?(?:N|\*|N:\*|\*:N|F\(\))|\.\.?)`;
const NODES = new RegExp(String.raw`^/*(?:(?:${STEP}|\$N|N?\(\))(?:/+|\|/*))*${STEP}$`);
const BOOLEAN = /^(?!.*(?:K|,|=>)).*[C=<>]/;

/** The engine has these right, and is fast with them. */
const KNOWN_POSITION = /^(?:position\(\)(?:=|eq))?(?:\d*|last\(\))$/;

/** The step before a predicate, on the child or the attribute axis. */
const SIMPLE_STEP = /^(?:child::|attribute::|@)?(?:N|\*|N:\*|\*:N|(?:text|node|comment|processing-instruction)\(\))$/;

/** The index of the token that closes the bracket at `open`. */
function closing(tokens: Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { text } = tokens[index] as Token;
    if ('([{'.includes(text)) depth++;
    if (')]}'.includes(text) && --depth === 0) return index;
  }
  return tokens.length;
}

/** An expression in short, with `spell` for each name, without its predicates, and with nothing between its brackets. */
function outlineOf(tokens: Token[], spell: (name: string, next: string | undefined, before: string) => string): string {
  let outline = '';
  for (let index = 0; index < tokens.length; index++) {
    const { text, isName } = tokens[index] as Token;
    if ('([{'.includes(text)) {
      index = closing(tokens, index);
      if (text !== '[') outline += '()';
    } else if (isName) outline += spell(text, tokens[index + 1]?.text, outline);
    else outline += /^['"]/.test(text) ? "''" : text;
  }
  return outline;
}

/** It may say yes where the answer is no. That costs a little time, and changes no result. */
function mayBeNumber(predicate: Token[]): boolean {
  const outline = outlineOf(predicate, (name, next, before) => {
    if (COMPARING.test(name) && /[N)'\d]$/.test(before)) return 'C';
    if (name === 'if' || (/^(?:let|for)$/.test(name) && next === '$')) return 'K';
    return next === '(' && NOT_NUMERIC.has(name) ? 'F' : 'N';
  });
  return !NODES.test(outline) && !BOOLEAN.test(outline);
}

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

/** `isAtValue` tests whether the node is at the position that VALUE gives. */
const withNumberTest = (predicate: string, isAtValue: string): string =>
  `boolean(let ${VALUE} := (${predicate}) return if (${VALUE} instance of ${XS}numeric) then ${isAtValue} else ${VALUE})`;

/** `step` is as it was written, with the predicates before this one. It is undefined if it is not a simple step. */
function standIn(predicate: string, step: string | undefined): string {
  const tokens = [...tokensOf(predicate)];
  if (KNOWN_POSITION.test(tokens.map(({ text }) => text).join(''))) return predicate;
  const isComputed = mayBeNumber(tokens);
  if (asksForPosition(tokens)) {
    // The engine does see a call at the top.
    const test = isComputed ? withNumberTest(predicate, `position() = ${NUMBER}`) : `(${predicate})`;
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
