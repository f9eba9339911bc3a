// Runs many tasks in one call of the engine, through the template that rule.ts adds.

import type { Hear, Job, Task, TaskResult, TaskSource } from '../../job.js';
import { callEngine } from '../../run/engine-call.js';
import { type RuntimeHost, replaceHost } from '../../run/host.js';
import { itemsInEntry } from '../../run/items.js';
import { nextTask, type Shared } from '../../run/shared.js';
import { Transformation } from '../../run/transformation.js';
import type { ReadListener } from '../../run/trees/lookups.js';
import { DRIVER, TASK_COUNT } from '../../runtime-names.js';
import type { EngineDocument, EngineMap } from '../../saxon-types.js';

export interface TaskBatch {
  hear: Hear | undefined;
  /** Each has an XML source. */
  tasks: readonly Task[];
  /** The options for the engine's `transform`. */
  options: Record<string, unknown>;
  readSource(source: TaskSource, listener: ReadListener): EngineDocument;
  onResult(result: TaskResult): void;
}

let sourceAt: ((index: number) => EngineDocument) | undefined;

/** The run-time function with which the driver asks for each source. */
export const nextInBatch = (index: number): EngineDocument | undefined => sourceAt?.(index);

/**
 * The driver cannot start with a template or a mode. Nor can it serve the user's functions, as a task that fails runs
 * twice.
 */
export function canBatch({ compiled, initialTemplate, initialMode, templateParams, tunnelParams }: Job): boolean {
  const startsPlainly =
    !initialTemplate && !initialMode && Object.keys({ ...templateParams, ...tunnelParams }).length === 0;
  // The keys of our collations depend on the texts that they have seen in a call.
  const keepsState = compiled.contents.runtimeFunctions.some((name) => name.startsWith('Collation'));
  return (
    compiled.metadata?.hasDriver === true && startsPlainly && !keepsState && compiled.contents.globals.length === 0
  );
}

/**
 * Gives `onResult` the result of each task in turn, and stops at one that fails. Returns what the last task had
 * gathered by then.
 */
export function runBatch(
  shared: Shared,
  { tasks, options, readSource, onResult, hear }: TaskBatch,
): TaskResult | undefined {
  let unfinished: TaskResult | undefined;
  function begin(index: number): { transformation: Transformation; source: EngineDocument; host: RuntimeHost } {
    const task = tasks[index] as Task;
    const transformation = new Transformation(shared, task, hear);
    unfinished = transformation.result;
    nextTask(shared);
    const source = readSource(task.source as TaskSource, transformation.listener);
    return { transformation, source, host: transformation.begin(source, index) };
  }

  function run(): void {
    let current = begin(0);
    sourceAt = (index) => {
      if (index > 0) current = begin(index);
      replaceHost(current.host);
      return current.source;
    };
    function save(_: unknown, content: EngineMap): void {
      current.transformation.finish(current.host, itemsInEntry(content));
      onResult(current.transformation.result);
    }
    const start = {
      initialTemplate: DRIVER,
      templateParams: { [TASK_COUNT]: tasks.length },
      baseOutputURI: current.host.results.engineBase,
    };
    callEngine(current.host, { ...options, ...start }, () => ({ destination: 'raw', save }));
  }

  try {
    run();
  } catch {
    // The task at fault runs again alone, and reports it then.
  } finally {
    sourceAt = undefined;
  }
  return unfinished;
}

/**
 * A looked-up document is read only once. If that happened in the try that failed, its read and its warnings go into
 * the second result.
 */
export function withReadsOf(failed: TaskResult | undefined, result: TaskResult): TaskResult {
  const said = new Set(result.messages.map(({ text }) => text));
  const warnings = failed?.messages.filter(({ kind, text }) => kind === 'warning' && !said.has(text)) ?? [];
  return {
    ...result,
    reads: [...new Set([...(failed?.reads ?? []), ...result.reads])],
    messages: [...warnings, ...result.messages],
  };
}
