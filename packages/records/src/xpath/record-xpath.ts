// Loaded only for an expression that the simple forms cannot serve, as it brings the engine with it.
import { ResultDocError } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core/internal';
import { loadLoneExpressions } from '@resultdoc/engine-saxonjs';
import { attempt, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import type { Prefixes } from '../name-test.js';
import type { XmlRecord } from '../record.js';
import { AdaptedXPath, PREDECLARED } from './adapted.js';
import { treeOf } from './record-tree.js';

export interface XPathSetting {
  prefixes: Prefixes;
  cacheFolder: string | false;
}

/** An XPath 3.1 expression, whose context is a record. */
export interface RecordXPath extends Pick<AdaptedXPath, 'looksOutside' | 'callsStem'> {
  /** Its value, as text. */
  on(record: XmlRecord, position: number, stem: string): string;
}

const RESULTS = {
  truth: (xpath: string) => `boolean((${xpath}))`,
  first: (xpath: string) => `string(data((${xpath}))[1])`,
};

/** `label` names the expression in errors. */
export async function recordXPath(
  text: string,
  wanted: keyof typeof RESULTS,
  label: string,
  { prefixes, cacheFolder }: XPathSetting,
): Promise<RecordXPath> {
  const tree = attempt(() => parseExpression(text));
  if (tree instanceof XPathSyntaxError)
    throw invalidOption(`Cannot read ${label} from "${text.slice(tree.offset)}" on: it is not XPath`);
  const {
    text: xpath,
    variables,
    inputPrefixes,
    looksOutside,
    callsStem,
  } = new AdaptedXPath(text, tree, prefixes, label);
  const { compileExpression, newDocument } = await loadLoneExpressions();
  const options = { namespaces: { ...PREDECLARED, ...prefixes }, variables, cacheFolder };
  const run = await compileExpression(RESULTS[wanted](xpath), options).catch(({ reason }: ResultDocError) => {
    throw invalidOption(`${label} fails: ${reason}`);
  });

  function on(record: XmlRecord, position: number, stem: string): string {
    const document = newDocument(undefined);
    const built = treeOf(record, looksOutside, document);
    // As in --at, a prefix that the input does not declare matches nothing.
    const namespaces = inputPrefixes.map((prefix) => built.namespaceOf(prefix) ?? []);
    try {
      return run(built.element, [position, stem, ...namespaces], document).join();
    } catch (error) {
      throw error instanceof ResultDocError ? new ResultDocError(error.code, `${label} fails: ${error.reason}`) : error;
    }
  }
  return { looksOutside, callsStem, on };
}
