/**
 * Pulls from `source` while the consumer is busy, as far as `hasRoom` allows, given the items that wait.
 * The order is kept, and a source that blocks does not hold back what it has given already.
 */
export async function* lookAhead<T>(
  source: AsyncIterable<T>,
  hasRoom: (waiting: readonly T[]) => boolean,
): AsyncGenerator<T> {
  const waiting: T[] = [];
  let ended: { error?: unknown } | undefined;
  let abandoned = false;
  let wakeConsumer: (() => void) | undefined;
  let wakeProducer: (() => void) | undefined;

  async function produce(): Promise<void> {
    try {
      for await (const item of source) {
        waiting.push(item);
        wakeConsumer?.();
        while (!abandoned && waiting.length > 0 && !hasRoom(waiting)) {
          await new Promise<void>((wake) => {
            wakeProducer = wake;
          });
        }
        if (abandoned) break;
      }
      ended = {};
    } catch (error) {
      ended = { error };
    }
    wakeConsumer?.();
  }

  void produce();
  try {
    while (waiting.length > 0 || !ended) {
      if (waiting.length === 0) {
        await new Promise<void>((wake) => {
          wakeConsumer = wake;
        });
        continue;
      }
      yield waiting[0] as T;
      waiting.shift();
      wakeProducer?.();
    }
    if ('error' in ended) throw ended.error;
  } finally {
    abandoned = true;
    wakeProducer?.();
  }
}
