import type * as Libxml from 'libxml2-wasm';
import { importLibxml } from '#libxml';

export type { Libxml };

/** Thrown by synchronous code that meets a DTD before libxml2 is loaded. Load it, and start again. */
export class LibxmlNeeded extends Error {}

type Load = (uri: string) => string | undefined;

let loaded: typeof Libxml | undefined;
let loading: Promise<void> | undefined;
let load: Load | undefined;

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

export function loadLibxml(): Promise<void> {
  loading ??= importLibxml().then((module) => {
    registerProvider(module);
    loaded = module;
  });
  return loading;
}

/** Runs `action`, during which libxml2 asks `loader` for each file. An error of the loader outranks its own. */
export function useLibxml<T>(loader: Load, action: (libxml: typeof Libxml) => T): T {
  if (!loaded) throw new LibxmlNeeded();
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

/** Runs `action`, and again with libxml2 loaded if it turns out to need that. */
export async function retryWithLibxml<T>(action: () => T): Promise<T> {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LibxmlNeeded)) throw error;
    await loadLibxml();
    return action();
  }
}

/** The errors, without the warnings, that an exception of libxml2 holds. */
export function libxmlErrors(error: unknown): Libxml.ErrorDetail[] {
  const details = (error as Partial<Libxml.XmlLibError>).details ?? [];
  return details.filter(({ level }) => level > 1).map((detail) => ({ ...detail, message: detail.message.trim() }));
}
