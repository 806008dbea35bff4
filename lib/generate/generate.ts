import { AtomicFile, removeAbandonedFiles } from "../runtime/atomic_file.ts";
import { mainFileOf, type ModuleOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { guardOutput } from "./output_guard.ts";
import { removeOldStub, stubPathOf } from "./stub_file.ts";
import { type EarlierWork, type ModuleSummary, writeModule } from "./write_module.ts";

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

/** {@link generate}, for options that are already checked. */
export async function writeOutput(
  resolved: ResolvedOptions,
  earlier?: EarlierWork,
): Promise<GenerateResult> {
  const { output } = resolved;
  if (typeof output !== "string") {
    // A stream cannot take anything back, so it gets nothing until all is known to be good.
    const pieces: Uint8Array[] = [];
    const summary = await writeModule(resolved, { write: (piece) => pieces.push(piece.slice()) });
    for (const piece of pieces) output.write(piece);
    return { changed: true, ...summary };
  }

  const path = mainFileOf(output, resolved);
  const stubPath = stubPathOf(path);
  await guardOutput(path, resolved.force);
  if (resolved.stub) await guardOutput(stubPath, resolved.force);
  const folder = resolved.isPackage
    ? new (await import("./package_folder.ts")).PackageFolder(output)
    : undefined;
  const files = [path, ...resolved.stub ? [stubPath] : []].map((each) => new AtomicFile(each));
  const [file, stub] = files;
  try {
    const summary = await writeModule(resolved, {
      write: (bytes) => file.write(bytes),
      texts: folder?.texts,
      writeStub: stub && ((text) => stub.write(new TextEncoder().encode(text))),
    }, earlier);
    const isNew = file.commit();
    await folder?.keep(isNew);
    const isNewStub = stub ? stub.commit() : removeOldStub(path);
    removeAbandonedFiles(path);
    return { output, changed: isNew || isNewStub || Boolean(folder?.changed), ...summary };
  } finally {
    for (const each of files) each.discard();
    folder?.discard();
  }
}
