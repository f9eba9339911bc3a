import type { ResultDocError } from '@resultdoc/core';
import { bareCode } from '../errors/from-engine.js';
import { insideEngine } from '../errors/inside-engine.js';
import { followSigns } from '../extensions/disable-output-escaping/signs.js';
import { StableIds } from '../integration/stable-ids/stable-ids.js';
import type { Hear, Task, TaskMessage, TaskResult } from '../job.js';
import { Stopwatch } from '../observing/stopwatch.js';
import { Subtrees } from '../optimizations/subtrees/subtrees.js';
import { RecordTree } from '../records/record-tree.js';
import type { EngineDocument, Item } from '../saxon-types.js';
import { hasCharacters, isEmptyResult } from '../serialize/forms.js';
import { marked } from '../serialize/marks.js';
import { runWithLiteralMarks } from '../stored/format-1-marks.js';
import { callEngine, itemsOf } from './engine-call.js';
import { engineDestination, isBlankText, renderFromEngine } from './engine-serialized.js';
import type { RuntimeHost } from './host.js';
import { currentHost } from './host.js';
import { missedNamespaceWarning } from './missed-namespaces.js';
import { foldersOfTask } from './readable-folders.js';
import { Reading } from './reading.js';
import type { Pass } from './results.js';
import { type EngineDestination, type OpenedResult, Results } from './results.js';
import type { Shared } from './shared.js';
import type { ReadListener } from './trees/lookups.js';

const UNSEEN_READS =
  'the stylesheet computes the name of a file in code that was compiled elsewhere, or imported by an href that only the compiler could compute. Give its source';

type Options = Record<string, unknown>;

/** One run of the stylesheet on a task, which gathers what it produces in `result`. */
export class Transformation {
  readonly result: TaskResult = { documents: [], messages: [], reads: [] };
  readonly listener: ReadListener = {
    onRead: (uri) => this.result.reads.push(uri.href),
    onWarning: (text) => this.#say({ kind: 'warning', text }),
  };
  readonly #shared: Shared;
  readonly #unit: Task;
  readonly #warnings = new Set<string>();
  readonly #subtrees: Subtrees;
  readonly #hear: Hear | undefined;
  readonly #stopwatch: Stopwatch | undefined;
  /** The messages that have not been heard yet, and how many have. */
  readonly #unheard: TaskMessage[] = [];
  #heard = 0;
  #source: EngineDocument | undefined;
  #recordTree: RecordTree | undefined;
  #refusal: ResultDocError | undefined;

  constructor(shared: Shared, task: Task, hear?: Hear) {
    this.#hear = hear;
    this.#stopwatch = shared.job.profile ? new Stopwatch() : undefined;
    this.#shared = shared;
    this.#unit = task;
    this.#subtrees = new Subtrees(shared.copyingModes);
  }

