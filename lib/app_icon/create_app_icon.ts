import { FileError, ImageError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { checkOptions, type Given, pathType } from "../base/options.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { readFile } from "../runtime/read_file.ts";
import { appIconFiles } from "./files.ts";
import { APP_ICON_OPTIONS, NOT_IN_A_NAME } from "./options.ts";
import { type AppIconFile, writeIconFiles } from "./write.ts";

export type { AppIconFile };

/** What `createAppIcon` reads and writes. */
export interface AppIconOptions extends Given<typeof APP_ICON_OPTIONS> {
  /** An image file. */
  source: string;
  /** Stops the work before anything is written, and then throws the signal's reason. */
  signal?: AbortSignal;
}

/** What `createAppIcon` did. */
export interface AppIconResult {
  output: string;
  /** The files' name, which is also what a desktop entry gives as its `Icon`. */
  name: string;
  /** The ICO, the ICNS, and then the others. */
  files: AppIconFile[];
  /** The arguments that give PyInstaller the icon. On Linux it takes none. */
  pyinstaller: { windows: string[]; macos: string[] };
  warnings: Problem[];
}

const SOURCE = { type: pathType("SOURCE", "file"), help: "The image", required: true } as const;

/**
 * Writes an application's icon for Windows, macOS, Linux and the web. It replaces only what an earlier
 * run wrote, unless `force` is set.
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the source cannot be read, or a file cannot be written.
 * @throws {InputError} If other files are in the way: then nothing is written.
 */
export async function createAppIcon(options: AppIconOptions): Promise<AppIconResult> {
  const { source, output, force, ...style } = checkOptions(
    { ...APP_ICON_OPTIONS, source: SOURCE },
    options,
  );
  options.signal?.throwIfAborted();
  const name = style.name ?? nameFrom(splitExtension(splitPath(source).name).stem);
  let made;
  try {
    made = await appIconFiles(readFile(source, checkFileSize), { ...style, name });
  } catch (error) {
    throw error instanceof ImageError
      ? new FileError(source, error.message, { cause: error })
      : error;
  }
  // A Ctrl-C during the drawing takes two turns of the event loop to arrive.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
  options.signal?.throwIfAborted();

  const { files, warnings } = writeIconFiles(made.files, { output, name, force, source });
  const [ico, icns] = files;
  return {
    output,
    name,
    files,
    pyinstaller: { windows: ["--icon", ico.path], macos: ["--windowed", "--icon", icns.path] },
    warnings: [...made.warnings.map((message) => ({ path: source, message })), ...warnings],
  };
}

/** The stem with what some system forbids in a name replaced. */
function nameFrom(stem: string): string {
  return stem.replace(new RegExp(NOT_IN_A_NAME, "gu"), "_") || "app";
}
