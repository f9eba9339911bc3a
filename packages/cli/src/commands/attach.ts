import { importOptional } from '@resultdoc/config';
import { Presenter } from '../output/presenter.js';
import type { Invocation } from './invocation.js';

export default function attachCommand({ flags, operands: [run = ''], signal }: Invocation): Promise<number> {
  const presenter = new Presenter(flags);
  return presenter.present(async () => {
    const { attach } = await importOptional('@resultdoc/bullmq', 'attach');
    return attach({ ...presenter.listeners, queue: flags.queue as string, run, cancel: flags.cancel, signal });
  });
}
