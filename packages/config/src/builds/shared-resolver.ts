// A resolver that several builds use is opened once and closed once. Otherwise a resolver that writes a list would keep
// only the last build's.
import type { Message } from '@resultdoc/core';
import {
  type AnyResolver,
  type Branch,
  type BranchResult,
  type DocumentReport,
  encodePath,
  encodeSegment,
  type Form,
  ResultDocError,
  type ResultDocumentResolver,
  type ResultRequest,
  type RunOutcome,
  toResolver,
} from '@resultdoc/core';
import { combineTraits, Run, runBehind, type Slot } from '@resultdoc/core/internal';

/** The one run that the resolver sees. What happens in it is reported by the build that is under way. */
class SpanningRun extends Run {
  /** Undefined between two builds. */
  current: Run | undefined;
  readonly builds: Run[] = [];
  /** Set if a build that was to use the resolver has not come to it. */
  gap: ResultDocError | undefined;
  #release: (() => void) | undefined;
  #ended: Promise<unknown> | undefined;

  /** Begins the run, which then lasts until `close`. */
  open(resolver: AnyResolver): Promise<Branch> {
    this.#ended = this.execute(
      () =>
        new Promise((resolve) => {
          this.#release = resolve;
        }),
    );
    return this.branch(resolver);
  }

  async close(): Promise<void> {
    this.#release?.();
    // Only an abort, or a fault after a build has failed, can end up here, and the user knows of either.
    await this.#ended?.catch(() => {});
  }

  override get stopped(): boolean {
    return this.current?.stopped ?? super.stopped;
  }

  override outcome(): RunOutcome {
    const all = [super.outcome(), ...this.builds.map((build) => build.outcome())];
    if (this.gap) all.push({ status: 'failed', error: this.gap, run: this });
    const [worst] = ['aborted', 'failed', 'partial', 'completed'].flatMap((status) =>
      all.filter((each) => each.status === status),
    );
    return { ...(worst as RunOutcome), run: this };
  }

  override fail(error: ResultDocError, endsRun?: boolean): void {
    if (this.current) this.current.fail(error, endsRun);
    else super.fail(error, endsRun);
  }

  override hasRead(uri: URL): boolean {
    return this.builds.some((build) => build.hasRead(uri));
  }

  override hasReadKey(key: string): boolean {
    return this.builds.some((build) => build.hasReadKey(key));
  }

  override noteRead(uri: URL): void {
    this.current?.noteRead(uri);
  }

  override takeSlot(): Slot {
    return this.current?.takeSlot() ?? super.takeSlot();
  }

  override settle(slot: Slot, document: DocumentReport | undefined): void {
    if (this.current) this.current.settle(slot, document);
    else super.settle(slot, document);
  }

  override emit(message: Message): void {
    this.current?.emit(message);
  }
}

export class SharedResolver {
  readonly #resolver: AnyResolver;
  readonly #run: SpanningRun;
  #buildsLeft: number;
  #branch: Promise<Branch> | undefined;

  constructor(resolver: AnyResolver, builds: number, signal: AbortSignal) {
    this.#resolver = resolver;
    this.#buildsLeft = builds;
    this.#run = new SpanningRun({ signal });
  }

  /** The resolver as one build sees it. `subfolders` lead from the output of all builds down to that of this one. */
  forBuild(subfolders: readonly string[]): ResultDocumentResolver<Form> {
    const run = this.#run;
    const inner = toResolver(this.#resolver);
    const folders = subfolders.map((name) => `${encodeSegment(name)}/`).join('');
    /** A route names a result in the resolver's own base, which stays. The build's own base lies too deep. */
    const placeOf = ({ uri, baseUri, path }: ResultRequest): Pick<BranchResult, 'uri' | 'baseUri'> => {
      if (!baseUri || path === undefined || folders === '') return { uri, baseUri };
      if (baseUri.href === inner.baseUri?.href)
        return { uri: new URL(`./${folders}${encodePath(path)}`, baseUri), baseUri };
      return { uri, baseUri: new URL('../'.repeat(subfolders.length), baseUri) };
    };
    return {
      ...combineTraits([inner]),
      handlesRepeats:
        typeof inner.handlesRepeats === 'function' ? inner.handlesRepeats.bind(inner) : inner.handlesRepeats,
      open: async (context) => {
        run.current = runBehind(context) as Run;
        run.builds.push(run.current);
        this.#branch ??= run.open(this.#resolver);
        await this.#branch;
      },
      resolve: (request) => ({
        write: async (content) => {
          await (await this.#branch)?.deliver([{ ...request, ...placeOf(request), content }]);
          return 'forwarded';
        },
      }),
      close: async () => {
        await run.drain();
        if (--this.#buildsLeft === 0) await run.close();
        run.current = undefined;
      },
    };
  }

  /** Closes it if the last of its builds has not, because one of them could not start. */
  async close(): Promise<void> {
    if (this.#buildsLeft === 0) return;
    this.#run.gap = new ResultDocError('RDRN0004', 'A build that uses this resolver could not start');
    await this.#run.close();
  }
}
