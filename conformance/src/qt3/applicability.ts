// Which cases need something that resultdoc does not offer.
import type { TreeElement } from '@resultdoc/xml';
import { attribute } from '../xslt30/elements.js';
import type { Case } from './catalog.js';

const OFFERED: Record<string, RegExp> = {
  spec: /./,
  feature:
    /^(?:higherOrderFunctions|namespace-axis|infoset-dtd|olson-timezone|non_unicode_codepoint_collation|simple-uca-fallback|serialization)$/,
  language: /^en$/,
  'default-language': /^en$/,
  'xml-version': /^1\.0(?:$|:5)/,
  'xsd-version': /^1\.1$/,
  'unicode-normalization-form': /^NF/,
  'format-integer-sequence': /./,
};

function isMet(dependency: TreeElement): boolean {
  const isOffered = OFFERED[attribute(dependency, 'type') ?? '']?.test(attribute(dependency, 'value') ?? '') ?? false;
  // resultdoc has fn:transform, but its cases need packages and schemas as well. The XSLT suite judges it.
  return (
    isOffered === (attribute(dependency, 'satisfied') !== 'false') &&
    !attribute(dependency, 'value')?.startsWith('fn-transform')
  );
}

/** Why a case cannot be run, or undefined if it can. */
export function whyNotRun({ dependencies, environment: { parts } }: Case): string | undefined {
  if (!dependencies.every(isMet)) return 'need a feature, a language or a version that resultdoc lacks';
  if (parts.some((part) => part.local === 'schema' || attribute(part, 'validation'))) return 'need a schema';
  return parts.some(({ local }) => local === 'collection' || local === 'collation')
    ? 'need a collection or a collation of the suite'
    : undefined;
}
