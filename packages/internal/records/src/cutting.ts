import { invalidOption } from '@resultdoc/core';
import { RecordFilter } from './filter.js';
import type { Prefixes } from './name-test.js';
import { RecordPath } from './record-path.js';
import type { XPathSetting } from './xpath/record-xpath.js';

/** How inputs are cut into records, as plain data. The library's options of the same names say what each means. */
export interface CuttingOptions {
  /** Several paths are joined by "|". */
  at?: string | undefined;
  where?: string | undefined;
  envelope?: boolean | undefined;
  isolated?: boolean | undefined;
  multiDocument?: boolean | undefined;
  namespaces?: Prefixes | undefined;
}

export interface Cutting {
  /** What it was made from. */
  options: CuttingOptions;
  path: RecordPath;
  filter: RecordFilter | undefined;
  /** For XPath on the records. */
  setting: XPathSetting;
  envelope: boolean;
  multiDocument: boolean;
}

type GivenOptions = Omit<CuttingOptions, 'at'> & { at?: string | readonly string[] | undefined };

/** Checks the options. Undefined if they leave each input whole. The cache is for the engine, if a condition needs that. */
export async function parseCutting(options: GivenOptions, cacheFolder: string | false): Promise<Cutting | undefined> {
  const { at, where, envelope, isolated = false, multiDocument = false, namespaces = {} } = options;
  if (at === undefined && !multiDocument) {
    const [flag] =
      Object.entries({ where: where !== undefined, envelope, isolated }).find(([, isGiven]) => isGiven) ?? [];
    if (flag === undefined) return undefined;
    throw invalidOption(`\`${flag}\` is about records, so it needs \`at\`, their path`);
  }
  const paths = [at ?? '/*'].flat().map(String);
  if (paths.length === 0) throw invalidOption('"at" is an empty list. It needs the path of the records');
  const path = new RecordPath(paths, namespaces);
  const setting = {
    prefixes: namespaces,
    cacheFolder,
    records: path.recordNames(),
    isolated,
    envelope: envelope ?? false,
  };
  return {
    options: { at: at && paths.join('|'), where, envelope, isolated, multiDocument, namespaces },
    path,
    filter: where === undefined ? undefined : await RecordFilter.parse(where, setting),
    setting,
    envelope: envelope ?? false,
    multiDocument,
  };
}
