// The command that writes a module again, for the module to quote when it lacks an icon.
import { defaultText, type Option, typedName } from "../base/options.ts";
import { absoluteSegments, commonLength } from "../runtime/absolute_path.ts";
import { splitPath } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";

/** These change nothing in a module, or are no paths from the working folder. */
const [UNSAID, NO_PATHS] = [["force", "jobs"], ["include"]];

/**
 * The words after `generate`, to be run in the folder that the output lies in. So they are the same
 * wherever the project is, and however it was built.
 */
export function commandWords(
  table: Record<string, Option>,
  options: Record<string, unknown> & { output: string },
): string[] {
  const home = absoluteSegments(splitPath(options.output).folder);
  return Object.entries(table).flatMap(([key, option]) => {
    const value = options[key];
    const textOf = (each: unknown): string =>
      defaultText({ ...option, shownDefault: undefined, default: each }) ?? "";
    if (value === undefined || UNSAID.includes(key) || value === option.default) return [];
    const flag = `--${
      typedName(key, option).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    }`;
    if (typeof value === "boolean") return [flag];
    const isPath = typeof option.type.completes === "string" && !NO_PATHS.includes(key);
    return [value].flat().map((each) =>
      `${flag}=${isPath ? relative(home, `${each}`) : textOf(each)}`
    );
  });
}

/** With `/`, which ends it if it ended the path, as that of a package does. */
function relative(home: readonly string[], path: string): string {
  const segments = absoluteSegments(path);
  const common = commonLength(home, segments);
  // No relative path leads to another drive.
  const up = runtime.windows && common === 0 ? [] : home.slice(common).map(() => "..");
  return ([...up, ...segments.slice(common)].join("/") || ".") + (/[\\/]$/.test(path) ? "/" : "");
}
