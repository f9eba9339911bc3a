// Every stand-in, in the order that they are tried. docs/architecture.md says why a stylesheet is rewritten.
import type { ElementRule, FunctionRule, OperatorRule } from '../rewrite/context.js';
import { availability } from './availability.js';
import { caughtErrors } from './caught-errors.js';
import { collatedKey, collatedKeyCalls } from './collated-keys.js';
import { collatedFunctions, collatedInstructions, defaultCollationAttribute } from './collations.js';
import { collections } from './collections.js';
import { withTrueInequality } from './compatible-inequality.js';
import { numberValue, numericArguments } from './compatible-numbers.js';
import { evaluatedXPath, namedDependencies } from './dependencies.js';
import { closedDocument } from './document-nodes.js';
import { documentPattern, withTrueDocumentTests } from './document-tests.js';
import { documentFunctions, mergeSource, sourceDocument } from './documents.js';
import { dtdFunctions } from './dtd-functions.js';
import { entityBases } from './entity-bases.js';
import { expathFile } from './expath-file.js';
import { dynamicEvaluation } from './exslt/dynamic.js';
import { eagerVariables } from './exslt/eager-variables.js';
import { libraryCalls } from './exslt/library.js';
import { outputExtension } from './exslt/output-instructions.js';
import { userFunction, userFunctionCalls, userFunctionResult } from './exslt/user-functions.js';
import { generatedIds } from './generated-ids.js';
import { javaSortOrder, withJavaUris } from './java-defaults.js';
import { laxValidation } from './lax-validation.js';
import { messageLine } from './message-line.js';
import { nestedTransform } from './nested-transform.js';
import { places } from './places.js';
import { withNumbersAsPositions } from './positions/in-expressions.js';
import { withTruePositions } from './positions/in-patterns.js';
import { regexAttribute, regexFunctions } from './regular-expressions.js';
import { currentOutputUri, mergeKeyContent, resultDocument } from './result-documents.js';
import { textResources } from './text-resources.js';
import { trace } from './trace.js';
import { escapedContent, unescapedText } from './unescaped-text.js';

const FUNCTION_RULES: FunctionRule[] = [
  availability,
  collatedFunctions,
  collatedKeyCalls,
  collections,
  currentOutputUri,
  documentFunctions,
  dtdFunctions,
  entityBases,
  expathFile,
  generatedIds,
  namedDependencies,
  nestedTransform,
  numericArguments,
  places,
  regexFunctions,
  textResources,
  trace,
  // A stylesheet's own definition of a function outranks ours.
  userFunctionCalls,
  dynamicEvaluation,
  libraryCalls,
];

export const standInOfFunction: FunctionRule = withJavaUris((name, arity, context) => {
  for (const rule of FUNCTION_RULES) {
    const standIn = rule(name, arity, context);
    if (standIn) return standIn;
  }
  return undefined;
});

export const standInOfOperators: OperatorRule = (xpath, context) =>
  withNumbersAsPositions(withTrueDocumentTests(withTrueInequality(xpath, context)));

export const standInOfPattern: (pattern: string) => string = withTruePositions;

/** The stand-ins that call no hook, and so can serve in use-when and other static expressions. */
export const standInWhileCompiling: FunctionRule = availability;

/** Each rule sees what those before it have made. */
export const ELEMENT_RULES: ElementRule[] = [
  laxValidation,
  defaultCollationAttribute,
  collatedInstructions,
  collatedKey,
  javaSortOrder,
  caughtErrors,
  numberValue,
  regexAttribute,
  eagerVariables,
  userFunctionResult,
  userFunction,
  resultDocument,
  outputExtension,
  sourceDocument,
  mergeSource,
  mergeKeyContent,
  messageLine,
  evaluatedXPath,
  documentPattern,
  closedDocument,
  escapedContent,
  unescapedText,
];
