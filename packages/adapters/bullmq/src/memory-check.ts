import type { Redis } from 'ioredis';

export const FULL =
  'Redis is full, and refuses to store more. The run waits until there is room: raise maxmemory, or remove keys';

const numberIn = (info: string, pattern: RegExp): number => Number(pattern.exec(info)?.[1] ?? 0);

/** Tells whether Redis refuses writes for want of memory. Workers cannot say so, as that would be a write. */
export class MemoryCheck {
  readonly #redis: Redis;
  #refusals: number | undefined;

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** A large write can be refused while there is room for small ones, so a rising count of refusals counts too. */
  async isFull(): Promise<boolean> {
    // This user of Redis may not be allowed to ask.
    const info = await this.#redis.info().catch(() => '');
    const limit = numberIn(info, /^maxmemory:(\d+)/m);
    const earlier = this.#refusals;
    this.#refusals = numberIn(info, /^errorstat_OOM:count=(\d+)/m);
    return (
      (limit > 0 && numberIn(info, /^used_memory:(\d+)/m) >= limit) || this.#refusals > (earlier ?? this.#refusals)
    );
  }
}
