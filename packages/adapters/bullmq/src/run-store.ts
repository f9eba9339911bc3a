import type { ChainableCommander, Redis } from 'ioredis';
import { PREFIX, QUEUE_NAME } from './connection.js';
import type { JobReport, QueuedInput, RunSpec } from './spec.js';

/** How long a run that makes no progress is kept. */
const IDLE_SECONDS = 7 * 86_400;
const PAGE = 1000;

/** Each is one hash. `state` holds the spec, the turn, and whether the run has stopped. */
const PARTS = ['state', 'groups', 'reports', 'tries', 'decisions', 'claims', 'repeats', 'reads'] as const;
type Part = (typeof PARTS)[number];

/** Each of these hashes gets a field of this name when the run is made. If it is missing, Redis has lost the hash. */
const SEALED = ['groups', 'reports', 'decisions', 'claims', 'repeats', 'reads'] as const satisfies Part[];
const SEAL = 'whole';

const LUA_KEYS = `local ${PARTS.join(', ')}, sheet, users = unpack(KEYS)`;

/** Stores a job's decisions and claims and passes the turn on, all or nothing. A second try gets those of the first. */
const COMMIT = `${LUA_KEYS}
if redis.call('HEXISTS', state, 'spec') == 0 or redis.call('HEXISTS', state, 'finished') == 1 then return false end
for _, key in ipairs({ ${SEALED.join(', ')} }) do
  if redis.call('HEXISTS', key, '${SEAL}') == 0 then
    redis.call('HSET', state, 'lost', 1)
    return false
  end
end
if redis.call('HGET', state, 'turn') == ARGV[1] then
  local changes = cjson.decode(ARGV[3])
  for uri, claim in pairs(changes.claims) do redis.call('HSET', claims, uri, claim) end
  for uri, count in pairs(changes.repeats) do redis.call('HSET', repeats, uri, count) end
  if changes.stops then redis.call('HSET', state, 'stopped', 1) end
  redis.call('HSET', decisions, ARGV[1], ARGV[2])
  redis.call('HINCRBY', state, 'turn', 1)
  for _, key in ipairs(KEYS) do redis.call('EXPIRE', key, ${IDLE_SECONDS}) end
end
return redis.call('HGET', decisions, ARGV[1])`;

/** Stores a job's report, unless a restart of Redis has undone its decisions. The last one starts the run's expiry. */
const FINISH = `${LUA_KEYS}
if tonumber(redis.call('HGET', state, 'turn') or 0) <= tonumber(ARGV[1]) then return 0 end
if redis.call('HSETNX', reports, ARGV[1], ARGV[2]) == 0 then return 1 end
redis.call('EXPIRE', reports, ${IDLE_SECONDS})
redis.call('HDEL', decisions, ARGV[1])
if ARGV[3] == 'true' then redis.call('HSET', state, 'stopped', 1) end
if redis.call('HLEN', reports) <= tonumber(ARGV[4]) then return 1 end
redis.call('HSET', state, 'finished', 1)
redis.call('UNLINK', tries, decisions, claims, repeats, reads)
for _, key in ipairs({ state, groups, reports }) do redis.call('EXPIRE', key, ARGV[5]) end
redis.call('SREM', users, state)
if redis.call('SCARD', users) == 0 then redis.call('EXPIRE', sheet, ARGV[5]) end
for i = 11, #KEYS do redis.call('EXPIRE', KEYS[i], ARGV[5]) end
return 1`;

export interface ClaimChanges {
  claims: Record<string, string>;
  repeats: Record<string, string>;
  /** Whether the job has a failure that ends the run. */
  stops: boolean;
}

const sheetKey = (hash: string): string => `${PREFIX}:stylesheet:${hash}`;

function* pagesOf<T>(items: readonly T[]): Generator<T[]> {
  for (let at = 0; at < items.length; at += PAGE) yield items.slice(at, at + PAGE);
}

/** ioredis does not reject a transaction when one of its commands fails. */
async function succeeded(transaction: ChainableCommander): Promise<void> {
  for (const [error] of (await transaction.exec()) ?? []) if (error) throw error;
}

/** The state of one run in Redis. */
export class RunStore {
  readonly id: string;
  readonly #redis: Redis;

  constructor(redis: Redis, id: string) {
    this.#redis = redis;
    this.id = id;
  }

