// Every stand-in. docs/architecture.md says why a stylesheet is rewritten, and how to add one.

import type { StandIn } from '../rewrite/stand-in.js';
import { descendants } from '../short-cuts/descendants/rewrite.js';
import { textTemplates } from '../short-cuts/text-templates/rewrite.js';
import { assertions } from './assertions/rewrite.js';
import { availability } from './availability/rewrite.js';
import { caselessCategories } from './caseless-categories/rewrite.js';
import { caughtErrors } from './caught-errors/rewrite.js';
import { chainedComparisons } from './chained-comparisons/rewrite.js';
import { clock, staticClock } from './clock/rewrite.js';
import { closures } from './closures/rewrite.js';
import { collatedKeys } from './collated-keys/rewrite.js';
import { collations } from './collations/rewrite.js';
import { collections } from './collections/rewrite.js';
import { compatibleItems } from './compatible-items/rewrite.js';
import { compatibleNumbers } from './compatible-numbers/rewrite.js';
import { copiedEntities } from './copied-entities/rewrite.js';
import { currentInPatterns } from './current-in-patterns/rewrite.js';
import { dependencies } from './dependencies/rewrite.js';
import { distinctNumbers } from './distinct-numbers/rewrite.js';
import { division } from './division/rewrite.js';
import { documentNodes } from './document-nodes/rewrite.js';
import { documentTests } from './document-tests/rewrite.js';
import { documents } from './documents/rewrite.js';
import { dtdFunctions } from './dtd-functions/rewrite.js';
import { eagerVariables } from './eager-variables/rewrite.js';
import { emptyRules } from './empty-rules/rewrite.js';
import { entityBases } from './entity-bases/rewrite.js';
import { environment, staticEnvironment } from './environment/rewrite.js';
import { evaluatedXPath } from './evaluated-xpath/rewrite.js';
import { expathFile } from './expath-file/rewrite.js';
import { exsltDocuments } from './exslt-documents/rewrite.js';
import { exsltEvaluate } from './exslt-evaluate/rewrite.js';
import { exsltFunctions } from './exslt-functions/rewrite.js';
import { exsltUserFunctions } from './exslt-user-functions/rewrite.js';
import { floats } from './floats/rewrite.js';
import { formatDate } from './format-date/rewrite.js';
import { formatInteger } from './format-integer/rewrite.js';
import { formatNumber } from './format-number/rewrite.js';
import { generatedIds } from './generated-ids/rewrite.js';
import { groupOrder } from './group-order/rewrite.js';
import { inequality } from './inequality/rewrite.js';
import { inheritedNamespaces } from './inherited-namespaces/rewrite.js';
import { instancePredicates } from './instance-predicates/rewrite.js';
import { javaDefaults } from './java-defaults/rewrite.js';
import { keyOrder } from './key-order/rewrite.js';
import { laxValidation } from './lax-validation/rewrite.js';
import { logarithms } from './logarithms/rewrite.js';
import { lookedUpReaders } from './looked-up-readers/rewrite.js';
import { loopVariables } from './loop-variables/rewrite.js';
import { messageLine } from './message-line/rewrite.js';
import { milliseconds } from './milliseconds/rewrite.js';
import { mixedComparisons } from './mixed-comparisons/rewrite.js';
import { mixedMaps } from './mixed-maps/rewrite.js';
import { moduleDefaults } from './module-defaults/rewrite.js';
import { movedBases } from './moved-bases/rewrite.js';
import { negation } from './negation/rewrite.js';
import { nestedTransform } from './nested-transform/rewrite.js';
import { numbering } from './numbering/rewrite.js';
import { parsedXml } from './parsed-xml/rewrite.js';
import { positions } from './positions/rewrite.js';
import { products } from './products/rewrite.js';
import { ranges } from './ranges/rewrite.js';
import { regexGroups } from './regex-groups/rewrite.js';
import { regularExpressions } from './regular-expressions/rewrite.js';
import { requiredArguments } from './required-arguments/rewrite.js';
import { resolvedUris } from './resolved-uris/rewrite.js';
import { resultDocuments } from './result-documents/rewrite.js';
import { rounding } from './rounding/rewrite.js';
import { sameNodes } from './same-nodes/rewrite.js';
import { saxonInstructions } from './saxon-instructions/rewrite.js';
import { sequenceContent } from './sequence-content/rewrite.js';
import { sortedNaN } from './sorted-nan/rewrite.js';
import { sorting } from './sorting/rewrite.js';
import { staticTypes } from './static-types/rewrite.js';
import { staticValues } from './static-values/rewrite.js';
import { strayAttributes } from './stray-attributes/rewrite.js';
import { textResources } from './text-resources/rewrite.js';
import { traceFunction } from './trace-function/rewrite.js';
import { unescapedText } from './unescaped-text/rewrite.js';

/** The first that answers for a function or a node wins. A rule for elements sees what those before it have made. */
export const STAND_INS: readonly StandIn[] = [
  floats,
  caselessCategories,
  strayAttributes,
  compatibleItems,
  moduleDefaults,
  laxValidation,
  availability,
  collations,
  collatedKeys,
  javaDefaults,
  sorting,
  sortedNaN,
  distinctNumbers,
  groupOrder,
  keyOrder,
  caughtErrors,
  collections,
  inequality,
  chainedComparisons,
  rounding,
  compatibleNumbers,
  dtdFunctions,
  entityBases,
  movedBases,
  expathFile,
  generatedIds,
  nestedTransform,
  positions,
  instancePredicates,
  regularExpressions,
  regexGroups,
  parsedXml,
  staticEnvironment,
  environment,
  staticClock,
  clock,
  evaluatedXPath,
  assertions,
  saxonInstructions,
  emptyRules,
  sequenceContent,
  closures,
  sameNodes,
  copiedEntities,
  inheritedNamespaces,
  staticTypes,
  staticValues,
  mixedMaps,
  textResources,
  formatDate,
  formatInteger,
  formatNumber,
  numbering,
  division,
  negation,
  products,
  mixedComparisons,
  requiredArguments,
  ranges,
  logarithms,
  resolvedUris,
  milliseconds,
  traceFunction,
  eagerVariables,
  // A stylesheet's own definition of a function outranks ours.
  exsltUserFunctions,
  exsltEvaluate,
  exsltFunctions,
  resultDocuments,
  exsltDocuments,
  documents,
  messageLine,
  dependencies,
  lookedUpReaders,
  documentTests,
  currentInPatterns,
  loopVariables,
  documentNodes,
  unescapedText,
  descendants,
  textTemplates,
];
