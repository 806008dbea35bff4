/**
 * Gives a function that does the work on its first call, and then repeats the result. It serves an
 * `import()` that is reached for each file, as even a repeated one takes longer than an icon does.
 */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => result ??= work();
}
