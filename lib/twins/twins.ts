// `icons twins`: writes a dark twin for each image of a folder that is hard to read on dark.
import { FileError, InputError, type Problem } from "../base/errors.ts";
import { groupBy } from "../base/group_by.ts";
import type { Checked, Controls } from "../base/options.ts";
import { counted } from "../base/wording.ts";
import type { ImageFacts } from "../inspect/facts.ts";
import { readFolder } from "../inspect/inspect.ts";
import { judgeVisibility } from "../inspect/visibility.ts";
import { inBatch } from "../output/batch.ts";
import { type Alias, keyId } from "../resources/names.ts";
import { darkTwinPath, usualConvention } from "../resources/twin_paths.ts";
import { childPath } from "../runtime/paths.ts";
import { runStoppable } from "../runtime/pool.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import type { TWINS_OPTIONS } from "./options.ts";
import { recolorAll } from "./recolor_files.ts";
import { contentDigest, readRecord, recordPath, recordText, type TwinsRecord } from "./record.ts";

export type TwinsSettings =
  & Checked<typeof TWINS_OPTIONS>
  & Controls<{ done: number; total: number }>;

/** One file's twin. Both paths are within the folder. */
export interface Twin {
  original: string;
  twin: string;
  /** `new` and `renewed` ones are written. The others are left as they are. */
  state: "new" | "renewed" | "unchanged" | "edited" | "deleted";
  /** Absent if it is deleted. */
  content?: Uint8Array;
}

/** What a run wrote or, with `check`, would write. */
export interface TwinsResult {
  twins: Twin[];
  /** How many images the folder has. */
  images: number;
  warnings: Problem[];
}

export function isToBeWritten({ state }: Twin): boolean {
  return state === "new" || state === "renewed";
}

/** @throws {InputError} If an image cannot be read. Nothing is written then. */
export async function makeTwins(settings: TwinsSettings): Promise<TwinsResult> {
  const { folder, recursive, exclude, all, check, force, signal } = settings;
  if (statIfAny(folder)?.kind === "file") throw new FileError(folder, "it is not a folder");
  const { images, themes, problems, warnings } = await readFolder(folder, {
    recursive,
    exclude,
    signal,
    onProgress: (done, total) => settings.onProgress?.({ done, total }),
  });
  if (problems.length > 0) {
    const count = counted(problems.length, "image");
    throw new InputError(`cannot read ${count}, so no twin was written`, problems);
  }
  await judgeVisibility(images, themes, { withoutInk: all, signal });

  const record = readRecord(folder);
  const facts = images.map((image) => image.facts);
  const convention = usualConvention(facts.map(({ file }) => file!));
  const read = (path: string): Uint8Array => readFile(childPath(folder, path));
  const twinOf = (original: string): Twin => {
    const twin = record.get(original)?.twin ?? darkTwinPath(original, convention);
    return { original, twin, ...stateOf(original, twin, record, settings) };
  };
  const families = familiesOf(facts, themes.aliases).flatMap(([main, ...variants]) => {
    const first = main.needsTwin || record.has(main.file!) ? twinOf(main.file!) : undefined;
    if (!first || first.state === "new" && !main.needsTwin) return [];
    // A fresh variant would not match a twin that was edited.
    const isOurs = first.state !== "edited" && first.state !== "deleted";
    return [[first, ...isOurs ? variants.map(({ file }) => twinOf(file!)) : []]];
  });

  const stale = families.filter((family) => family.some(isToBeWritten));
  const originals = stale.map((family) => family.map(({ original }) => read(original)));
  const entry = new URL("./recolor_worker.ts", import.meta.url);
  const outcomes = await runStoppable({ task: recolorAll, entry, signal }, originals);
  const failed = new Set<Twin[]>();
  for (const [index, outcome] of outcomes.entries()) {
    const family = stale[index];
    if ("problem" in outcome || !outcome.isBetter && family[0].state === "new") {
      const reason = "problem" in outcome
        ? outcome.problem
        : "recolouring would not make it easier to read";
      warnings.push({ path: childPath(folder, family[0].original), message: `no twin: ${reason}` });
      failed.add(family);
      continue;
    }
    for (const [at, each] of family.entries()) {
      if (!isToBeWritten(each)) continue;
      each.content = outcome.twins[at];
      record.set(each.original, {
        twin: each.twin,
        twinDigest: contentDigest(each.content),
        originalDigest: contentDigest(originals[index][at]),
      });
    }
  }

  const twins = families.filter((family) => !failed.has(family)).flat();
  if (!check && twins.some(isToBeWritten)) {
    await inBatch(force, (batch) => {
      for (const { twin, content } of twins.filter(isToBeWritten)) {
        batch.add(childPath(folder, twin), content!);
      }
      batch.add(recordPath(folder), recordText(record));
      batch.commit();
    });
  }
  return { twins, images: images.length, warnings };
}

/** A file that the record does not vouch for is somebody's work, and so is a deletion. */
function stateOf(
  original: string,
  twin: string,
  record: TwinsRecord,
  { folder, force }: TwinsSettings,
): Pick<Twin, "state" | "content"> {
  const entry = record.get(original);
  const isCurrent = entry?.originalDigest === contentDigest(readFile(childPath(folder, original)));
  if (!statIfAny(childPath(folder, twin))) {
    return { state: isCurrent && !force ? "deleted" : "new" };
  }
  const content = readFile(childPath(folder, twin));
  if (contentDigest(content) !== entry?.twinDigest) return { state: "edited", content };
  return { state: isCurrent ? "unchanged" : "renewed", content };
}

/** Each image's main file, followed by its variants, such as `save@2x.png` and `save_2x.png`. */
function familiesOf(files: readonly ImageFacts[], aliases: readonly Alias[]): ImageFacts[][] {
  const scaled = new Map(
    aliases.filter(({ variant }) => variant).map((alias) => [keyId(alias.target), alias]),
  );
  const families = groupBy(
    files,
    (file) => keyId({ ...scaled.get(keyId(file)) ?? file, variant: "" }),
  );
  const rank = (file: ImageFacts): number => file.variant || scaled.has(keyId(file)) ? 1 : 0;
  return [...families.values()].map((family) => family.sort((a, b) => rank(a) - rank(b)));
}
