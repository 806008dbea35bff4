import { ImageError } from "../errors.ts";
import { packageFilePath, readPackageFile } from "../runtime/package_file.ts";

/**
 * Gives access to a wasm codec that starts on first use and is then reused. A trap leaves an
 * instance in any state, so after one the next file gets a new instance.
 *
 * @param start Makes an instance; it is told how many went before.
 * @returns A function that runs `work` on the instance, and reports a trap as `failure`.
 */
export function wasmCodec<Codec>(start: (restarts: number) => Promise<Codec>) {
  let current: Promise<Codec> | undefined;
  let restarts = 0;
  return async function use<T>(failure: string, work: (codec: Codec) => T): Promise<T> {
    const mine = current ??= start(restarts++);
    const codec = await mine;
    if (mine !== current) return use(failure, work); // It failed on another file meanwhile.
    try {
      return work(codec);
    } catch (cause) {
      if (cause instanceof ImageError) throw cause;
      current = undefined;
      throw new ImageError(failure, { cause });
    }
  };
}

/** Starts a codec that was built with Emscripten. What it would print goes to `log`. */
export async function startEmscripten<Codec>(
  factory: unknown,
  wasm: string,
  log: (line: string) => void = () => {},
): Promise<Codec> {
  const module = await WebAssembly.compile(await readPackageFile(wasm));
  return await (factory as (options: object) => Promise<Codec>)({
    print: log,
    printErr: log,
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      done(instance);
      return instance.exports;
    },
  });
}

/**
 * The script of a wasm-bindgen codec starts only one instance in its life, so a restart needs
 * another copy of it.
 *
 * @param script Its name, in the folder of `wasm`.
 */
export async function freshScript<Script>(
  first: Script,
  restarts: number,
  wasm: string,
  script: string,
): Promise<Script> {
  if (restarts === 0) return first;
  const { pathToFileURL } = await import("node:url");
  return import(new URL(`${script}?${restarts}`, pathToFileURL(packageFilePath(wasm))).href);
}
