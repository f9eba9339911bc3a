// What passes between the calling thread and one that transforms.
import type { ErrorData } from '@resultdoc/core';
import type { Compiled } from '../compiled.js';
import type { Job, Task, TaskMessage, TaskResult } from '../job.js';

/** A stylesheet and a job are each sent once, and then named by their `id`. */
export type ThreadRequest =
  | { kind: 'stylesheet'; id: number; compiled: Compiled }
  | { kind: 'job'; id: number; stylesheet: number; job: Omit<Job, 'compiled'> }
  | { kind: 'run'; job: number; tasks: Task[] }
  | { kind: 'forget'; id: number };

/** There is one for each `run`, in order. */
export type ThreadAnswer = { results: TaskResult[] } | { error: ErrorData };

/** A message of the task at this place in the `run` that is under way. See `Hear`. */
export interface ThreadMessage {
  task: number;
  index: number;
  message: TaskMessage;
}

/** A call of one of the user's functions that only the calling thread has. */
export interface FunctionQuestion {
  job: number;
  name: string;
  args: unknown[];
}

/** Asks what the program has for a URI. */
export interface ReadQuestion {
  uri: string;
}
