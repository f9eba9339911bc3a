import { ResultDocError } from '../contract/reports-and-errors.js';

/** The error for an option that cannot be used. The command exits with status 2 for it. */
export function invalidOption(reason: string): ResultDocError {
  return new ResultDocError('RDOP0001', reason);
}

export function oneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw invalidOption(`${name} must be one of ${choices.join(', ')}, not "${value}"`);
}

export function wholeNumber(name: string, value: number, least = 1): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw invalidOption(`${name} must be a whole number of at least ${least}, not ${value}`);
}