  /** `options` are the engine's: the parameters, the initial template or mode, and a JSON source. */
  run(options: Options, source: EngineDocument | undefined): void {
    this.#take(source);
    const runOnce = (pass: Pass): void => {
      this.result.documents = [];
      this.#runOnce(options, source, pass);
    };
    const { metadata } = this.#shared.job.compiled;
    try {
      if (metadata?.hasLiteralMarks) runWithLiteralMarks(runOnce, this.#plainPass());
      else runOnce(this.#plainPass());
    } finally {
      if (this.#stopwatch) this.result.profile = this.#stopwatch.finish(metadata?.observedSites ?? []);
    }
  }

  /** In the place of `run`, for a call that serves many tasks: gives the host of this one. `finish` must follow. */
  begin(source: EngineDocument | undefined, task: number): RuntimeHost {
    this.#take(source);
    return this.#createHost(source, this.#plainPass(), task);
  }

  /** Takes what the engine gave as the principal result. */
  finish({ files }: RuntimeHost, principal: unknown, { deliver, say }: Pass = this.#plainPass()): void {
    const { job, formats } = this.#shared;
    if (this.#refusal) throw this.#refusal;
    for (const document of files.documents.values()) this.result.documents.push(document);
    const warning = this.#source && missedNamespaceWarning(job.compiled, this.#source, this.result);
    if (warning) say({ kind: 'warning', text: warning });
    if (job.discardPrincipal || this.#isNoResult(principal)) return;
    if (job.compiled.metadata) deliver({ href: '', principal: true, format: formats.principal() }, itemsOf(principal));
    else
      this.result.documents.push({
        href: '',
        principal: true,
        ...renderFromEngine(principal, formats.principalChoice, job.forms),
      });
  }

  /**
   * White space alone is usually what the built-in rules have copied between the real results. In plain text it can be
   * the result itself, such as a row of empty cells.
   */
  #isNoResult(principal: unknown): boolean {
    const { job, formats } = this.#shared;
    const isBlank = typeof principal === 'string' ? isBlankText(principal) : isEmptyResult(itemsOf(principal));
    if (!isBlank || formats.principal().method !== 'text') return isBlank;
    const hasText = typeof principal === 'string' ? principal !== '' : hasCharacters(itemsOf(principal));
    const { documents } = this.result;
    const isAmongOthers = job.sharesPrincipal ? documents.some((each) => each.principal) : documents.length > 0;
    return !hasText || isAmongOthers;
  }

  #take(source: EngineDocument | undefined): void {
    const view = this.#unit.source?.view;
    this.#source = source;
    this.#recordTree = source && view && RecordTree.marked(source, view.marker, view);
  }

  readonly #refuse = (error: ResultDocError): never => {
    this.#refusal ??= error;
    return insideEngine(() => {
      throw error;
    });
  };

  #plainPass(): Pass {
    return {
      unescaping: 'marked',
      deliver: (result, items) => this.#deliver(result, items),
      say: (message) => this.#say(message),
    };
  }

  #createHost(source: EngineDocument | undefined, { unescaping, deliver, say }: Pass, task = 0): RuntimeHost {
    const shared = this.#shared;
    const { job, formats } = shared;
    const { metadata } = job.compiled;
    const record = this.#unit.source?.record;
    const refusesRepeats = job.refusesRepeats && metadata?.catchesErrors === true;
    const results = new Results({
      formats,
      baseUri: this.#unit.baseUri,
      refusesRepeats,
      unescaping,
      deliver,
      subtrees: this.#subtrees,
      task,
    });
    const hasInput = this.#unit.source !== undefined;
    const rights = {
      folders: () => foldersOfTask(this.#unit),
      trustsParameters: true,
      hasInput,
      isOfResult: this.#unit.source?.isResult === true,
      refuse: this.#refuse,
    };
    const reading = new Reading(shared, this.listener, record ? undefined : source, rights);
    const ids = new StableIds(source, record?.position ?? 0, metadata?.modules[0] ?? '');
    const files = { documents: new Map(), folders: new Set<string>() };
    return {
      shared,
      results,
      reading,
      ids,
      collations: {},
      files,
      recordTree: this.#recordTree,
      stopwatch: this.#stopwatch,
      say,
      refuse: this.#refuse,
    };
  }

  #runOnce(options: Options, source: EngineDocument | undefined, pass: Pass): void {
    const host = this.#createHost(source, pass);
    const baseOutputURI = this.#shared.job.compiled.metadata ? host.results.engineBase : this.#unit.baseUri;
    let principal: unknown;
    try {
      if (this.#shared.job.compiled.contents.readsUnseen) host.reading.permitUnseen(UNSEEN_READS);
      principal = callEngine(
        host,
        Object.assign(source ? { sourceNode: source, baseOutputURI } : { baseOutputURI }, options),
        (uri) => this.#unannounced(uri),
      );
    } catch (error) {
      const code = bareCode((error as { code?: unknown })?.code);
      // The engine's error is better if it has the location that ours lacks.
      if (this.#refusal && (this.#refusal.module || this.#refusal.code !== code)) throw this.#refusal;
      if (code === 'FOJS0001') host.reading.checkLatestJson();
      throw error;
    }
    this.finish(host, principal, pass);
  }

  #deliver({ href, principal, format }: OpenedResult, items: Item[]): void {
    const { discardPrincipal, forms } = this.#shared.job;
    if (principal && discardPrincipal) return;
    const { properties, payload } = format.render(this.#subtrees.fill(followSigns(items, marked)), forms, href);
    this.result.documents.push({ href, principal, properties, payload });
  }

  #say(message: TaskMessage): void {
    if (message.kind === 'warning') {
      if (this.#warnings.has(message.text)) return;
      this.#warnings.add(message.text);
    }
    this.result.messages.push(message);
    if (message.kind === 'warning' || !this.#hear) return;
    this.#unheard.push(message);
    // A terminating message moves into the error, unless an xsl:catch lets the transformation go on.
    const host = currentHost();
    const isHeld = message.kind === 'message' && host.isTerminating === true;
    if (isHeld) host.isTerminating = false;
    else for (const each of this.#unheard.splice(0)) this.#hear(this.#unit, this.#heard++, each);
  }

  #unannounced(uri: string): EngineDestination {
    const { forms, discardPrincipal } = this.#shared.job;
    const principal = uri === this.#unit.baseUri || uri === '';
    const save = (_: unknown, content: unknown, encoding?: string): void => {
      if (principal && discardPrincipal) return;
      const known = encoding ? { encoding: encoding.toUpperCase() } : {};
      this.result.documents.push({ href: principal ? '' : uri, principal, ...renderFromEngine(content, known, forms) });
    };
    return { destination: engineDestination(forms), save };
  }
}

/** For XPath that runs outside any transformation, as the run-time functions expect to serve one. */
export const hostWithoutTask = (shared: Shared, source?: EngineDocument): RuntimeHost =>
  new Transformation(shared, { source: undefined, baseUri: undefined }).begin(source, 0);
