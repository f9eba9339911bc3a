// Loaded only for an expression that the simple forms cannot serve, as it brings the engine with it.
import { invalidOption, ResultDocError } from '@resultdoc/core';
import { loadLoneExpressions, type RecordNeeds } from '@resultdoc/engine-saxonjs';
import { attempt, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import type { Prefixes } from '../name-test.js';
import { countsOf, type XmlRecord } from '../record.js';
import { AdaptedXPath, checkedForRecords, PREDECLARED } from './adapted.js';
import { buildTree } from './record-tree.js';

export interface XPathSetting {
  prefixes: Prefixes;
  cacheFolder: string | false;
  /** The local names that the records may have. */
  records: readonly string[];
  isolated: boolean;
  envelope: boolean;
}

/** An XPath 3.1 expression, whose context is a record. */
export interface RecordXPath {
  callsStem: boolean;
  /** Undefined if it needs no more than the record and the start tags of its ancestors. */
  needs: RecordNeeds | undefined;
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
  { prefixes, cacheFolder, records, isolated, envelope }: XPathSetting,
): Promise<RecordXPath> {
  const tree = attempt(() => parseExpression(text));
  if (tree instanceof XPathSyntaxError)
    throw invalidOption(`Cannot read ${label} from "${text.slice(tree.offset)}" on: it is not XPath`);
  const { looksOutside, callsStem } = checkedForRecords(tree, prefixes, label);
  const { checkedXPath, compileExpression, newDocument } = await loadLoneExpressions();
  const namespaces = { ...PREDECLARED, ...prefixes };
  const { text: checked, needs } = checkedXPath(text, { namespaces, records, isolated, envelope }, wanted === 'first');
  const { text: xpath, variables, inputPrefixes } = new AdaptedXPath(checked, prefixes);
  const options = { namespaces, variables, cacheFolder };
  const run = await compileExpression(RESULTS[wanted](xpath), options).catch(({ reason }: ResultDocError) => {
    throw invalidOption(`${label} fails: ${reason}`);
  });

  function on(record: XmlRecord, position: number, stem: string): string {
    const document = newDocument(undefined);
    const built = buildTree(record, looksOutside, document);
    // As in --at, a prefix that the input does not declare matches nothing.
    const uris = inputPrefixes.map((prefix) => built.namespaceOf(prefix) ?? []);
    try {
      return run(built.element, [position, stem, ...uris], document, countsOf(record)).join();
    } catch (error) {
      throw error instanceof ResultDocError ? new ResultDocError(error.code, `${label} fails: ${error.reason}`) : error;
    }
  }
  return { callsStem, needs, on };
}
