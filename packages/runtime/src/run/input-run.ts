import { setImmediate } from 'node:timers';
import type { AnyResolver, Progress, ResultDocError, RunOptions, RunReport } from '@resultdoc/core';
import { toError, wholeNumber } from '@resultdoc/core';
import { type Delivery, Run } from '@resultdoc/core/internal';
import { Meter } from '@resultdoc/unpack';
import type { XmlSource } from '@resultdoc/xml';
import { fileOf, type Input, type Inputs } from '../inputs/input.js';
import { failing, openInput } from '../inputs/open-input.js';
import { keysOfStylesheet, readKeys } from '../inputs/read-keys.js';
import type { BuildHooks } from './build-hooks.js';

export interface InputRunOptions extends RunOptions {
  onProgress?: ((progress: Progress) => void) | undefined;
  jobs?: number | undefined;
  limit?: number | undefined;
  keepFolders?: boolean | undefined;
  /** Called when the resolvers are open, before the first input. */
  onOpened?: ((run: Run) => void) | undefined;
}

/** A run over inputs: what transforming and splitting have in common. */
export class InputRun {
  readonly run: Run;
  /** These grow when an input turns out to be a zip. Nobody knows how many files a tar has. */
  totalInputs: number | undefined;
  totalBytes: number | undefined;
  /** How many more records, or else inputs, may be read. */
  remaining: number;
  readonly #inputs: Inputs;
  readonly #options: InputRunOptions;
  readonly #build: BuildHooks | undefined;
  #stylesheetKeys: ReadonlyMap<URL, string[]> | undefined;
  #bytes = 0;

  constructor(inputs: Inputs, options: InputRunOptions, build?: BuildHooks) {
    const keysOf = (uri: URL): string[] => {
      const keys = this.#stylesheetKeys?.get(uri) ?? readKeys(uri);
      for (const key of keys) build?.onRead(key);
      return keys;
    };
    this.run = new Run(options, keysOf, build?.files);
    this.remaining = options.limit === undefined ? Number.POSITIVE_INFINITY : wholeNumber('limit', options.limit);
    this.#build = build;
    this.#inputs = inputs;
    this.#options = options;
    if (Symbol.asyncIterator in inputs) return;
    this.totalInputs = inputs.length;
    const total = inputs.reduce((sum, { size, error }) => sum + (error ? 0 : (size ?? Number.NaN)), 0);
    this.totalBytes = Number.isNaN(total) ? undefined : total;
  }

