import type { Message } from '@resultdoc/core';
import type { Hear, Task, TaskResult } from '@resultdoc/engine-saxonjs';

/** Passes on the messages of some tasks as they are sent, and once each, although a task may have to run again. */
export class LiveMessages {
  readonly #say: (message: Message) => void;
  readonly #counts = new Map<Task, number>();
  /** Undefined once all that comes before these tasks has been said. */
  #waiting: Message[] | undefined = [];

  constructor(say: (message: Message) => void) {
    this.#say = say;
  }

  readonly hear: Hear = (task, index, heard) => {
    if (index < (this.#counts.get(task) ?? 0)) return;
    this.#counts.set(task, index + 1);
    const message = { ...heard, source: task.source?.name, record: task.source?.record };
    if (this.#waiting) this.#waiting.push(message);
    else this.#say(message);
  };

  /** It is the turn of these tasks. */
  release(): void {
    for (const message of this.#waiting ?? []) this.#say(message);
    this.#waiting = undefined;
  }

  /** The result of a task, without the messages that have been passed on. */
  withoutHeard(task: Task, result: TaskResult): TaskResult {
    const heard = this.#counts.get(task);
    if (!heard) return result;
    const passed = new Set(result.messages.filter(({ kind }) => kind !== 'warning').slice(0, heard));
    return { ...result, messages: result.messages.filter((message) => !passed.has(message)) };
  }
}