  /** The spec goes last, so that a run that exists is whole. */
  async create(spec: RunSpec, stylesheet: string, groups: QueuedInput[][], reads: string[]): Promise<void> {
    const fill = async (part: Part, entries: Array<[string, string]>): Promise<void> => {
      for (const page of pagesOf(entries))
        await succeeded(this.#redis.multi().hset(this.#key(part), new Map(page)).expire(this.#key(part), IDLE_SECONDS));
    };
    for (const part of SEALED) await fill(part, [[SEAL, '1']]);
    await fill(
      'groups',
      groups.map((group, index) => [String(index), JSON.stringify(group)]),
    );
    await fill(
      'reads',
      reads.map((uri) => [uri, '1']),
    );
    const sheet = sheetKey(spec.stylesheet);
    await succeeded(
      this.#redis.multi().sadd(`${sheet}:users`, this.#key('state')).expire(`${sheet}:users`, IDLE_SECONDS),
    );
    if (!(await this.#redis.expire(sheet, IDLE_SECONDS))) await this.#redis.set(sheet, stylesheet, 'EX', IDLE_SECONDS);
    await fill('state', [
      ['spec', JSON.stringify(spec)],
      ['turn', '0'],
    ]);
  }

  async spec(): Promise<RunSpec | undefined> {
    return JSON.parse((await this.#redis.hget(this.#key('state'), 'spec')) ?? 'null') ?? undefined;
  }

  stylesheet(hash: string): Promise<string | null> {
    return this.#redis.get(sheetKey(hash));
  }

  /** `turn` is the job that may claim URIs now. Undefined if the run has expired. */
  async progress(): Promise<{ turn: number; stopped: boolean; isLost: boolean } | undefined> {
    const [turn, stopped, lost] = await this.#redis.hmget(this.#key('state'), 'turn', 'stopped', 'lost');
    return turn ? { turn: Number(turn), stopped: Boolean(stopped), isLost: Boolean(lost) } : undefined;
  }

  async cancel(): Promise<void> {
    await this.#redis.hset(this.#key('state'), 'stopped', 1);
  }

  async values(
    part: 'claims' | 'repeats' | 'reads' | 'groups' | 'reports' | 'decisions',
    fields: readonly string[],
  ): Promise<Array<string | null>> {
    return (await Promise.all([...pagesOf(fields)].map((page) => this.#redis.hmget(this.#key(part), ...page)))).flat();
  }

  /** The groups or reports from `from` on, as far as `to`. An entry is null if it has not been stored yet. */
  async range<T extends QueuedInput[] | JobReport>(
    part: 'groups' | 'reports',
    from: number,
    to: number,
  ): Promise<Array<T | null>> {
    const values = await this.values(
      part,
      Array.from({ length: to - from }, (_, offset) => String(from + offset)),
    );
    return values.map((value) => JSON.parse(value ?? 'null'));
  }

  /** Counts the starts of a job that have not ended, and gives their number. */
  async countTry(index: number, change: 1 | -1): Promise<number> {
    const key = this.#key('tries');
    const [tries] = await Promise.all([
      this.#redis.hincrby(key, String(index), change),
      this.#redis.expire(key, IDLE_SECONDS),
    ]);
    return tries;
  }

  commit(spec: RunSpec, index: number, decisions: string, changes: ClaimChanges): Promise<string | null> {
    const keys = this.#keys(spec);
    return this.#redis.eval(COMMIT, keys.length, ...keys, index, decisions, JSON.stringify(changes)) as Promise<
      string | null
    >;
  }

  async finish(spec: RunSpec, index: number, report: JobReport, stops: boolean): Promise<boolean> {
    // BullMQ keeps these for an empty queue too, and makes them again when it needs them.
    const bookkeeping = ['events', 'id', 'meta', 'pc', 'marker'].map((name) => `${PREFIX}:${QUEUE_NAME}:${name}`);
    const keys = [...this.#keys(spec), ...bookkeeping];
    const values = [index, JSON.stringify(report), String(stops), spec.jobs, spec.keepSeconds];
    return (await this.#redis.eval(FINISH, keys.length, ...keys, ...values)) === 1;
  }

  #key(part: Part): string {
    return `${PREFIX}:run:${this.id}:${part}`;
  }

  #keys({ stylesheet }: RunSpec): string[] {
    return [...PARTS.map((part) => this.#key(part)), sheetKey(stylesheet), `${sheetKey(stylesheet)}:users`];
  }
}
