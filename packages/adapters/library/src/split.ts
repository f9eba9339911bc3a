import type { RunReport } from '@resultdoc/core';
import { asFolder, invalidOption, toResolver, wholeNumber } from '@resultdoc/core/internal';
import { splitInputs } from '@resultdoc/scheduler';
import { NameTemplate, RecordPath, XmlReader } from '@resultdoc/xml';
import type { SplitOptions } from './options.js';
import { resolveInputs } from './resolve-inputs.js';
import { readSettings, toBaseUri } from './settings.js';

/** Streams each input, and delivers each record of it as a document. The engine is not loaded. */
export async function split(options: SplitOptions): Promise<RunReport> {
  const { at, name = '{position()}.xml', chunk, namespaces } = options;
  if (typeof at !== 'string') throw invalidOption('split needs "at", the path of the records');
  const given = toBaseUri(options.baseOutputUri);
  const baseUri = given ? asFolder(given) : toBaseUri(toResolver(options.resolver).baseUri);
  return splitInputs({
    ...options,
    path: new RecordPath(at, namespaces),
    name: new NameTemplate(name, namespaces),
    chunk: chunk === undefined ? undefined : wholeNumber('chunk', chunk),
    baseUri,
    reader: new XmlReader(readSettings(options)),
    inputs: await resolveInputs(options.inputs, baseUri),
  });
}
