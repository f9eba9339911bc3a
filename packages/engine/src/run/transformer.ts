import { invalidOption } from '@resultdoc/core';
import {
  DependencyTracker,
  decodeAll,
  type Guard,
  loadLibxml,
  parseJson,
  retryWithLibxml,
  type Supply,
  wholeBytes,
  XmlReader,
} from '@resultdoc/xml';
import { failed } from '../errors/of-tasks.js';
import { RecordedCalls } from '../errors/tracing/recorded-calls.js';
import type { Hear, Job, Task, TaskResult, TaskSource } from '../job.js';
import { Memo } from '../memo.js';
import { notePlaces } from '../observing/nodes.js';
import { canBatch, runBatch, withReadsOf } from '../optimizations/batch-driver/run-batch.js';
import { callersName, type Params, paramToXPath } from '../params.js';
import { PACKAGE_SUFFIX } from '../runtime-names.js';
import { loadSaxon, saveCodeCache, saxon, takeCacheWarning } from '../saxon.js';
import type { EngineDocument } from '../saxon-types.js';
import { type CallFunction, importFunctions, type UserFunctions } from '../user-functions.js';
import { engineDestination, engineProperties } from './engine-serialized.js';
import { globalFunctions } from './global-functions.js';
import { installRuntime, reclaimRuntime } from './install-runtime.js';
import { evaluateParam, runtimeOfParams } from './parameters.js';
import { nextTask, prepareShared, type Shared } from './shared.js';
import { Transformation } from './transformation.js';
import { buildDocument, STRIP_ALL } from './trees/documents.js';
import type { ReadListener } from './trees/lookups.js';

function leadingXmlUnits(tasks: readonly Task[]): readonly Task[] {
  const other = tasks.findIndex(({ source }) => !source || source.json);
  return other < 0 ? tasks : tasks.slice(0, other);
}

/** Runs the tasks of one job on this thread. */
export class Transformer {
  #shared: Shared;
  readonly #reader: XmlReader;
  readonly #tracker: DependencyTracker | undefined;
  readonly #supply: Supply | undefined;
  readonly #withFunctions: <T>(action: () => T) => T;
  readonly #recorded: RecordedCalls | undefined;
  /** For each task that has failed, what the user's functions told it. */
  readonly #answers = new Map<TaskResult, UserFunctions>();
  /** The records of an input all have its URI. */
  readonly #uris = new Memo<URL>();
  #options: Record<string, unknown> | undefined;
  /**
   * Turned off if a task fails among others and succeeds alone, because the stylesheet then does not suit the driver.
   */
  #runsMany: boolean;
  #hear: Hear | undefined;

  /** `callFunction` answers for the job's functions that are given by name. */
  static async create(job: Job, callFunction: CallFunction | undefined, supply?: Supply): Promise<Transformer> {
    await loadSaxon(job.cacheFolder);
    await installRuntime([...job.compiled.contents.runtimeFunctions, ...runtimeOfParams(job)]);
    const { functions } = job;
    const tracker = job.tracksDependencies ? new DependencyTracker() : undefined;
    if (!functions) return new Transformer(job, tracker, undefined, supply);
    // Starting again when a DTD turns up would call the user's functions twice.
    await loadLibxml();
    if ('module' in functions) return new Transformer(job, tracker, await importFunctions(functions.module), supply);
    return new Transformer(job, tracker, { names: functions.names, call: callFunction as CallFunction }, supply);
  }

  private constructor(
    job: Job,
    tracker: DependencyTracker | undefined,
    functions: UserFunctions | undefined,
    supply: Supply | undefined,
  ) {
    this.#supply = supply;
    this.#recorded = functions && job.trace !== false ? new RecordedCalls(functions) : undefined;
    this.#withFunctions = globalFunctions(job.compiled, this.#recorded ?? functions);
    this.#reader = new XmlReader(job.reading, tracker, supply);
    this.#tracker = tracker;
    this.#runsMany = canBatch(job);
    this.#shared = this.#reader.tracker.forAll(() => prepareShared(job, this.#reader));
  }

  /** `guard` wraps the synchronous work, for a caller that wants to interrupt it. */
  async run(tasks: readonly Task[], hear?: Hear, guard: Guard = (work) => work()): Promise<TaskResult[]> {
    const { job } = this.#shared;
    const results = await this.#runAll(tasks, hear, guard);
    for (const [index, result] of results.entries()) {
      if (!result.error?.canTrace || job.trace === false) continue;
      const { traced } = await import('../errors/tracing/trace.js');
      result.error = await traced(result.error, job, async (other) => {
        await installRuntime(other.compiled.contents.runtimeFunctions);
        const again = new Transformer(other, undefined, this.#answers.get(result), this.#supply);
        return (await again.run([tasks[index] as Task], undefined, guard))[0] as TaskResult;
      });
    }
    this.#answers.clear();
    return results;
  }

  #runAll(tasks: readonly Task[], hear: Hear | undefined, guard: Guard): Promise<TaskResult[]> {
    const attempt = (isSecondTry: boolean): TaskResult[] => {
      reclaimRuntime();
      if (isSecondTry) this.#startAfresh();
      const results: TaskResult[] = [];
      this.#hear = hear;
      while (results.length < tasks.length) this.#runSome(tasks, results);
      saveCodeCache();
      const text = takeCacheWarning();
      if (text) results[0]?.messages.unshift({ kind: 'warning', text });
      return results;
    };
    return retryWithLibxml(attempt, (work) => this.#withFunctions(() => guard(work)));
  }

  /** Forgets what has been read, so that it is reported again. */
  #startAfresh(): void {
    const { job } = this.#shared;
    this.#tracker?.take();
    this.#options = undefined;
    this.#runsMany = canBatch(job);
    this.#shared = this.#reader.tracker.forAll(() => prepareShared(job, this.#reader));
  }

