import fs from 'node:fs';
import path from 'node:path';
import type { TreeElement } from '@resultdoc/xml';
import { attribute, childrenOf, textOf, withDescendants } from '../xslt30/elements.js';
import { isSameXml } from '../xslt30/judge.js';
import type { Case } from './catalog.js';
import { questionsOf } from './driver.js';

/** What the driver says of a case. */
export interface Outcome {
  answers?: string[];
  error?: string;
  reason?: string;
}

const normalized = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

/** xsl:evaluate has one code for any static error that it finds. */
const isCode = (given: string, wanted: string): boolean =>
  wanted === '*' || wanted === given || (given === 'XTDE3160' && wanted.startsWith('XPST'));

function holds(assertion: TreeElement, one: Case, outcome: Outcome): boolean {
  const parts = childrenOf(assertion);
  if (assertion.local === 'all-of') return parts.every((part) => holds(part, one, outcome));
  if (assertion.local === 'any-of') return parts.some((part) => holds(part, one, outcome));
  if (assertion.local === 'not') return !outcome.error && !holds(parts[0] as TreeElement, one, outcome);
  if (assertion.local === 'error')
    return outcome.error !== undefined && isCode(outcome.error, attribute(assertion, 'code') ?? '');
  const answer = outcome.answers?.[questionsOf(one).indexOf(assertion)];
  const file = attribute(assertion, 'file');
  const wanted = file ? fs.readFileSync(path.resolve(path.dirname(one.file), file), 'utf8') : textOf(assertion);
  if (answer === undefined) return false;
  if (assertion.local === 'assert-xml')
    return isSameXml(answer, wanted, attribute(assertion, 'ignore-prefixes') !== 'true');
  if (assertion.local !== 'assert-string-value') return answer === 'true';
  return attribute(assertion, 'normalize-space') === 'true'
    ? normalized(answer) === normalized(wanted)
    : answer === wanted;
}

/** Undefined if the case passes. */
export function faultOf(one: Case, outcome: Outcome): string | undefined {
  if (holds(one.expected, one, outcome)) return undefined;
  const leaves = withDescendants(one.expected).filter((each) => childrenOf(each).length === 0);
  const codes = leaves.flatMap((each) => attribute(each, 'code') ?? []);
  if (outcome.error) return `The error ${outcome.error}, in the place of ${codes.join(' or ') || 'a value'}.`;
  return codes.length === leaves.length
    ? `A value, in the place of the error ${codes.join(' or ')}.`
    : `The wrong value ${JSON.stringify(outcome.answers?.at(-1)?.slice(0, 60) ?? '')}.`;
}
