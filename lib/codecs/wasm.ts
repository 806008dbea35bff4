import { ImageError } from "../base/errors.ts";
import type { PackageFile } from "../runtime/package_files.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";

/**
 * Gives access to a wasm codec that starts on first use and is then reused. A trap leaves an
 * instance in any state, so after one the next file gets a new instance.
 *
 * @param start Makes an instance; it is told how many went before.
 * @returns A function that runs `work` on the instance, and reports a trap as `failure`.
 */
export function wasmCodec<Codec>(start: (restarts: number) => Promise<Codec>) {
  let codec: Codec | undefined;
  let restarts = 0;
  let queue: Promise<unknown> = Promise.resolve();
  return <T>(failure: string, work: (codec: Codec) => T | Promise<T>): Promise<T> => {
    // One file at a time, so that none meets an instance that another has just broken.
    const result = queue.then(async () => {
      codec ??= await start(restarts++);
      try {
        return await work(codec);
      } catch (cause) {
        if (cause instanceof ImageError) throw cause;
        codec = undefined;
        throw new ImageError(failure, { cause });
      }
    });
    queue = result.then(() => {}, () => {});
    return result;
  };
}

/** Starts a codec that was built with Emscripten. What it would print goes to `log`. */
export async function startEmscripten<Codec>(
  factory: unknown,
  wasm: PackageFile,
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
 */
export async function freshScript<Script>(
  first: Script,
  restarts: number,
  script: PackageFile,
): Promise<Script> {
  if (restarts === 0) return first;
  const code = new TextDecoder().decode(await readPackageFile(script));
  return import(`data:text/javascript,${encodeURIComponent(`${code}\n// ${restarts}`)}`);
}
