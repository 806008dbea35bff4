// What goes into a module: a folder's files, or only those and the stock icons that some code names.
import { type Problem, wordingOf } from "../base/errors.ts";
import { optionText } from "../base/option_text.ts";
import { decodeFileText } from "../base/text.ts";
import { compareText, isThemeFolder } from "../resources/names.ts";
import {
  planFiles,
  type PlannedFile,
  type PlannedIcon,
  type PlannedOther,
  planOthers,
} from "../resources/plan.ts";
import { nothingFound, type Scan, scanFolder } from "../resources/scan.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { readWhole } from "../runtime/read_file.ts";
import type { ToolkitsOfCode } from "../targets/target.ts";
import type { ResolvedOptions } from "./options.ts";
import { isOfModule } from "./place.ts";

/** What a module is made from, and what is to be said of it. */
export interface Inputs {
  files: PlannedFile[];
  icons: PlannedIcon[];
  /** Would-be images and folders that cannot be read. */
  problems: Problem[];
  warnings: Problem[];
  /** Licence texts for the module to carry. */
  notices: string[];
  /** The files that are no images: those that go in, and the folder's others. */
  others: PlannedOther[];
  passedOver: PlannedOther[];
  /** With `usedIn`: the folder's images that the code does not name. */
  unused?: PlannedFile[];
  /** With `usedIn`. */
  toolkits?: ToolkitsOfCode;
  givesFolder?: boolean;
}

/** Lists the folder, if there is one. */
export async function scanInputs(options: ResolvedOptions): Promise<Scan | undefined> {
  if (options.folder === undefined) return undefined;
  const scan = await scanFolder(options.folder, options.scan);
  const [others, passedOver] = [scan.others, scan.passedOver].map((files) =>
    files.filter(({ path }) => !isOfModule(path, options))
  );
  return { ...scan, others, passedOver };
}

/** Names the files of a scan, and chooses those that the options ask for. */
export async function gatherInputs(
  options: ResolvedOptions,
  scan: Scan | undefined,
): Promise<Inputs> {
  const { folder, naming, code, signal } = options;
  const { files: found = [], problems = [], warnings = [], unentered = [] } = scan ?? {};
  const [others, passedOver] = [scan?.others, scan?.passedOver].map((each = []) =>
    planOthers(each, naming)
  );
  if (!code && found.length + others.length + problems.length === 0) {
    throw await nothingFound(folder!, options.scan);
  }
  const plan = planFiles(found, naming, problems);
  const diagnosis = {
    reason: "left out: it is a theme's folder",
    remedy: { option: "recursive", text: `${optionText(options.style, "recursive")} reads it` },
  };
  const unread = unentered.filter((name) => isThemeFolder(name, naming.themes)).map((name) => ({
    path: childPath(folder!, name),
    message: wordingOf(diagnosis),
    diagnosis,
  }));
  const all = {
    files: plan.files,
    others,
    passedOver,
    problems,
    warnings: [...warnings, ...plan.warnings, ...unread],
  };
  if (!code) return { ...all, icons: [], notices: noticesOf(plan.files, scan) };

  const [{ findUsedImages }, { withoutRepeats }] = await Promise.all([
    import("../project/used_images.ts"),
    import("../icons/licences.ts"),
  ]);
  const name = options.module.folder?.name ?? "";
  const used = await findUsedImages(
    {
      name,
      files: plan.files,
      others,
      passedOver,
      naming,
      unentered,
      warnings,
      isAbsent: options.folder === undefined,
      isPartial: Boolean(options.scan.include?.length),
    },
    code,
    signal,
  );
  const taken = new Set([...used.files, ...used.changed, ...used.others].map(({ path }) => path));
  return {
    ...all,
    files: used.files,
    icons: used.icons,
    others: [...others, ...used.others].sort((a, b) => compareText(a.name, b.name)),
    passedOver: passedOver.filter(({ path }) => !taken.has(path)),
    toolkits: used.toolkits,
    givesFolder: used.givesFolder,
    warnings: [
      ...all.warnings.filter(({ path }) => !used.others.some((each) => each.path === path)),
      ...used.warnings,
    ],
    notices: withoutRepeats([
      ...noticesOf([...used.files, ...used.changed], scan),
      ...used.notices,
    ]),
    unused: code.keepsFolder ? undefined : plan.files.filter(({ path }) => !taken.has(path)),
  };
}

/** The texts of the notices that lie beside these files, as `icons add` leaves them. */
function noticesOf(files: readonly PlannedFile[], scan: Scan | undefined): string[] {
  if (!scan?.notices.length) return [];
  const folders = new Set(files.map(({ path }) => splitPath(path).folder));
  const texts = scan.notices
    .filter((path) => folders.has(splitPath(path).folder))
    .map((path) => decodeFileText(readWhole(path)).replace(/\r\n?/g, "\n"));
  return [...new Set(texts)];
}
