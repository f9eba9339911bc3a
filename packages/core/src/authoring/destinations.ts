import type { Writable } from 'node:stream';
import type { Form } from '../contract/document.js';
import type { Awaitable, Destination } from '../contract/resolver.js';
import { runAll } from '../delivery/awaitable.js';
import { bytesOf } from './create-document.js';

/** Adds an action that runs once `destination` has closed. `error` is set if the write or the close failed. */
export function onClose<F extends Form = 'serialized'>(
  destination: Destination<F>,
  action: (error?: unknown) => Awaitable<unknown>,
): Destination<F> {
  return {
    write: (document) => destination.write(document),
    async close(error) {
      let failure = error;
      const closeFirst = async (): Promise<void> => {
        try {
          await destination.close?.(error);
        } catch (thrown) {
          failure ??= thrown;
          throw thrown;
        }
      };
      await runAll([closeFirst, () => action(failure)]);
    },
  };
}

export interface ToStreamOptions {
  /** End the stream after the document. Default: false, as the stream is the caller's. */
  end?: boolean;
}

const listened = new WeakSet<Writable>();

/** Calls a stream method, and waits for its callback. */
function streamCall(stream: Writable, call: (done: (error?: Error | null) => void) => void): Promise<void> {
  if (!listened.has(stream)) {
    // The callback gets the error too. Unheard, the event would end the process.
    listened.add(stream.on('error', () => {}));
  }
  return new Promise((resolve, reject) => call((error) => (error ? reject(stream.errored ?? error) : resolve())));
}

/** A destination that writes a document's bytes to a stream, and waits until the stream has taken them. */
export function toStream(stream: Writable, { end = false }: ToStreamOptions = {}): Destination {
  return {
    write: (document) => streamCall(stream, (done) => stream.write(bytesOf(document), done)),
    async close(error) {
      if (!end) return;
      if (error === undefined) await streamCall(stream, (done) => stream.end(done));
      else stream.destroy();
    },
  };
}
