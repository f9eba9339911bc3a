// What can be told of a predicate from its tokens alone.
import { ownName } from '../../../hook-names.js';
import { closing, type Token } from '../../../xpath-lexer.js';
import { XS } from '../calls.js';

const VALUE = `$${ownName('predicate')}`;

/** Inside `withNumberTest`: the number, in a form that the compiler lets us compare, whatever type it has inferred. */
export const NUMBER = `number(${VALUE}[. instance of ${XS}numeric])`;

/** A predicate that gives a boolean. `isAtNumber` tests whether the item is at the position NUMBER. */
export const withNumberTest = (predicate: string, isAtNumber = `position() = ${NUMBER}`): string =>
  `boolean(let ${VALUE} := (${predicate}) return if (${VALUE} instance of ${XS}numeric) then ${isAtNumber} else ${VALUE})`;

/** The commonest functions, and the node tests, that never give a number. */
const NOT_NUMERIC = new Set(
  `not boolean true false exists empty contains starts-with ends-with matches lang has-children deep-equal string
   normalize-space name local-name namespace-uri key id text node comment processing-instruction`.split(/\s+/),
);
const COMPARING = /^(?:and|or|eq|ne|lt|le|gt|ge|is|instance|castable)$/;

const STEP = String.raw`(?:(?:N::|@)?(?:N|\*|N:\*|\*:N|F\(\))|\.\.)`;
const NODES = new RegExp(String.raw`^/*(?:(?:${STEP}|\.|\$N|N?\(\))(?:/+|\|/*))*${STEP}$`);
const BOOLEAN = /^(?!.*(?:K|,|=>)).*[C=<>]/;

type Spell = (name: string, next: string | undefined, before: string) => string;

/**
 * N stands for a name, F for a function that gives no number, and C for an operator that gives a boolean. K is a
 * keyword that leads to a result of any type.
 */
const byKind: Spell = (name, next, before) => {
  if (COMPARING.test(name) && /[N)'\d.]$/.test(before)) return 'C';
  if (name === 'if' || (/^(?:let|for)$/.test(name) && next === '$')) return 'K';
  return next === '(' && NOT_NUMERIC.has(name) ? 'F' : 'N';
};

/** An expression in short: `spell` gives its names, its predicates are left out, and its other brackets are empty. */
export function outlineOf(tokens: Token[], spell: Spell = byKind): string {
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
export function mayBeNumber(predicate: Token[]): boolean {
  const outline = outlineOf(predicate);
  return predicate.length > 0 && !NODES.test(outline) && !BOOLEAN.test(outline);
}
