// A mistyped option would otherwise be ignored in silence.
import type { Message } from '@resultdoc/core';
import { nearestName } from '@resultdoc/core/internal';
import type { DeliveryOptions, ReadOptions, RecordOptions, SplitOptions, TransformOptions } from './options.js';

/** The compiler sees to it that each of these lists every option. */
const SHARED: Record<keyof (ReadOptions & DeliveryOptions & RecordOptions), true> = {
  catalogs: true,
  allowDirectories: true,
  xinclude: true,
  badCharacters: true,
  limits: true,
  resolver: true,
  signal: true,
  keepGoing: true,
  onDocument: true,
  onError: true,
  onProgress: true,
  onMessage: true,
  namespaces: true,
  where: true,
  envelope: true,
  multiDocument: true,
};

const SPLIT: Record<keyof SplitOptions, true> = {
  ...SHARED,
  inputs: true,
  at: true,
  name: true,
  chunk: true,
  chunkSize: true,
  baseOutputUri: true,
};

const TRANSFORM: Record<keyof TransformOptions, true> = {
  ...SHARED,
  stylesheet: true,
  inputs: true,
  at: true,
  baseOutputUri: true,
  principal: true,
  jobs: true,
  params: true,
  templateParams: true,
  tunnelParams: true,
  initialTemplate: true,
  initialMode: true,
  serialization: true,
  principalSerialization: true,
  stripSpace: true,
  javaDefaults: true,
  functions: true,
  cacheDirectory: true,
};

/** `compile` takes the options of `transform`, so that a program can give both the same object. */
export function warnOfUnknownOptions(
  options: { onMessage?: ((message: Message) => void) | undefined },
  call: 'transform' | 'split',
  more: readonly string[] = [],
): void {
  const known = [...Object.keys(call === 'split' ? SPLIT : TRANSFORM), ...more];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = nearestName(name, known);
    const text = `There is no option "${name}", so it is ignored${nearest ? `. Did you mean "${nearest}"?` : ''}`;
    if (options.onMessage) options.onMessage({ kind: 'warning', text });
    else process.emitWarning(`resultdoc: ${text}`);
  }
}
