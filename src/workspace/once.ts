/** Remembers a first result. Even for a loaded module, `import()` is too slow to call for each of many small files. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