  /** Adds the results of one or more of the tasks that have none yet. */
  #runSome(tasks: readonly Task[], results: TaskResult[]): void {
    const onResult = (result: TaskResult): void => {
      if (this.#tracker) result.dependencies = this.#tracker.take();
      // The error may end the run, and must in any case be told before what follows it.
      if (result.error) this.#hear = undefined;
      results.push(result);
    };
    const options = this.#options;
    const many = options && this.#runsMany ? leadingXmlUnits(tasks.slice(results.length)) : [];
    if (!options || many.length < 2) {
      onResult(this.#runOne(tasks[results.length] as Task));
      return;
    }
    const end = results.length + many.length;
    // The engine strips only the source that it is given at the start.
    const readSource = (source: TaskSource, listener: ReadListener): EngineDocument =>
      this.#xmlSource(source, listener, this.#shared.strip);
    const unfinished = runBatch(this.#shared, { tasks: many, options, readSource, onResult, hear: this.#hear });
    if (results.length === end) return;
    const single = this.#runOne(tasks[results.length] as Task);
    this.#runsMany = single.error !== undefined;
    onResult(withReadsOf(unfinished, single));
  }

  #runOne(task: Task): TaskResult {
    const transformation = new Transformation(this.#shared, task, this.#hear);
    const { result, listener } = transformation;
    const { source } = task;
    try {
      nextTask(this.#shared);
      this.#options ??= this.#reader.tracker.forAll(() => this.#engineOptions(listener));
      if (source?.json) transformation.run({ ...this.#options, ...this.#jsonSource(source) }, undefined);
      else transformation.run(this.#options, source && this.#xmlSource(source, listener));
      this.#recorded?.take();
      return result;
    } catch (thrown) {
      const failure = failed(result, thrown, this.#shared.job);
      if (this.#recorded) this.#answers.set(failure, this.#recorded.take());
      return failure;
    }
  }

  #xmlSource(
    { name, uri, data, record, view, packedDtds }: TaskSource,
    listener: ReadListener,
    strip = view && this.#shared.strip,
  ): EngineDocument {
    const source = {
      name,
      uri: uri === undefined ? undefined : this.#uris.get(uri, () => new URL(uri)),
      standalone: record !== undefined,
      packedDtds,
      keepIgnorableSpace: this.#shared.job.keepIgnorableSpace,
      ...listener,
    };
    const { job, copyingModes } = this.#shared;
    const document = buildDocument(this.#reader, source, data, job.stripSpace ? STRIP_ALL : strip, copyingModes);
    if (job.logTemplates && !record)
      notePlaces(document, this.#reader, source, data ?? this.#reader.contentOf(source.uri as URL));
    return document;
  }

  #jsonSource({ name, uri, data }: TaskSource): Record<string, unknown> {
    const bytes =
      typeof data === 'string' ? undefined : wholeBytes(data ?? new URL(uri as string), name, this.#reader.limits);
    const sourceText = (bytes ? decodeAll(bytes, name) : (data as string)).replace(/^\ufeff/, '');
    parseJson(sourceText, name);
    return { sourceText, sourceType: 'json', ...(uri && { sourceBaseURI: uri }) };
  }

  #engineOptions(listener: ReadListener): Record<string, unknown> {
    const { compiled, forms, params, templateParams, tunnelParams, initialTemplate, initialMode } = this.#shared.job;
    const nameOf = (name: string): string => callersName(name, compiled.metadata?.namespaces);
    const evaluateParams = (given: Params, fixed: Record<string, string | null> = {}): Record<string, unknown> =>
      Object.fromEntries(
        Object.entries(given).flatMap(([name, param]) => {
          const compiledIn = fixed[nameOf(name)];
          if (compiledIn === undefined) return [[nameOf(name), evaluateParam(name, param, this.#shared, listener)]];
          if (compiledIn === paramToXPath(param)) return [];
          throw invalidOption(`The parameter ${name} is static, so it must be given when the stylesheet is compiled`);
        }),
      );
    // The engine gets the order of raw items wrong. See workarounds/trees/document-absorbs-later-text.ts.
    const isDocument =
      !forms.includes('raw') && !compiled.metadata?.makesNoDocuments && this.#shared.formats.principal().isDocument;
    const options: Record<string, unknown> = compiled.metadata
      ? { destination: isDocument ? 'document' : 'raw', resultForm: 'xdm' }
      : {
          destination: engineDestination(forms),
          outputProperties: engineProperties(this.#shared.formats.principalOverrides),
        };
    const stylesheetParams = evaluateParams(params, compiled.metadata?.staticParams);
    // The engine misses a required parameter only when it is read.
    const missing = compiled.metadata?.requiredParams?.find(
      (name) => !(name.replace(PACKAGE_SUFFIX, '') in stylesheetParams),
    );
    if (missing) throw new (saxon().XError)(`Required parameter ${missing} not supplied`, 'XTDE0050');
    options.stylesheetParams = stylesheetParams;
    if (Object.keys(templateParams).length > 0) options.templateParams = evaluateParams(templateParams);
    if (Object.keys(tunnelParams).length > 0) options.tunnelParams = evaluateParams(tunnelParams);
    if (initialTemplate) options.initialTemplate = nameOf(initialTemplate);
    if (initialMode) options.initialMode = initialMode.startsWith('#') ? initialMode : nameOf(initialMode);
    return options;
  }
}
