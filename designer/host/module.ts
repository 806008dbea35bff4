// The module that a folder becomes: its options, its snippets, and the run of `generate`.
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { FileError, StudioError } from "../../lib/base/errors.ts";
import { findBuildFile, loadBuildFile } from "../../lib/config/load.ts";
import { generate, type GenerateResult } from "../../lib/generate/generate.ts";
import {
  DEFAULT_MODULE_NAME,
  type ModuleOptions,
  resolveOptions,
} from "../../lib/generate/options.ts";
import { isReadOnly } from "../../lib/output/atomic_file.ts";
import { isReplaceable } from "../../lib/output/guard.ts";
import { DEFAULT_THEME, keyOf } from "../../lib/resources/names.ts";
import { scanFolder } from "../../lib/resources/scan.ts";
import { splitExtension } from "../../lib/runtime/paths.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { MODULE } from "../../lib/targets/module_kind.ts";
import { pythonSnippet } from "../../lib/targets/python/snippets.ts";
import { quote } from "../../lib/targets/quote.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import type { FolderChoice, Request } from "../protocol/requests.ts";

export interface FolderOptions {
  options: ModuleOptions & { output: string };
  buildFile?: string;
}

/** The options that the user chose. The module goes beside the folder unless they say where. */
export function chosenOptions(
  { folder, output, recursive, framework }: FolderChoice,
): FolderOptions {
  output ??= join(dirname(folder), `${DEFAULT_MODULE_NAME}.py`);
  return { options: { folder, output, recursive, framework } };
}

/** The options of the nearest build file that lists this folder, or else those the user chose. */
export function folderOptions(choice: FolderChoice): FolderOptions {
  const real = (path: string) => statIfAny(path) && runtime.realPath(path);
  for (let folder = choice.folder, below; folder !== below; folder = dirname(below = folder)) {
    const buildFile = findBuildFile(folder);
    if (buildFile === undefined) continue;
    const { resources } = loadBuildFile(buildFile);
    // A module of stock icons alone has no folder, and stands for that of its build file.
    const entry = resources.find((each) =>
      each.folder && real(each.folder) === real(choice.folder)
    ) ??
      resources.find((each) => !each.folder && folder === choice.folder);
    if (entry) return { options: { ...entry, folder: entry.folder && choice.folder }, buildFile };
  }
  return chosenOptions(choice);
}

/** A program that uses one image of the folder, in the module's language. */
export function snippet({ path, shown, binding, kind, ...choice }: Request<"snippet">): string {
  const { options } = folderOptions(choice);
  const { language, naming, module, isPackage } = resolveOptions(options);
  const fileName = basename(options.output);
  const below = relative(choice.folder, path);
  const { name, theme } = isAbsolute(path)
    ? keyOf(runtime.windows ? below.replaceAll("\\", "/") : below, naming)
    : { name: path, theme: DEFAULT_THEME };
  if (language === ".py") {
    return pythonSnippet({
      module: isPackage ? fileName : splitExtension(fileName).stem,
      name,
      theme,
      usage: module.usage,
      kind: kind === "icon" && module.usage === "backgrounds" ? "picture" : kind,
      isSet: true,
      framework: shown,
      binding,
      defaultFramework: module.framework,
    });
  }
  const args = [name, ...theme === DEFAULT_THEME ? [] : [theme]].map(quote).join(", ");
  return `import { getDataUrl } from ${quote(`./${fileName}`)};\n\n` +
    `const image = new Image();\nimage.src = getDataUrl(${args});\ndocument.body.append(image);\n`;
}

/** The names in the module that is there now and not in the folder, which tell that it is another's. */
export async function foreignImages(choice: FolderChoice): Promise<string[] | undefined> {
  const { options, buildFile } = folderOptions(choice);
  const { output } = options;
  if (buildFile || statIfAny(output)?.kind !== "file" || !await isReplaceable(output, MODULE)) {
    return undefined;
  }
  const { scan, naming } = resolveOptions(options);
  const { files } = await scanFolder(choice.folder, scan);
  const own = new Set(files.map(({ relativePath }) => keyOf(relativePath, naming).name));
  try {
    return [...new Set(readModule(output).map(({ name }) => name))].filter((name) =>
      !own.has(name)
    );
  } catch (error) {
    // A module that cannot be read serves no program.
    if (!(error instanceof StudioError)) throw error;
  }
}

/** Writes the module. The designer has no `--force`, so its refusal offers none. */
export async function generateModule(
  choice: FolderChoice,
  keepOld: ((path: string) => void) | undefined,
  run: Pick<ModuleOptions, "onProgress" | "signal">,
): Promise<GenerateResult> {
  const { options } = folderOptions(choice);
  const { output } = options;
  if (!isAbsolute(output)) throw new FileError(output, "not an absolute path");
  if (!await isReplaceable(output, MODULE)) {
    throw new FileError(output, "not a generated module, so it is left alone; choose another name");
  }
  if (isReadOnly(output)) throw new FileError(output, "it is read-only, so it is left alone");
  if (statIfAny(output)) keepOld?.(output);
  try {
    const result = await generate({ ...options, ...run, cache: true });
    const warnings = result.warnings.map(({ path, message }) => ({
      path: inDesignerWords(path),
      message: inDesignerWords(message),
    }));
    return { ...result, warnings };
  } catch (error) {
    throw error instanceof StudioError ? new StudioError(inDesignerWords(error.message)) : error;
  }
}

/** A message of the commands, without their flags. One that is left is a key of the build file. */
export function inDesignerWords(message: string): string {
  return message
    .replace(/(add )?--recursive/g, (_, add) => `${add ? "tick " : ""}"Take subfolders too"`)
    .replace(/; (?:[^;\n]* )?--[a-z][^;\n]*/g, "")
    .replace(/(?<=^|\s)--([a-z-]+)/g, (_, flag) => flag.replaceAll("-", "_"));
}
