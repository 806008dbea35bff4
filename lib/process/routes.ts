// Which file is written from which, settled before any work so that no result replaces another.
import { type FormatName, formatOfExtension, FORMATS } from "../codecs/formats.ts";
import { FileError, InputError, OptionError, type Problem } from "../base/errors.ts";
import { composed } from "../resources/names.ts";
import { nothingFound, scanFolder } from "../resources/scan.ts";
import { childPath, splitExtension, splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { isSameFile } from "../runtime/same_file.ts";
import { attempt } from "../runtime/system_errors.ts";
import type { ProcessOptions } from "./options.ts";

/** One input, with the path and format of its result. */
export interface Route {
  input: string;
  output: string;
  format: FormatName;
}

/** A route, and whether its failure is only a warning. */
export interface PlannedRoute extends Route {
  optional?: boolean;
}

interface Routing {
  routes: PlannedRoute[];
  problems: Problem[];
  warnings: Problem[];
}

/** The routes for a file or a folder, and what a folder holds that has none. */
export async function findRoutes(options: ProcessOptions): Promise<Routing> {
  const { input, output, format, recursive } = options;
  // A single file is taken whatever its name, since its content tells its format.
  if (statIfAny(input)?.kind === "file") {
    const route = isFolderPath(output)
      ? routeInto(output, input, splitPath(input).name, format)
      : { input, output, format: formatOfOutput(output, format) };
    return { routes: [route], problems: [], warnings: [] };
  }

  const { files, problems, warnings } = await scanFolder(input, { recursive });
  if (statIfAny(output)?.kind === "file" || !isFolderPath(output) && formatOfName(output)) {
    throw new OptionError(`the input is a folder, so the output must be one too, not "${output}"`);
  }
  // Results of an earlier run, in an output folder inside the input, are not processed again.
  const [inputFolder, outputFolder] = [input, output].map((path) => childPath(realPath(path), ""));
  const isNested = outputFolder !== inputFolder && outputFolder.startsWith(inputFolder);
  const routes = files.filter(({ path }) => !(isNested && entryPath(path).startsWith(outputFolder)))
    .map(({ path, relativePath, optional }) => (
      { ...routeInto(output, path, relativePath, format), optional }
    ));
  if (routes.length + problems.length === 0) {
    throw files.length === 0
      ? await nothingFound(input, { recursive })
      : new FileError(input, "its only images are in the output folder");
  }
  return { routes: withoutClashes(routes, warnings), problems, warnings };
}

function isFolderPath(path: string): boolean {
  return childPath(path, "") === path || statIfAny(path)?.kind === "folder";
}

function formatOfName(path: string): FormatName | undefined {
  return formatOfExtension(splitExtension(splitPath(path).name).extension);
}

function formatOfOutput(output: string, asked: FormatName | undefined): FormatName {
  const named = formatOfName(output);
  if (asked && named && asked !== named) {
    throw new OptionError(`the format is ${asked}, but "${output}" is named as ${named}`);
  }
  const format = asked ?? named;
  if (format && FORMATS[format].writable) return format;
  throw new OptionError(
    `"${output}" needs the extension of a format that can be written, such as .png; for a folder, end it with a slash`,
  );
}

function routeInto(folder: string, input: string, name: string, asked?: FormatName): Route {
  const own = formatOfName(name);
  const format = asked ?? (own && FORMATS[own].writable ? own : "png");
  const stem = own ? splitExtension(name).stem : name;
  const renamed = format === own ? name : `${stem}.${FORMATS[format].extensions[0]}`;
  return { input, output: renamed.split("/").reduce(childPath, folder), format };
}

/** Letter case is ignored, as it is by the usual file systems of Windows and macOS. */
function withoutClashes(routes: readonly PlannedRoute[], warnings: Problem[]): PlannedRoute[] {
  const identity = (path: string) => composed(path).toLowerCase();
  const readers = new Map(routes.map((route) => [identity(entryPath(route.input)), route]));
  const writers = new Map<string, Route>();
  const problems: Problem[] = [];
  const kept: PlannedRoute[] = [];
  for (const route of routes.toSorted((a, b) => Number(a.optional) - Number(b.optional))) {
    const target = identity(realPath(route.output));
    const [writer, reader = route] = [writers.get(target), readers.get(target)];
    writers.set(target, writer ?? route);
    const other = writer ? `that of ${writer.input}` : "another input";
    const message = `its result ${route.output} would replace ${other}`;
    if (!writer && reader === route) kept.push(route);
    else if (route.optional) warnings.push({ path: route.input, message: `left out: ${message}` });
    else problems.push({ path: route.input, message });
  }
  if (problems.length > 0) {
    throw new InputError(
      "some names clash, so nothing was written; rename one of each pair",
      problems,
    );
  }
  return kept;
}

/** Whether a result takes the place of its own input. */
export function isInPlace({ input, output }: Route): boolean {
  return isSameFile(input, output);
}

/** The path with the links followed, as far as it exists. */
function realPath(path: string): string {
  const exists = statIfAny(path) !== undefined || splitPath(path).name === "" || path === ".";
  return exists ? attempt(path, "read", () => runtime.realPath(path)) : entryPath(path);
}

/** The real path of its folder, with its own name: a link stands for itself. */
function entryPath(path: string): string {
  const { folder, name } = splitPath(path);
  return childPath(realPath(folder || "."), name);
}
