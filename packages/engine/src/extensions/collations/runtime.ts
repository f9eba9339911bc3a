// Collations for the engine, whose own UCA collations compare rightly but give keys by code point.

import { generateKeyBetween } from 'fractional-indexing';
import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import { ASCII_CASE_BLIND, isUca, standardCollation } from '../../stylesheet/collation-uris.js';

type Compare = (a: string, b: string) => number;

const OWN = 'urn:resultdoc:collation:';
const SENSITIVITIES: Record<string, 'base' | 'accent'> = {
  primary: 'base',
  1: 'base',
  secondary: 'accent',
  2: 'accent',
};
/** Intl.Collator has no counterpart of these. */
const UNSUPPORTED = /[?;](reorder|backwards(?==yes)|maxVariable(?!=punct))=/;
const IGNORES_PUNCTUATION = /[?;]alternate=(?:blanked|shifted)/;

function languageOf(tag = 'en'): string {
  try {
    return Intl.Collator.supportedLocalesOf(tag)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

function createComparison(uri: string): Compare {
  const pairs = uri.slice(uri.indexOf('?') + 1).split(';');
  const {
    lang,
    strength = '',
    caseLevel,
    caseFirst,
    numeric,
    alternate,
  } = Object.fromEntries(pairs.map((pair) => pair.split('=')));
  const sensitivity = SENSITIVITIES[strength] ?? 'variant';
  const ignoresPunctuation = alternate === 'blanked' || alternate === 'shifted';
  const options: Intl.CollatorOptions = {
    sensitivity: sensitivity === 'base' && caseLevel === 'yes' ? 'case' : sensitivity,
    caseFirst: caseFirst === 'upper' || caseFirst === 'lower' ? caseFirst : undefined,
    numeric: numeric === 'yes',
  };
  const collator = (ignorePunctuation: boolean): Compare =>
    new Intl.Collator(languageOf(lang), { ...options, ignorePunctuation }).compare;

  // The levels past the third break ties: the fourth by punctuation that was set aside, the fifth by code point.
  const levels = [collator(ignoresPunctuation)];
  if (alternate === 'shifted' && /^(?:quaternary|identical|4|5)$/.test(strength)) levels.push(collator(false));
  if (/^(?:identical|5)$/.test(strength))
    levels.push((a, b) => Buffer.compare(Buffer.from(a.normalize('NFD')), Buffer.from(b.normalize('NFD'))));
  return (a, b) => levels.reduce((order, compare) => order || compare(a, b), 0);
}

/** A collation in the shape that the engine takes. Its keys hold for one transformation. */
class Collation {
  readonly compare: Compare;
  /** One string of each class of equal strings that has been seen, in order. */
  readonly #classes: Array<{ text: string; key: string }> = [];
  readonly #keys = new Map<string, string>();

  constructor(compare: Compare) {
    this.compare = compare;
  }

  equals = (a: string, b: string): boolean => this.compare(a, b) === 0;

  /** Intl gives no sort keys, so a new string gets a key between those of its neighbours. */
  collationKey = (text: string): string => {
    const key = this.#keys.get(text) ?? this.#place(text);
    this.#keys.set(text, key);
    return key;
  };

  #place(text: string): string {
    const classes = this.#classes;
    let [low, high] = [0, classes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const known = classes[middle] as { text: string; key: string };
      const order = this.compare(text, known.text);
      if (order === 0) return known.key;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    const key = generateKeyBetween(classes[low - 1]?.key, classes[low]?.key);
    classes.splice(low, 0, { text, key });
    return key;
  }
}

/** Undefined for a URI that the engine refuses, such as one with an unknown keyword and fallback=no. */
const comparisons = new Map<string, Compare | undefined>();

function checkedComparison(uri: string): Compare | undefined {
  if (comparisons.has(uri)) return comparisons.get(uri);
  try {
    evaluate("compare('a', 'b', $uri)", { uri });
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
  const { collations, say } = currentHost();
  if (searches) {
    if (IGNORES_PUNCTUATION.test(uri))
      say({
        kind: 'warning',
        text: `A search in a string may not pass over punctuation, with the collation ${written}`,
      });
    return uri;
  }
  const alias = OWN + encodeURIComponent(uri);
  if (collations[alias]) return alias;
  const compare = checkedComparison(uri);
  if (!compare) return uri;
  const [, keyword] = UNSUPPORTED.exec(uri) ?? [];
  if (keyword) say({ kind: 'warning', text: `The keyword ${keyword} has no effect, in the collation ${written}` });
  collations[alias] = new Collation(compare);
  return alias;
}

function collationKey(text: string, uri: string): string {
  if (uri === ASCII_CASE_BLIND) return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const collation = currentHost().collations[ownCollation(uri, false)];
  return collation instanceof Collation ? collation.collationKey(text) : text;
}

export const runtime = { Collation: ownCollation, CollationKey: collationKey } satisfies RuntimeFunctions;
