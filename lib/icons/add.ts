import { InputError, OptionError, type Problem, StudioError } from "../base/errors.ts";
import { checkOptions, expected, type Given } from "../base/options.ts";
import { counted } from "../base/wording.ts";
import { inBatch } from "../output/batch.ts";
import { hasContent } from "../output/guard.ts";
import { childPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { Catalogue } from "./catalogue.ts";
import { fileStemOf } from "./name.ts";
import { ADD_OPTIONS } from "./options.ts";
import { type MadeIcon, makeIcon } from "./stock.ts";

/** Where to add icons: the flags of `icons add`. */
export interface AddOptions extends Given<typeof ADD_OPTIONS> {}

/** One file that {@link addIcons} wrote. */
export interface AddedFile {
  /** The icon, with its set. */
  name: string;
  path: string;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/** What {@link addIcons} wrote. */
export interface AddResult {
  folder: string;
  files: AddedFile[];
  /** The files that hold the sets' licence notices. */
  notices: string[];
}

/**
 * Saves stock icons as SVG files, each set's licence notice beside them. A name with no set is
 * Lucide's.
 *
 * @example
 * ```ts
 * await addIcons(["save", "tabler:home"], { folder: Deno.makeTempDirSync() });
 * ```
 *
 * @throws {InputError} If a name is unknown or a file is in the way. Nothing is written then.
 */
export async function addIcons(
  names: readonly string[],
  options: AddOptions = {},
): Promise<AddResult> {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
    throw expected("a list of names", names);
  }
  if (names.length === 0) throw new OptionError("name at least one icon");
  const { folder, force, set } = checkOptions(ADD_OPTIONS, options);
  const catalogue = await Catalogue.with(set);
  const problems: Problem[] = [];
  const icons = new Map<string, MadeIcon>();
  const notices = new Map<string, string>();

  for (const name of names) {
    let found: MadeIcon;
    try {
      found = await makeIcon(name, catalogue);
    } catch (error) {
      if (!(error instanceof StudioError)) throw error;
      problems.push({ path: name, message: error.message });
      continue;
    }
    const path = childPath(folder, `${fileStemOf(found.name)}.svg`);
    const other = icons.get(path)?.name ?? found.name;
    if (other !== found.name) {
      problems.push({ path, message: `both ${other} and ${found.name} would be this file` });
    } else if (!force && statIfAny(path) && !hasContent(path, found.svg)) {
      problems.push({ path, message: "it exists; --force replaces it" });
    }
    icons.set(path, found);
    for (const [prefix, text] of found.notices) {
      notices.set(childPath(folder, `LICENSE-${prefix}.txt`), text);
    }
  }
  if (problems.length > 0) {
    throw new InputError(
      `cannot add ${counted(problems.length, "icon")}, so nothing was written`,
      problems,
    );
  }

  return await inBatch(force, (batch) => {
    // A notice that is there may cover older icons of the folder too.
    for (const [path, text] of notices) if (!statIfAny(path)) batch.add(path, text);
    const files = [...icons].map(([path, { name, svg }]) => (
      { name, path, changed: batch.add(path, svg) }
    ));
    batch.commit();
    return { folder, files, notices: [...notices.keys()] };
  });
}
