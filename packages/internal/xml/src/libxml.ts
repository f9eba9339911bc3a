import { ResultDocError } from '@resultdoc/core';
import type * as Libxml from 'libxml2-wasm';
import { importLibxml } from '#libxml';
import { lacksMemory, NO_MEMORY, probeWebAssembly } from './webassembly.js';

export type { Libxml };

type Load = (uri: string) => string | undefined;

let loaded: typeof Libxml | undefined;
let loading: Promise<void> | undefined;
let load: Load | undefined;
/** Set when synchronous code has met a DTD before libxml2 was loaded. */
let wasMissed = false;

/** libxml2 has no files or network of its own here. It gets only what the current `load` gives it. */
function registerProvider({ xmlRegisterInputProvider }: typeof Libxml): void {
  const open = new Map<number, Buffer>();
  let count = 0;
  xmlRegisterInputProvider({
    match: () => load !== undefined,
    open(uri) {
      const text = load?.(uri);
      if (text === undefined) return undefined;
      open.set(++count, Buffer.from(text));
      return count;
    },
    read(handle, into) {
      const rest = open.get(handle) as Buffer;
      const length = rest.copy(into);
      open.set(handle, rest.subarray(length));
      return length;
    },
    close: (handle) => open.delete(handle),
  });
}

async function start(): Promise<void> {
  try {
    probeWebAssembly();
    const module = await importLibxml();
    registerProvider(module);
    loaded = module;
  } catch (error) {
    if (!lacksMemory(error)) throw error;
    throw new ResultDocError('RDRN0002', `DTDs and schemas need libxml2, and ${NO_MEMORY}`, { cause: error });
  }
}

export function loadLibxml(): Promise<void> {
  loading ??= start();
  return loading;
}

/** Runs `action`, during which libxml2 asks `loader` for each file. An error of the loader outranks its own. */
export function useLibxml<T>(loader: Load, action: (libxml: typeof Libxml) => T): T {
  if (!loaded) {
    wasMissed = true;
    throw new Error('libxml2 is not loaded yet');
  }
  const outer = load;
  const errors: unknown[] = [];
  load = (uri) => {
    try {
      return loader(uri);
    } catch (error) {
      // It must not unwind through WebAssembly, which would leave libxml2 in mid-step.
      errors.push(error);
      return undefined;
    }
  };
  try {
    const result = action(loaded);
    if (errors.length === 0) return result;
  } catch (error) {
    errors.push(error);
  } finally {
    load = outer;
  }
  throw errors[0];
}

export type Guard = <T>(work: () => T) => T | Promise<T>;

/**
 * libxml2 is slow to load, can only be loaded with a promise, and is seldom needed. So this runs `action` without it. If
 * that turns out to need it, whatever it gave or threw is dropped, and it runs again. It may therefore catch any error,
 * but must start afresh when it is told that this is the second try. `guard` runs each try, at once or later.
 */
export async function retryWithLibxml<T>(
  action: (isSecondTry: boolean) => T,
  guard: Guard = (work) => work(),
): Promise<T> {
  const first = await guard(() => {
    wasMissed = false;
    try {
      const result = action(false);
      return wasMissed ? undefined : { result };
    } catch (error) {
      if (wasMissed) return undefined;
      throw error;
    }
  });
  if (first) return first.result;
  await loadLibxml();
  return guard(() => action(true));
}

/** The errors, without the warnings, that an exception of libxml2 holds. */
export function libxmlErrors(error: unknown): Libxml.ErrorDetail[] {
  const details = (error as Partial<Libxml.XmlLibError>).details ?? [];
  return details.filter(({ level }) => level > 1).map((detail) => ({ ...detail, message: detail.message.trim() }));
}
