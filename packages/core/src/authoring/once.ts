/** Makes a value when it is first asked for. Even of a module that is loaded, `import()` takes a tenth of a small request. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
