// A way for one thread to ask another, and wait for the answer. A stylesheet cannot wait for a promise.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

export interface SyncChannel {
  port: MessagePort;
  /** Is 1 once the answer has been sent. */
  answered: Int32Array;
}

/** The two ends of a new line. The port of one is to be transferred. */
export function createSyncChannel(): [SyncChannel, SyncChannel] {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: port1, answered },
    { port: port2, answered },
  ];
}

/** Gives undefined if the other thread has ended. */
export function askAndWait<Answer>({ port, answered }: SyncChannel, question: unknown): Answer | undefined {
  Atomics.store(answered, 0, 0);
  port.postMessage(question);
  // The call that was to wake it for the last answer may come only now.
  while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
  return receiveMessageOnPort(port)?.message;
}

export function wakeAsker({ answered }: SyncChannel): void {
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

/** `answer` must not throw. */
export function answerOn<Question>(channel: SyncChannel, answer: (question: Question) => unknown): void {
  channel.port.on('message', async (question: Question) => {
    channel.port.postMessage(await answer(question));
    wakeAsker(channel);
  });
}
