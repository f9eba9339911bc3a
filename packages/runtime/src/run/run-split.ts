import type { RunReport } from '@resultdoc/core';
import { asFolder, invalidOption, toResolver, wholeNumber } from '@resultdoc/core';
import { basesOf } from '@resultdoc/core/internal';
import { type ChunkLimits, type Cutting, NameTemplate, parseCutting, parseSize } from '@resultdoc/records';
import { XmlReader } from '@resultdoc/xml';
import { resolveInputs } from '../inputs/resolve-inputs.js';
import { readSettings, toBaseUri } from '../options/locations.js';
import type { HostOptions, SplitOptions } from '../options/options.js';
import type { BuildHooks } from './build-hooks.js';
import { splitInputs } from './split-inputs.js';

function chunkLimits({ chunk, chunkSize }: SplitOptions): ChunkLimits | undefined {
  if (chunk === undefined && chunkSize === undefined) return undefined;
  return {
    records: chunk === undefined ? undefined : wholeNumber('chunk', chunk),
    bytes: chunkSize === undefined ? undefined : parseSize(chunkSize, '`chunkSize`'),
  };
}

export async function runSplit(options: SplitOptions & HostOptions, build?: BuildHooks): Promise<RunReport> {
  const { at, name = '{position()}.xml' } = options;
  if (typeof at !== 'string' && !Array.isArray(at)) throw invalidOption('split needs "at", the path of the records');
  const given = toBaseUri(options.baseOutputUri);
  const baseUri = given ? asFolder(given) : toBaseUri(toResolver(options.resolver).baseUri);
  const cutting = (await parseCutting(options, false)) as Cutting;
  return splitInputs(
    {
      ...options,
      cutting,
      name: await NameTemplate.parse(name, cutting.setting),
      chunks: chunkLimits(options),
      baseUri,
      reader: new XmlReader(readSettings(options)),
      inputs: await resolveInputs(options.inputs, [baseUri, ...basesOf(toResolver(options.resolver))], options.limits),
    },
    build,
  );
}
