// Tells from the names in a pattern which nodes it cannot match. Namespaces and predicates are ignored.
import type { RuleNames } from '../../compiled.js';
import { tokensOf } from '../../xpath-lexer.js';

/** In the shape of a step, N stands for a name. */
const NAMED_STEP = /^(?:child::|attribute::|@)?(?:\*:)?N$/;
const OPEN_STEP = /^(?:(?:child::|attribute::|@)?(?:N:)?\*|(?:text|node)\(\))$/;
const KINDS: Record<string, string> = { 'comment()': '#comment', 'processing-instruction()': '#instruction' };

interface Step {
  shape: string;
  /** The local part of its last name. */
  local: string;
}

/** The steps of each alternative. */
function pathsOf(pattern: string): Step[][] {
  const tokens = [...tokensOf(pattern)];
  const paths: Step[][] = [[]];
  let step: Step | undefined;
  let depth = 0;
  for (const [index, { text, isName }] of tokens.entries()) {
    if (text === '[') depth++;
    else if (text === ']') depth--;
    else if (depth > 0) continue;
    else if (text === '|' || text === '/') {
      step = undefined;
      if (text === '|') paths.push([]);
    } else {
      if (!step) {
        step = { shape: '', local: '' };
        paths.at(-1)?.push(step);
      }
      const isKeyword = ['(', '::'].includes(tokens[index + 1]?.text ?? '');
      step.shape += isName && !isKeyword ? 'N' : text;
      if (isName) step.local = text.replace(/^.*[:}]/s, '');
    }
  }
  return paths;
}

const isAttribute = ({ shape }: Step): boolean => /^(?:@|attribute::)/.test(shape);

/** Adds what a path can match. False if that could be any node. */
function addPath(steps: Step[], names: RuleNames): boolean {
  const last = steps.at(-1);
  if (!last) return true;
  if (!steps.every(({ shape }) => NAMED_STEP.test(shape) || OPEN_STEP.test(shape) || shape in KINDS)) return false;
  const kind = KINDS[last.shape];
  const named = steps.findLast(({ shape }) => NAMED_STEP.test(shape));
  if (named === last) names.matched.push(isAttribute(last) ? `@${last.local}` : last.local);
  else if (kind) names.matched.push(kind);
  else if (named && !isAttribute(named)) names.enclosing.push(named.local);
  else return false;
  return true;
}

/** Undefined if one of the patterns could match a node of any name, or is not understood. */
export function namesIn(patterns: string[]): RuleNames | undefined {
  const names: RuleNames = { matched: [], enclosing: [] };
  return patterns.flatMap(pathsOf).every((steps) => addPath(steps, names)) ? names : undefined;
}
