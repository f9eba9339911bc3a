import type { RunReport } from '@resultdoc/core';
import { asFolder } from '@resultdoc/core';
import { basesOf, invalidOption, toResolver, wholeNumber } from '@resultdoc/core/internal';
import { bytesIn, type ChunkLimits, type Cutting, cuttingOf, NameTemplate } from '@resultdoc/records';
import { type BuildHooks, splitInputs } from '@resultdoc/scheduler';
import { XmlReader } from '@resultdoc/xml';
import { collecting, type ReportWithResults } from './collect.js';
import { refuseUnknownOptions } from './known-options.js';
import type { SplitOptions, WithoutResolver } from './options.js';
import { resolveInputs } from './resolve-inputs.js';
import { readSettings, toBaseUri } from './settings.js';

function chunkLimits({ chunk, chunkSize }: SplitOptions): ChunkLimits | undefined {
  if (chunk === undefined && chunkSize === undefined) return undefined;
  return {
    records: chunk === undefined ? undefined : wholeNumber('chunk', chunk),
    bytes: chunkSize === undefined ? undefined : bytesIn(chunkSize, '--chunk-size (chunkSize)'),
  };
}

export async function runSplit(options: SplitOptions, build?: BuildHooks): Promise<RunReport> {
  const { at, name = '{position()}.xml' } = options;
  if (typeof at !== 'string' && !Array.isArray(at)) throw invalidOption('split needs "at", the path of the records');
  const given = toBaseUri(options.baseOutputUri);
  const baseUri = given ? asFolder(given) : toBaseUri(toResolver(options.resolver).baseUri);
  const cutting = (await cuttingOf(options, false)) as Cutting;
  return splitInputs(
    {
      ...options,
      cutting,
      name: await NameTemplate.parse(name, cutting.setting),
      chunks: chunkLimits(options),
      baseUri,
      reader: new XmlReader(readSettings(options)),
      inputs: await resolveInputs(options.inputs, [baseUri, ...basesOf(toResolver(options.resolver))]),
    },
    build,
  );
}

/** Streams each input, and gives each record of it as a document on the report. */
export function split(options: WithoutResolver<SplitOptions>): Promise<ReportWithResults>;
/** Streams each input, and delivers each record of it as a document. The engine is not loaded. */
export function split(options: SplitOptions): Promise<RunReport>;
export async function split(options: SplitOptions | WithoutResolver<SplitOptions>): Promise<RunReport> {
  refuseUnknownOptions(options, 'split');
  if (options.resolver !== undefined) return runSplit(options);
  return collecting((resolver) => runSplit({ ...options, resolver }));
}
