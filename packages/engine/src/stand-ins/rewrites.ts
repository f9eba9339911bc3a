// Every stand-in. docs/architecture.md says why a stylesheet is rewritten, and how to add one.
import type { StandIn } from '../rewrite/stand-in.js';
import { availability } from './availability/rewrite.js';
import { caughtErrors } from './caught-errors/rewrite.js';
import { chainedComparisons } from './chained-comparisons/rewrite.js';
import { collatedKeys } from './collated-keys/rewrite.js';
import { collations } from './collations/rewrite.js';
import { collections } from './collections/rewrite.js';
import { compatibleInequality } from './compatible-inequality/rewrite.js';
import { compatibleNumbers } from './compatible-numbers/rewrite.js';
import { dependencies } from './dependencies/rewrite.js';
import { documentNodes } from './document-nodes/rewrite.js';
import { documentTests } from './document-tests/rewrite.js';
import { documents } from './documents/rewrite.js';
import { dtdFunctions } from './dtd-functions/rewrite.js';
import { eagerVariables } from './eager-variables/rewrite.js';
import { entityBases } from './entity-bases/rewrite.js';
import { expathFile } from './expath-file/rewrite.js';
import { exsltDocuments } from './exslt-documents/rewrite.js';
import { exsltEvaluate } from './exslt-evaluate/rewrite.js';
import { exsltFunctions } from './exslt-functions/rewrite.js';
import { exsltUserFunctions } from './exslt-user-functions/rewrite.js';
import { generatedIds } from './generated-ids/rewrite.js';
import { javaDefaults } from './java-defaults/rewrite.js';
import { laxValidation } from './lax-validation/rewrite.js';
import { messageLine } from './message-line/rewrite.js';
import { nestedTransform } from './nested-transform/rewrite.js';
import { positions } from './positions/rewrite.js';
import { regularExpressions } from './regular-expressions/rewrite.js';
import { resultDocuments } from './result-documents/rewrite.js';
import { textResources } from './text-resources/rewrite.js';
import { timeZones } from './time-zones/rewrite.js';
import { traceFunction } from './trace-function/rewrite.js';
import { unescapedText } from './unescaped-text/rewrite.js';

/** The first that answers for a function or a node wins. A rule for elements sees what those before it have made. */
export const STAND_INS: readonly StandIn[] = [
  laxValidation,
  availability,
  collations,
  collatedKeys,
  javaDefaults,
  caughtErrors,
  collections,
  compatibleInequality,
  chainedComparisons,
  compatibleNumbers,
  dtdFunctions,
  entityBases,
  expathFile,
  generatedIds,
  nestedTransform,
  positions,
  regularExpressions,
  textResources,
  timeZones,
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
  documentTests,
  documentNodes,
  unescapedText,
];
