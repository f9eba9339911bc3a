import type { ResourceLimits, Worker } from 'node:worker_threads';
import { ResultDocError } from '@resultdoc/core';
import type {
  AskProgram,
  CallFunction,
  Compiled,
  FunctionQuestion,
  Hear,
  Job,
  ReadQuestion,
  Task,
  TaskResult,
  ThreadAnswer,
  ThreadMessage,
  ThreadRequest,
  Threads,
} from '@resultdoc/engine-saxonjs';

/** A job, and what the calling thread does for it. */
export interface Client {
  job: Job;
  /** How many threads it may have at once. */
  threads: number;
  callFunction: CallFunction | undefined;
  /** It never rejects. */
  read: AskProgram;
}

export interface Submission {
  client: Client;
  tasks: Task[];
  hear: Hear | undefined;
  resolve(results: TaskResult[]): void;
  reject(error: unknown): void;
}

const KEPT_STYLESHEETS = 8;
/**
 * The engine keeps its trees alive long enough to reach the old heap anyway, so a larger young heap would only take
 * more memory.
 */
const LIMITS: ResourceLimits = { stackSizeMb: 64, maxYoungGenerationSizeMb: 24 };

let lastId = 0;

/** One thread that transforms, and what it has been sent. It keeps the process alive only while it has work. */
export class Thread {
  /** The submissions that are under way, in order. */
  readonly submissions: Submission[] = [];
  hasEnded = false;
  readonly #worker: Worker;
  readonly #onChange: () => void;
  readonly #jobs = new Map<Client, number>();
  /** The one that was used last comes last. */
  readonly #stylesheets = new Map<Compiled, number>();

  /** `onChange` is called when a task is done, and when the thread has ended. */
  constructor({ startThread, answerOn }: Threads, onChange: () => void, limits: ResourceLimits = {}) {
    const { worker, channel } = startThread('transform', { ...LIMITS, ...limits });
    this.#worker = worker;
    this.#onChange = onChange;
    // Under `node --watch`, Node sends messages of its own.
    worker.on('message', (answer: ThreadAnswer | ThreadMessage) => {
      if ('results' in answer || 'error' in answer) this.#settle(answer);
      else if ('task' in answer) this.#pass(answer);
    });
    worker.on('error', (error) => this.end(error));
    worker.on('exit', (status) => this.end(new Error(`it ended with status ${status}`)));
    answerOn(channel, (question: FunctionQuestion | ReadQuestion) => {
      const client = this.submissions[0]?.client;
      return 'uri' in question
        ? client?.read(new URL(question.uri))
        : client?.callFunction?.(question.name, question.args);
    });
    channel.port.unref();
    worker.unref();
  }

  knows(client: Client): boolean {
    return this.#jobs.has(client) || this.#stylesheets.has(client.job.compiled);
  }

  run(submission: Submission): void {
    this.#send({ kind: 'run', job: this.#jobId(submission.client), tasks: submission.tasks });
    this.submissions.push(submission);
    this.#worker.ref();
  }

  forget(client: Client): void {
    const id = this.#jobs.get(client);
    if (id !== undefined) this.#send({ kind: 'forget', id });
    this.#jobs.delete(client);
  }

  /** Stops it at once, whatever it is doing. Its tasks fail with `error`. */
  end(error?: unknown): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    void this.#worker.terminate();
    for (const submission of this.submissions.splice(0)) submission.reject(error);
    this.#onChange();
  }

  #pass({ task, index, message }: ThreadMessage): void {
    const [submission] = this.submissions;
    submission?.hear?.(submission.tasks[task] as Task, index, message);
  }

  #settle(answer: ThreadAnswer): void {
    const submission = this.submissions.shift();
    if (this.submissions.length === 0) this.#worker.unref();
    if ('results' in answer) submission?.resolve(answer.results);
    else submission?.reject(ResultDocError.fromJSON(answer.error));
    this.#onChange();
  }

  #jobId(client: Client): number {
    let id = this.#jobs.get(client);
    if (id === undefined) {
      const { compiled, ...job } = client.job;
      id = ++lastId;
      this.#send({ kind: 'job', id, stylesheet: this.#stylesheetId(compiled), job });
      this.#jobs.set(client, id);
    }
    return id;
  }

  #stylesheetId(compiled: Compiled): number {
    const known = this.#stylesheets.get(compiled);
    const id = known ?? ++lastId;
    if (known === undefined) this.#send({ kind: 'stylesheet', id, compiled });
    this.#stylesheets.delete(compiled);
    this.#stylesheets.set(compiled, id);
    for (const [oldest, oldId] of this.#stylesheets) {
      if (this.#stylesheets.size <= KEPT_STYLESHEETS) break;
      this.#stylesheets.delete(oldest);
      this.#send({ kind: 'forget', id: oldId });
    }
    return id;
  }

  #send(request: ThreadRequest): void {
    this.#worker.postMessage(request);
  }
}
