// Makes the stock icons and the changed icons that a program's code has asked for.
import { type Problem, StudioError } from "../base/errors.ts";
import type { Catalogue } from "../icons/catalogue.ts";
import { splitQuery } from "../icons/name.ts";
import { makeIcon, readOwnSvg } from "../icons/stock.ts";
import { DEFAULT_THEME } from "../resources/names.ts";
import type { PlannedFile, PlannedIcon } from "../resources/plan.ts";
import type { ImageSelector } from "./image_selector.ts";
import type { FileFinder } from "./file_finder.ts";

/** The icons of a selector. */
export interface MadeIcons {
  icons: PlannedIcon[];
  notices: string[];
  /** The folder's files that they are made from. */
  sources: PlannedFile[];
  problems: Problem[];
  warnings: Problem[];
}

export async function makeIcons(
  selector: ImageSelector<PlannedFile>,
  finder: FileFinder<PlannedFile>,
  catalogue: Catalogue,
  signal?: AbortSignal,
): Promise<MadeIcons> {
  const made: MadeIcons = { icons: [], notices: [], sources: [], problems: [], warnings: [] };
  for (const name of [...selector.icons.keys()].sort()) {
    const { place, files, isCertain } = selector.icons.get(name)!;
    for (const file of files.length > 0 ? files : [undefined]) {
      const theme = file?.key.theme ?? DEFAULT_THEME;
      const read = async (part: string): Promise<string | undefined> => {
        const found = part === splitQuery(name).base ? file : inTheme(finder.find(part), theme);
        if (found) made.sources.push(found);
        return found && await readOwnSvg(found.path);
      };
      try {
        const { svg, notices } = await makeIcon(name, catalogue, { read, signal });
        made.icons.push({
          key: { name, theme, variant: "" },
          svg,
          statedSizes: selector.sizesOf(name),
        });
        made.notices.push(...notices.values());
      } catch (error) {
        if (!(error instanceof StudioError)) throw error;
        (isCertain ? made.problems : made.warnings).push({ path: place(), message: error.message });
      }
    }
  }
  return made;
}

function inTheme(family: readonly PlannedFile[], theme: string): PlannedFile | undefined {
  const mains = family.filter(({ key }) => key.variant === "");
  return [theme, DEFAULT_THEME].flatMap((each) =>
    mains.filter(({ key }) => key.theme === each)
  )[0] ?? mains[0];
}
