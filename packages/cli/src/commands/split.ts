import { invalidOption } from '@resultdoc/core/internal';
import { split } from 'resultdoc';
import { inputsOf } from '../inputs.js';
import { Presenter } from '../output/presenter.js';
import { pipelineOf } from '../pipeline.js';
import { readOptions, settingsOf } from '../settings.js';
import type { Invocation } from './invocation.js';

export default function splitCommand({ flags, operands, signal }: Invocation): Promise<number> {
  const presenter = new Presenter(flags);
  return presenter.present(async () => {
    const { at, name, chunk } = flags;
    if (at === undefined) throw invalidOption('--at is needed: the path of the records, such as /catalog/record');
    if (operands.length === 0 && process.stdin.isTTY) throw invalidOption('split needs an input');
    const settings = await settingsOf(flags);
    const { namespaces, keepGoing } = settings;
    const { resolver, baseUri } = await pipelineOf(settings, presenter.listeners.onMessage);
    const inputs = await inputsOf(operands.length > 0 ? operands : ['-']);
    return split({
      ...readOptions(settings),
      ...presenter.listeners,
      inputs,
      at,
      name,
      chunk,
      namespaces,
      resolver,
      baseOutputUri: baseUri,
      keepGoing,
      signal,
    });
  });
}
