// XPath that stands in no stylesheet, such as a condition on records. It is rewritten by the same rules, so it gives
// what it would give in a stylesheet.

import { XmlReader } from '@resultdoc/xml';
import { fromEngine } from '../errors/from-engine.js';
import { rewrittenXPath } from '../integration/evaluated-xpath/rewriting.js';
import type { Job } from '../job.js';
import type { RecordCounts } from '../records/contract.js';
import { RecordTree } from '../records/record-tree.js';
import { RULES } from '../rules.js';
import { ownName } from '../runtime-names.js';
import { evaluate, loadSaxon } from '../saxon.js';
import type { EngineDocument, EngineNode, Item } from '../saxon-types.js';
import { scanContents } from '../sef/contents.js';
import { CODEPOINT } from '../stylesheet/collation-uris.js';
import { withHost } from './host.js';
import { installRuntime } from './install-runtime.js';
import type { Shared } from './shared.js';
import { prepareShared } from './shared.js';
import { hostWithoutTask } from './transformation.js';

export { checkedXPath } from '../records/lone-expression.js';
export { newDocument } from '../saxon.js';

const NO_STYLESHEET = { N: 'package' };

/** The run-time functions expect to serve a job. */
const job: Job = {
  compiled: { sef: JSON.stringify(NO_STYLESHEET), contents: scanContents(NO_STYLESHEET), reads: [] },
  params: {},
  templateParams: {},
  tunnelParams: {},
  serialization: {},
  principalSerialization: {},
  discardPrincipal: true,
  refusesRepeats: false,
  forms: [],
  reading: {},
  cacheFolder: false,
};

/** Takes a record, the values of the variables in their order, the record's tree, and what was counted around it. */
export type LoneExpression = (record: object, values: unknown[], tree: EngineDocument, counts: RecordCounts) => Item[];

function withOurErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fromEngine(error);
  }
}

/** Loads the engine and all the run-time functions. */
export async function prepareWithoutStylesheet(cacheFolder: string | false): Promise<Shared> {
  await loadSaxon(cacheFolder);
  await installRuntime(['Evaluate']);
  return prepareShared(job, new XmlReader());
}

export interface LoneOptions {
  namespaces: Record<string, string>;
  /** The names of its variables, as XPath writes them. */
  variables: string[];
  cacheFolder: string | false;
}

export async function compileExpression(
  xpath: string,
  { namespaces, variables, cacheFolder }: LoneOptions,
): Promise<LoneExpression> {
  const shared = await prepareWithoutStylesheet(cacheFolder);
  const asFunction = `function($${ownName('focus')}, ${variables.join(', ')}) { $${ownName('focus')} ! (${xpath}) }`;
  const rewritten = rewrittenXPath(asFunction, { namespaces, collation: CODEPOINT, javaDefaults: false }, RULES);
  const [compiled] = withOurErrors(() => evaluate(rewritten, {}, null, namespaces));
  const call = `$compiled(., ${variables.map((_, index) => `$v${index}`).join(', ')})`;
  return (focus, values, tree, counts) => {
    const params = { compiled, ...Object.fromEntries(values.map((value, index) => [`v${index}`, value])) };
    const host = hostWithoutTask(shared, tree);
    host.recordTree = new RecordTree(focus as EngineNode, counts);
    return withOurErrors(() => withHost(host, () => evaluate(call, params, focus)));
  };
}
