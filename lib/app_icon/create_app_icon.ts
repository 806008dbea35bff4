import { FileError, ImageError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { checkOptions, type Given, pathType } from "../base/options.ts";
import { isStockName, splitQuery, splitStockName } from "../icons/name.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { runStoppable } from "../runtime/pool.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import {
  type appIconFiles,
  drawIcon,
  type IconSource,
  type IconStyle,
  licencePath,
} from "./files.ts";
import { APP_ICON_OPTIONS, NOT_IN_A_NAME, STOCK_BACKGROUND } from "./options.ts";
import { type AppIconFile, writeIconFiles } from "./write.ts";

export type { AppIconFile };

/** What `createAppIcon` reads and writes. */
export interface AppIconOptions extends Given<typeof APP_ICON_OPTIONS> {
  /** An image file, or a stock icon such as `lucide:rocket`. */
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
 * @example
 * ```ts
 * await createAppIcon({ source: "lucide:rocket", output: Deno.makeTempDirSync(), name: "myapp" });
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the source cannot be read, or a file cannot be written.
 * @throws {StudioError} If there is no such stock icon.
 * @throws {InputError} If other files are in the way: then nothing is written.
 */
export async function createAppIcon(options: AppIconOptions): Promise<AppIconResult> {
  const { source, output, force, set, ...style } = checkOptions(
    { ...APP_ICON_OPTIONS, source: SOURCE },
    options,
  );
  options.signal?.throwIfAborted();
  const { base, query } = statIfAny(source) ? { base: source } : splitQuery(source);
  // A bare word is a name in Lucide, unless a file has it.
  const isStock = (isStockName(base) || /^[\w-]+$/.test(base)) && !statIfAny(base);
  const stem = isStock ? splitStockName(base).icon : splitExtension(splitPath(base).name).stem;
  const name = style.name ?? nameFrom(stem);
  const { signal } = options;
  const made = isStock || query !== undefined
    ? await fromIcon(source, isStock, set, { ...style, name }, signal)
    : await fromFile(source, { ...style, name }, signal);

  const { files, warnings } = await writeIconFiles(made.files, {
    signal,
    output,
    name,
    force,
    source: isStock ? undefined : base,
  });
  const [ico, icns] = files;
  return {
    output,
    name,
    files,
    pyinstaller: { windows: ["--icon", ico.path], macos: ["--windowed", "--icon", icns.path] },
    warnings: [...made.warnings.map((message) => ({ path: source, message })), ...warnings],
  };
}

type NamedStyle = IconStyle & { name: string };

function draw(
  source: IconSource,
  style: NamedStyle,
  signal?: AbortSignal,
): ReturnType<typeof appIconFiles> {
  const entry = new URL("./icon_worker.ts", import.meta.url);
  return runStoppable({ task: drawIcon, entry, signal }, { source, style });
}

async function fromFile(
  path: string,
  style: NamedStyle,
  signal?: AbortSignal,
): ReturnType<typeof appIconFiles> {
  try {
    return await draw(readFile(path, checkFileSize), style, signal);
  } catch (error) {
    throw error instanceof ImageError
      ? new FileError(path, error.message, { cause: error })
      : error;
  }
}

/** For a stock icon, or for any icon with a query. */
async function fromIcon(
  icon: string,
  isStock: boolean,
  set: AppIconOptions["set"],
  style: NamedStyle,
  signal?: AbortSignal,
): ReturnType<typeof appIconFiles> {
  const [{ Catalogue }, { makeIcon, readOwnSvg }, { withoutRepeats }] = await Promise.all([
    import("../icons/catalogue.ts"),
    import("../icons/stock.ts"),
    import("../icons/licences.ts"),
  ]);
  const read = (name: string) =>
    /[./\\]/.test(name) ? readOwnSvg(name) : Promise.resolve(undefined);
  const { svg, notices } = await makeIcon(icon, await Catalogue.with(set), { read, signal });
  const background = style.background ?? (isStock ? STOCK_BACKGROUND : undefined);
  const made = await draw(svg, { ...style, background }, signal);
  const content = new TextEncoder().encode(withoutRepeats([...notices.values()]).join("\n"));
  if (notices.size > 0) made.files.push({ path: licencePath(style.name), sizes: [], content });
  return made;
}

/** The stem with what some system forbids in a name replaced. */
function nameFrom(stem: string): string {
  return stem.replace(new RegExp(NOT_IN_A_NAME, "gu"), "_") || "app";
}
