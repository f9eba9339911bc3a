import type { DocumentReport, ResultDocError } from '../contract/reports-and-errors.js';
import type { Awaitable, RunContext, RunOutcome } from '../contract/resolver.js';

/** A document's position in the report, which is reserved when its delivery begins. */
export interface Slot {
  settled: boolean;
  document?: DocumentReport | undefined;
}

/** What a delivery needs of its run. `Run` describes each member. */
export interface DeliveringRun extends RunContext {
  readonly aborted: boolean;
  readonly stopped: boolean;
  outcome(): RunOutcome;
  fail(error: ResultDocError): void;
  stop(error: ResultDocError): void;
  hasReadKey(key: string): boolean;
  takeSlot(): Slot;
  settle(slot: Slot, document: DocumentReport | undefined): void;
  untilAborted<T>(value: Awaitable<T>): Awaitable<T>;
  watch<T>(promise: Promise<T>, onValue: (value: T) => void, onError: (error: unknown) => void): void;
}
