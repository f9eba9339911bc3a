import { invalidOption } from '@resultdoc/core/internal';
import { RecordFilter } from './filter.js';
import type { Prefixes } from './name-test.js';
import { RecordPath } from './record-path.js';

/** How inputs are cut into records, as plain data. The library's options of the same names say what each means. */
export interface CuttingOptions {
  at?: string | undefined;
  where?: string | undefined;
  envelope?: boolean | undefined;
  multiDocument?: boolean | undefined;
  namespaces?: Prefixes | undefined;
}

export interface Cutting {
  /** What it was made from. */
  options: CuttingOptions;
  path: RecordPath;
  filter: RecordFilter | undefined;
  envelope: boolean;
  multiDocument: boolean;
}

/** Checks the options. Undefined if they leave each input whole. */
export async function cuttingOf(options: CuttingOptions): Promise<Cutting | undefined> {
  const { at, where, envelope, multiDocument = false, namespaces = {} } = options;
  if (at === undefined && !multiDocument) {
    if (where === undefined && !envelope) return undefined;
    throw invalidOption(`${envelope ? '--envelope' : '--where'} is about records, so it needs --at, their path`);
  }
  return {
    options: { at, where, envelope, multiDocument, namespaces },
    path: new RecordPath(at ?? '/*', namespaces),
    filter: where === undefined ? undefined : await RecordFilter.parse(where, namespaces),
    envelope: envelope ?? false,
    multiDocument,
  };
}
