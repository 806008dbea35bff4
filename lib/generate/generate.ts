import { streamModule, writeModule } from "../output/module.ts";
import type { Scan } from "../resources/scan.ts";
import { makeModule, type ModuleSummary } from "./make_module.ts";
import { type ModuleOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { destinationOf, placeOf } from "./place.ts";

/** What {@link generate} did. */
export interface GenerateResult extends ModuleSummary {
  /** The module's path, if it is a file or a package. */
  output?: string;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/**
 * Turns a folder of images into one module. The same files and options give the same bytes.
 *
 * @example
 * ```ts
 * import { generate } from "../../mod.ts";
 *
 * const output = `${Deno.makeTempDirSync()}/icons.py`;
 * const { images, themes } = await generate({ folder: "examples/icons", output });
 * console.log(`${images} images in the themes ${themes}`);
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the folder is missing or has no images, or the output cannot be written
 * or is a file that somebody wrote.
 * @throws {InputError} If images are unreadable or share a name. The output stays as it was.
 */
export async function generate(options: ModuleOptions): Promise<GenerateResult> {
  return await writeOutput(resolveOptions(options));
}

/** {@link generate}, for options that are already checked, and perhaps a folder that is already listed. */
export async function writeOutput(
  resolved: ResolvedOptions,
  scan?: Scan,
): Promise<GenerateResult> {
  const { output } = resolved;
  if (typeof output !== "string") {
    return await streamModule(output, (sink) => makeModule(resolved, sink));
  }
  const result = await writeModule(
    placeOf(output, resolved),
    resolved,
    async (files) => makeModule(resolved, await destinationOf(output, resolved, files), scan),
  );
  return { output, ...result };
}
