// Collations for the engine, whose own UCA collations compare rightly but give keys by code point.

import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../errors/inside-engine.js';
import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import { ASCII_CASE_BLIND, isUca, standardCollation, UCA } from '../../stylesheet/collation-uris.js';
import type { Compare } from './comparisons.js';
import { createComparison, ignoredBy, keywordsOf, languageOf } from './comparisons.js';
import { search } from './search.js';
import { SortKeys } from './sort-keys.js';

const OWN = 'urn:resultdoc:collation:';
/** A collation in the shape that the engine takes. Its keys hold for one transformation. */
class Collation {
  readonly compare: Compare;
  readonly #keys: SortKeys;

  constructor(compare: Compare) {
    this.compare = compare;
    this.#keys = new SortKeys(compare);
  }

  equals = (a: string, b: string): boolean => this.compare(a, b) === 0;

  collationKey = (text: string): string => this.#keys.of(text);
}

/** Undefined for a URI that the engine refuses, such as one with an unknown keyword and fallback=no. */
const comparisons = new Map<string, Compare | undefined>();

/** The engine refuses the URI with no keywords, and a language that Intl does not know. */
function forTheEngine(uri: string): string {
  const { lang } = keywordsOf(uri);
  if (lang !== undefined) return uri.replace(`lang=${lang}`, `lang=${languageOf(lang)}`);
  return uri === UCA ? `${UCA}?lang=en` : uri;
}

function checkedComparison(uri: string): Compare | undefined {
  if (comparisons.has(uri)) return comparisons.get(uri);
  try {
    evaluate("compare('a', 'b', $uri)", { uri: forTheEngine(uri) });
    comparisons.set(uri, createComparison(uri));
  } catch {
    comparisons.set(uri, undefined);
  }
  return comparisons.get(uri);
}

/** The URI to give the engine in the place of `written`. Its own collations serve where it `searches` in a string. */
function ownCollation(written: string, searches: boolean): string {
  const uri = standardCollation(written.trim());
  if (!isUca(uri)) return uri;
  if (searches) return forTheEngine(uri);
  const { collations } = currentHost();
  const alias = OWN + encodeURIComponent(uri);
  if (collations[alias]) return alias;
  const compare = checkedComparison(uri);
  if (!compare) return uri;
  collations[alias] = new Collation(compare);
  return alias;
}

function collationKey(text: string, uri: string): string {
  if (uri === ASCII_CASE_BLIND) return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const collation = currentHost().collations[ownCollation(uri, false)];
  return collation instanceof Collation ? collation.collationKey(text) : text;
}

/** Null for a collation that the engine searches rightly with. */
function collatedSearch(name: string, text: string, sought: string, written: string): boolean | string | null {
  const uri = standardCollation(written.trim());
  const compare = isUca(uri) && ignoredBy(uri) ? checkedComparison(uri) : undefined;
  return compare ? search(name, text, sought, compare) : null;
}

/** The collation for the attributes lang and case-order. A language that Intl does not know counts as English. */
function collationOfLanguage(lang: string, caseOrder: string): string {
  const [, caseFirst] = /^(?:(upper|lower)-first)?$/.exec(caseOrder.trim()) ?? [];
  if (!/^(?:[a-z]{1,8}(?:-[a-z\d]{1,8})*)?$/i.test(lang.trim()) || (caseOrder.trim() && !caseFirst))
    throw new ResultDocError('XTDE0030', `A sort cannot have lang="${lang}" with case-order="${caseOrder}"`);
  return ownCollation(`${UCA}?lang=${languageOf(lang.trim())}${caseFirst ? `;caseFirst=${caseFirst}` : ''}`, false);
}

export const runtime = {
  Collation: ownCollation,
  CollationKey: collationKey,
  CollationSearch: collatedSearch,
  CollationOfLanguage: (lang: string, caseOrder: string) => insideEngine(() => collationOfLanguage(lang, caseOrder)),
} satisfies RuntimeFunctions;
