// The user's JavaScript functions. They take and give plain data, so it is all the same which thread they are on.
import { messageOf, ResultDocError } from '@resultdoc/core';

/** A module that each thread imports, or the names of functions that only the calling thread has. */
export type FunctionSource = { module: string } | { names: string[] };

export type Returned = null | string | number | boolean | bigint | Date | Returned[] | { json: string };

export type CallOutcome = { value: Returned } | { fault: string };

export type CallFunction = (name: string, args: unknown[]) => CallOutcome;

export interface UserFunctions {
  names: string[];
  call: CallFunction;
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Promise<unknown> | null)?.then === 'function';

function plain(value: unknown): Returned {
  if (isPromise(value)) {
    // Its failure must not end the process.
    value.then(undefined, () => {});
    throw new TypeError('a promise. A stylesheet cannot wait, so the function must not be async');
  }
  if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError(`a ${typeof value}`);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null || value instanceof Date) return (value ?? null) as Returned;
  return { json: JSON.stringify(value) };
}

type Method = (...args: unknown[]) => unknown;

/** An object such as `Math` has members that are not enumerable. */
function methodsOf(owner: object, prefix: string): Array<[string, Method]> {
  const members = Object.entries(Object.getOwnPropertyDescriptors(owner));
  return members.flatMap(([name, { value }]) =>
    typeof value === 'function' ? [[prefix + name, value.bind(owner)]] : [],
  );
}

/** The members of an object, or the exports of a module, that are functions. One that is an object serves the namespace that names it. */
export function wrapUserFunctions(members: Readonly<Record<string, unknown>>): UserFunctions {
  // The exports of CommonJS may all be under "default".
  const { default: byDefault, ...named } = members;
  const all = { ...(typeof byDefault === 'object' ? byDefault : { default: byDefault }), ...named };
  const functions = new Map(
    Object.entries(all).flatMap(([name, member]): Array<[string, Method]> => {
      if (typeof member === 'function') return [[name, member.bind(members)]];
      const isData = Array.isArray(member) || ArrayBuffer.isView(member);
      return typeof member === 'object' && member !== null && !isData ? methodsOf(member, `Q{${name}}`) : [];
    }),
  );
  function call(name: string, args: unknown[]): CallOutcome {
    let step = 'threw:';
    try {
      const value = (functions.get(name) as Method)(...args);
      step = 'returned';
      return { value: plain(value) };
    } catch (error) {
      return { fault: `The function ${name} ${step} ${messageOf(error)}` };
    }
  }
  return { names: [...functions.keys()], call };
}

export async function importFunctions(module: string): Promise<UserFunctions> {
  try {
    return wrapUserFunctions(await import(module));
  } catch (error) {
    throw new ResultDocError('RDOP0001', `The functions in ${module} do not load: ${messageOf(error)}`, {
      cause: error,
    });
  }
}
