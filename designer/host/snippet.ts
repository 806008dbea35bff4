// The lines of the Code tab: a program that shows one image of the module.
import { basename, dirname, join, posix, relative, sep } from "node:path";
import { resolveOptions } from "../../lib/generate/options.ts";
import { Program } from "../../lib/project/program.ts";
import { DEFAULT_THEME } from "../../lib/resources/names.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { pythonSnippet } from "../../lib/targets/python/snippets.ts";
import { quote } from "../../lib/targets/quote.ts";
import type { Request } from "../protocol/requests.ts";
import { folderOptions } from "./folder_options.ts";

export async function snippet(
  { name, theme, shown, binding, kind, ...choice }: Request<"snippet">,
): Promise<string> {
  const { options, buildFile } = await folderOptions(choice);
  const { language, module } = resolveOptions(options);
  const { output } = options;
  if (language === ".py") {
    const folders = buildFile
      ? await packagesInProject(output, dirname(buildFile))
      : packagesOf(dirname(output));
    return pythonSnippet({
      module: [...folders, basename(output).replace(/\.py$/i, "")].join("."),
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
  return `import { getDataUrl } from ${quote(`./${basename(output)}`)};\n\n` +
    `const image = new Image();\nimage.src = getDataUrl(${args});\ndocument.body.append(image);\n`;
}

/** The names that come before a module's own when the project's program imports it. */
async function packagesInProject(module: string, project: string): Promise<string[]> {
  const program = await Program.read(project);
  const path = relative(project, module).replaceAll(sep, "/");
  const packages = program.packagesOf(path);
  if (packages.length > 0) return packages;
  // Python also imports from folders without `__init__.py`, below the script that it runs.
  const home = program.python().length > 0 ? program.home() : path.startsWith("src/") ? "src" : ".";
  const below = posix.relative(home, posix.dirname(path));
  return below === "" || below.startsWith("..") ? [] : below.split("/");
}

/** With no project to read, only `__init__.py` tells that a folder is a package. */
function packagesOf(folder: string): string[] {
  const isPackage = dirname(folder) !== folder && statIfAny(join(folder, "__init__.py"));
  return isPackage ? [...packagesOf(dirname(folder)), basename(folder)] : [];
}
