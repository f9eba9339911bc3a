import { invalidOption } from '@resultdoc/core';
import type { XmlElement } from '@resultdoc/xml';
import {
  alternativesOf,
  attempt,
  type Expression,
  parseExpression,
  unfiltered,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import { type NameTest, type Prefixes, testOfStep } from './name-test.js';

interface Step {
  test: NameTest;
  /** The local name that it asks for, or `*`. */
  local: string;
  anyDepth: boolean;
  /** Undefined for the last step of a path. */
  next: Step | undefined;
}

/** The steps that a child of the current element could match. */
export type PathState = readonly Step[];

export const MATCH = Symbol('match');

const FORMS =
  'A path is /a/b, //b or b, with * and prefixes, and no predicates. Join paths with |. For a condition, use `where`';

/** The first step of each alternative in a text such as `/a/b | c`. */
function parse(text: string, prefixes: Prefixes): Step[] {
  const refusal = (offset: number): Error =>
    invalidOption(`Cannot read the path "${text}" from "${text.slice(offset)}" on. ${FORMS}`);

  function firstStepOf(path: Expression, next: Step | undefined): Step {
    const last = path.kind === 'path' ? path.right : path;
    const test = testOfStep(last, 'child', prefixes);
    if (!test) throw refusal(last?.kind === 'filter' ? unfiltered(last).end : (last ?? path).start);
    const local = last?.kind === 'step' ? (last.test.name?.local ?? '*') : '*';
    const step = { test, local, anyDepth: path.kind !== 'path' || path.operator === '//', next };
    return path.kind === 'path' && path.left ? firstStepOf(path.left, step) : step;
  }

  const tree = attempt(() => parseExpression(text));
  if (tree instanceof XPathSyntaxError) throw refusal(tree.offset < text.length ? tree.offset : 0);
  return alternativesOf(tree).map((path) => firstStepOf(path, undefined));
}

/** One or more paths such as /a/b, //b or b. An element is a record if any of them matches it. */
export class RecordPath {
  readonly start: PathState;

  constructor(texts: readonly string[], prefixes: Prefixes = {}) {
    this.start = texts.flatMap((text) => parse(text, prefixes));
  }

  /** The local names that a record may have, or `*`. With `ancestors`, only those of the records that have these. */
  recordNames(ancestors?: readonly XmlElement[]): string[] {
    const lastOf = (step: Step): Step => (step.next ? lastOf(step.next) : step);
    const state = ancestors?.reduce((outer, element) => this.enter(outer, element) as PathState, this.start);
    return [...new Set((state?.filter(({ next }) => !next) ?? this.start.map(lastOf)).map(({ local }) => local))];
  }

  /** The state inside `element`, whose parent's is `state`, unless the element is a record. */
  enter(state: PathState, element: XmlElement): PathState | typeof MATCH {
    const inside: Step[] = [];
    for (const step of state) {
      if (step.anyDepth && !inside.includes(step)) inside.push(step);
      if (!step.test(element, element.scope)) continue;
      if (!step.next) return MATCH;
      if (!inside.includes(step.next)) inside.push(step.next);
    }
    return inside;
  }
}
