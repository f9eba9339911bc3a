// A user's function may have effects, so it must not run again when its task does. It is answered from a record
// instead.
import { isDeepStrictEqual } from 'node:util';
import type { CallFunction, CallOutcome, UserFunctions } from '../../user-functions.js';

/** Past this many calls in one task, the rest are not kept. */
const MOST_CALLS = 100_000;

type Call = [name: string, args: unknown[], outcome: CallOutcome];

export class RecordedCalls implements UserFunctions {
  readonly names: string[];
  readonly #real: CallFunction;
  #calls: Call[] = [];

  constructor({ names, call }: UserFunctions) {
    this.names = names;
    this.#real = call;
  }

  readonly call: CallFunction = (name, args) => {
    const outcome = this.#real(name, args);
    if (this.#calls.length < MOST_CALLS) this.#calls.push([name, args, outcome]);
    return outcome;
  };

  /** Gives functions that answer as the real ones have since the last time that this was called. */
  take(): UserFunctions {
    const calls = this.#calls;
    let next = 0;
    this.#calls = [];
    function call(name: string, args: unknown[]): CallOutcome {
      // The traced copy makes its calls in nearly the same order.
      for (let tried = 0; tried < calls.length; tried++) {
        const [its, given, outcome] = calls[next++ % calls.length] as Call;
        if (its === name && isDeepStrictEqual(given, args)) return outcome;
      }
      return { fault: `The function ${name} was not called with these arguments before` };
    }
    return { names: this.names, call };
  }
}
