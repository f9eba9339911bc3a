import { invalidOption } from '@resultdoc/core/internal';
import { split } from 'resultdoc';
import { inputsOf } from '../inputs.js';
import { Presenter } from '../output/presenter.js';
import { pipelineOf } from '../pipeline.js';
import { readOptions, recordOptions, settingsOf } from '../settings.js';
import type { Invocation } from './invocation.js';

export default function splitCommand({ flags, operands, signal }: Invocation): Promise<number> {
  const presenter = new Presenter(flags);
  return presenter.present(async () => {
    const settings = await settingsOf(flags);
    const { name, chunk, chunkSize, multiDocument, keepGoing } = settings;
    const at = settings.at ?? (multiDocument ? '/*' : undefined);
    if (at === undefined) throw invalidOption('--at is needed: the path of the records, such as /catalog/record');
    if (operands.length === 0 && process.stdin.isTTY) throw invalidOption('split needs an input');
    if (settings.dedupe === 'merge' && (chunk ?? chunkSize) !== undefined)
      throw invalidOption('--dedupe merge makes one file for each name, so it cannot go with --chunk or --chunk-size');
    const { resolver, baseUri } = await pipelineOf(settings, presenter.listeners.onMessage);
    const inputs = await inputsOf(operands.length > 0 ? operands : ['-']);
    return split({
      ...readOptions(settings),
      ...recordOptions(settings),
      ...presenter.listeners,
      inputs,
      at,
      name,
      chunk,
      chunkSize,
      resolver,
      baseOutputUri: baseUri,
      keepGoing,
      signal,
    });
  });
}
