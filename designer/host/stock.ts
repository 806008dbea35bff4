// The stock icons, for the picker.

import { basename, isAbsolute, join } from "node:path";
import { FileError, InputError, StudioError } from "../../lib/base/errors.ts";
import { addIcons } from "../../lib/icons/add.ts";
import { splitStockName } from "../../lib/icons/name.ts";
import { searchIcons } from "../../lib/icons/search.ts";
import { stockIcon } from "../../lib/icons/stock.ts";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import type { StampedFile, StockFinds } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { stamped } from "./image_files.ts";

const MOST_FOUND = 240;

/** What the picker shows before anything is typed: the icons that most programs need. */
const USUAL =
  `file-plus folder-open save printer undo-2 redo-2 scissors copy clipboard-paste trash-2
  search zoom-in zoom-out refresh-cw settings info circle-question-mark house plus minus x check pencil eye
  arrow-left arrow-right arrow-up arrow-down download upload play pause square triangle-alert
  lock user mail calendar clock star funnel list menu link image database sun moon`.split(/\s+/);

export async function findStock(words: string): Promise<StockFinds> {
  const { icons, total, corrected }: StockFinds = words.trim()
    ? await searchIcons(words, { limit: MOST_FOUND })
    : {
      icons: await Promise.all(USUAL.map((name) => stockIcon(name))),
      total: USUAL.length,
      corrected: undefined,
    };
  return { icons: icons.map(({ name, svg }) => ({ name, svg })), total, corrected };
}

/** Saves icons into a folder with their licences, and replaces nothing. Gives the new files. */
export async function addStock({ folder, names }: Request<"addStock">): Promise<StampedFile[]> {
  checkFolder(folder);
  try {
    const { files } = await addIcons(names, { folder });
    return files.filter(({ changed }) => changed).map(({ path }) => stamped(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The designer has no `--force`.
    const lines = error.problems.map(({ path, message }) =>
      `${basename(path)}: ${message.replace(/; --force.*/, " already")}`
    );
    throw new StudioError(["Nothing was added.", ...lines].join("\n"));
  }
}

/** For an icon that was edited before it was saved: its licence still has to go with it. */
export async function addStockNotice({ folder, name }: Request<"addStockNotice">): Promise<void> {
  checkFolder(folder);
  const { notice } = await stockIcon(name);
  const path = join(folder, `LICENSE-${splitStockName(name).prefix}.txt`);
  if (!statIfAny(path)) writeFileAtomically(path, notice);
}

function checkFolder(folder: string): void {
  if (!isAbsolute(folder) || statIfAny(folder)?.kind !== "folder") {
    throw new FileError(folder, "no such folder");
  }
}
