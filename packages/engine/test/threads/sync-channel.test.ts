import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { answerOn, createSyncChannel } from '../../dist/threads/sync-channel.js';

test('a thread that is woken late for its last question still waits for the answer to this one', async () => {
  const [ours, line] = createSyncChannel();
  const program = `const { parentPort, workerData } = require('node:worker_threads');
    import(workerData.module).then(({ askAndWait }) => parentPort.postMessage(askAndWait(workerData.line, 20)));`;
  const module = new URL('../../dist/threads/sync-channel.js', import.meta.url).href;
  const worker = new Worker(program, { eval: true, workerData: { line, module }, transferList: [line.port] });
  answerOn(ours, async (question) => {
    while (Atomics.notify(ours.answered, 0) === 0) await sleep(1);
    await sleep(50);
    return question + 1;
  });
  expect(await once(worker, 'message')).toEqual([21]);
  ours.port.close();
});
