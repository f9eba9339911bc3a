// The compiler takes many seconds to reach a mistake in a large stylesheet, and stops at the first. The model finds the usual ones at
// once, and all together. What it cannot be sure of is left to the compiler.

import { ResultDocError } from '@resultdoc/core';
import { withLocation } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { isElement, type TreeElement } from '@resultdoc/xml';
import { inUsersWords } from '../errors/from-engine.js';
import { contextOf } from '../rewrite/elements.js';
import { noFindings, type Rewriting, type Rule } from '../rewrite/rule.js';
import type { Entry, Stylesheet } from '../stylesheet/model.js';
import { precedences } from '../stylesheet/modules.js';
import { declaredName, isConditional, isUserFunction, isXsl, standardAttribute } from '../stylesheet/xslt-tree.js';
import { isStray } from '../workarounds/xslt1/unknown-attribute-is-refused.js';
import { mistakeInElement } from './in-elements.js';
import { mistakesInXPath } from './in-xpath.js';

const MOST_MISTAKES = 100;

/** The compiler may leave it out, give it other attributes, or read it by the rules of a later version or of an extension. */
function isUncertain({ element, setting }: Entry): boolean {
  const version = isXsl(element, 'output') ? undefined : standardAttribute(element, 'version');
  return (
    isConditional(element) ||
    Number(version) > 3 ||
    isXsl(element, 'fallback') ||
    element.attributes.some(({ local }) => local.startsWith('_')) ||
    (setting.extensions.includes(element.uri) && !isUserFunction(element))
  );
}

/** A declaration that another takes the place of is never compiled. */
function isOverridden(element: TreeElement, stylesheet: Stylesheet, ranks: ReturnType<typeof precedences>): boolean {
  const kind = (['function', 'template'] as const).find((each) => isXsl(element, each)) ?? 'variable';
  const rankOf = (each: TreeElement): number => ranks.get(stylesheet.entryOf(each).module) ?? 0;
  const others = stylesheet.declared(kind, declaredName(element) ?? '');
  return others.includes(element) && others.some((other) => rankOf(other) > rankOf(element));
}

interface Placed {
  error: ResultDocError;
  isLatent: boolean | undefined;
}

function mistakesIn(element: TreeElement, rewriting: Rewriting): Placed[] {
  const entry = rewriting.stylesheet.entryOf(element);
  if (isUncertain(entry)) return [];
  const ofElement = mistakeInElement(element, rewriting.stylesheet);
  const context = entry.code.size > 0 ? contextOf(element, rewriting) : undefined;
  const compiled = [...entry.code].flatMap(([holder, code]) =>
    code.purpose.isStatic || ('value' in holder && isStray(holder, element)) ? [] : code,
  );
  const mistakes = ofElement
    ? [ofElement]
    : compiled.flatMap((code) => (context ? mistakesInXPath(code, context) : []));
  const place = { module: displayName(entry.module.uri), line: element.line };
  const own = mistakes.map(({ code, reason, missing, isLatent }) => ({
    error: new ResultDocError(code, inUsersWords(reason), { ...place, missing }),
    isLatent,
  }));
  return [...own, ...element.children.filter(isElement).flatMap((child) => mistakesIn(child, rewriting))];
}

/** Throws the first mistake, with the rest as its `others`. If all may never be reached, it only warns of each. */
export function refuseMistakes(stylesheet: Stylesheet, rules: readonly Rule[], warn?: (text: string) => void): void {
  const rewriting = { stylesheet, rules, javaDefaults: false, findings: noFindings() };
  const ranks = precedences(stylesheet.principal);
  const found = stylesheet.declarations
    .filter((element) => !isUncertain(stylesheet.entryOf(element).parent as Entry))
    .filter((element) => !isOverridden(element, stylesheet, ranks))
    .flatMap((element) => mistakesIn(element, rewriting));
  const distinct = [...new Map(found.map((each) => [each.error.message, each])).values()];
  const first = distinct.find(({ isLatent }) => !isLatent);
  const others = distinct.filter((each) => each !== first).slice(0, MOST_MISTAKES);
  if (!first) for (const { error } of others) warn?.(error.message);
  else throw withLocation(first.error, others.length > 0 ? { others: others.map(({ error }) => error.toJSON()) } : {});
}
