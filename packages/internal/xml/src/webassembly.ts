/** V8 reserves 10 GB of addresses for each WebAssembly module, so a limit on virtual memory can stop one from starting. */
export const NO_MEMORY =
  'there is not enough memory to start WebAssembly. Under "ulimit -v", set NODE_OPTIONS=--disable-wasm-trap-handler';

export const lacksMemory = (error: unknown): boolean =>
  error instanceof Error && /Out of memory|could not allocate memory/i.test(error.message);

declare const WebAssembly: { Memory: new (limits: { initial: number }) => unknown };

/** Throws if no module could start. Some libraries print their own message before they fail, or fail out of reach. */
export function probeWebAssembly(): void {
  new WebAssembly.Memory({ initial: 0 });
}