  /** Inputs that are known in advance are registered first, so that no result can overwrite a later one. */
  execute(
    resolver: AnyResolver,
    reads: readonly string[],
    body: (delivery: Delivery) => Promise<void>,
  ): Promise<RunReport> {
    return this.run.execute(async () => {
      this.#stylesheetKeys = keysOfStylesheet(reads);
      for (const uri of this.#stylesheetKeys.keys()) this.run.noteRead(uri);
      for (const uri of this.#build?.reads ?? []) this.run.noteRead(new URL(uri));
      if (!(Symbol.asyncIterator in this.#inputs)) for (const input of this.#inputs) this.#admit(input);
      if (this.#cannotStart()) return this.run.abandon(resolver);
      const delivery = await this.run.branch(resolver);
      this.#options.onOpened?.(this.run);
      if (!this.run.stopped) await this.run.untilAborted(body(delivery), 0);
      if (!this.run.stopped) await this.run.untilAborted(this.#build?.finish(delivery, this.run), 0);
    });
  }

  /** Ends a run that has failed before it began, with a report like any other. */
  async failToStart(resolver: AnyResolver, error: ResultDocError): Promise<never> {
    await this.run.execute(async () => {
      if (!this.run.stopped) this.run.stop(error);
      await this.run.abandon(resolver);
    });
    throw error;
  }

  /**
   * The inputs that can be read. Each must be read before the next is asked for. An input for which `isToBeRead` is
   * false stays unopened.
   */
  async *inputs(isToBeRead: (input: Input) => boolean = () => true): AsyncGenerator<Input> {
    const streamed = Symbol.asyncIterator in this.#inputs;
    for await (const input of this.#inputs) {
      if (this.#hasEnded) return;
      if (streamed) this.#admit(input);
      if (input.error) continue;
      const opened = isToBeRead(input) ? await openInput(input, this.newMeter()) : { input };
      if ('input' in opened) yield opened.input;
      else if ('members' in opened) yield* this.#members(input, opened.members, opened.close);
      else yield* this.#streamedMembers(input, opened.streamed);
      if (this.#hasEnded) return;
    }
  }

  /** What the reader of an input's stream needs to know, and whom it tells. */
  sourceOf({ name, uri, packedDtds }: Input, warnings?: Set<string>): XmlSource {
    const onWarning = (text: string): void => {
      warnings?.add(text);
      this.run.warn(text, name);
    };
    return { name, uri, packedDtds, onRead: (file) => this.run.noteRead(file), onWarning };
  }

  newMeter(): Meter {
    return new Meter(this.totalBytes);
  }

  /** The folders that the results of an input go into, below the output. */
  foldersOf(input: Input | undefined): readonly string[] {
    return (this.#options.keepFolders && input?.folders) || [];
  }

  /**
   * If the run stopped in the middle of an input, that input is reported as skipped, unless it is the one that failed.
   */
  finish(name: string): void {
    const { reporter, stopped } = this.run;
    if (!stopped || reporter.addInput(name).error) reporter.finishInput(name);
  }

  /** Reports progress, and lets signals and timers have a turn. */
  async advance(bytes: number): Promise<void> {
    this.#bytes += bytes;
    const { totalInputs, totalBytes } = this;
    this.#options.onProgress?.({
      counts: { ...this.run.reporter.report.counts },
      bytes: Math.round(this.#bytes),
      totalInputs,
      totalBytes,
    });
    await new Promise(setImmediate);
  }

  *#members(zip: Input, members: Input[], close: () => void): Generator<Input> {
    this.run.reporter.addMembers(
      zip.name,
      members.map(({ name }) => name),
    );
    this.run.reporter.removeInput(zip.name);
    if (this.totalInputs !== undefined) this.totalInputs += members.length - 1;
    if (this.totalBytes !== undefined)
      this.totalBytes += members.reduce((sum, { size = 0 }) => sum + size, 0) - (zip.size ?? 0);
    try {
      for (const member of members) {
        if (this.#hasEnded) return;
        yield member;
      }
    } finally {
      close();
    }
  }

  async *#streamedMembers(tar: Input, members: AsyncIterable<Input>): AsyncGenerator<Input> {
    const { reporter } = this.run;
    this.totalInputs = undefined;
    try {
      for await (const member of members) {
        reporter.addMembers(tar.name, [member.name]);
        yield member;
        if (this.#hasEnded) return;
      }
      reporter.removeInput(tar.name);
    } catch (error) {
      yield failing(tar, error);
    }
  }

  get #hasEnded(): boolean {
    return this.run.stopped || this.remaining === 0;
  }

  #cannotStart(): boolean {
    const inputs = this.#inputs;
    return this.run.stopped || (Array.isArray(inputs) && inputs.length > 0 && inputs.every(({ error }) => error));
  }

  #admit(input: Input): void {
    const { run } = this;
    run.reporter.addInput(input.name);
    run.hasOnlyFiles &&= input.error !== undefined || fileOf(input) !== undefined;
    try {
      if (input.uri) run.noteRead(input.uri);
    } catch (error) {
      input.error = toError(error, 'XTDE1500');
    }
    if (!input.error) return;
    run.fail(toError(input.error, 'RDIN0001', { input: input.name }));
    run.reporter.finishInput(input.name);
  }
}
