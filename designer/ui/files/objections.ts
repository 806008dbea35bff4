// The question before a step. It is made from the host's plan, so it tells all that will happen.
import { listed } from "../../../lib/base/wording.ts";
import type { Objection } from "../../protocol/messages.ts";
import { baseName, commonFolder, pathBelow } from "../connection/paths.ts";
import { confirm } from "../kit/mod.ts";
import { documentAt } from "../state/workspace.ts";

const MOST_NAMED = 5;

/** Some files, by their paths below the folder that holds them all. Only the first few are spelt out. */
export function someNames(paths: readonly string[]): string {
  const folder = commonFolder(paths);
  const names = paths.slice(0, MOST_NAMED).map((path) => pathBelow(folder, path) ?? path);
  return listed(
    paths.length > MOST_NAMED ? [...names, `${paths.length - MOST_NAMED} more`] : names,
  );
}

const are = (paths: readonly string[]) => `${someNames(paths)} ${paths.length > 1 ? "are" : "is"}`;

const followsItsFile = (path: string) => documentAt(path)?.edited.value === false;

/** What to say of the files that have one objection, in the order to say it. */
const SENTENCES: Record<Objection["why"], (paths: readonly string[]) => string> = {
  exists: (paths) => `${commonFolder(paths)} already has ${someNames(paths)}.`,
  changed: (paths) => `${are(paths)} no longer as opened or saved here.`,
  readOnly: (paths) => `${are(paths)} marked read-only.`,
  staleLayers: (paths) =>
    `The layers in ${someNames(paths)} would no longer match the image, so they are removed` +
    (paths.some(followsItsFile) ? ", and its tab becomes one flat layer." : "."),
  outdated: (paths) =>
    `${are(paths)} left in ${commonFolder(paths)} from an earlier export, and will be removed.`,
};

export function mayGoAhead(objections: readonly Objection[]): Promise<boolean> {
  const groups = Map.groupBy(objections, ({ why }) => why);
  const sentences = Object.entries(SENTENCES).flatMap(([why, sentence]) => {
    const paths = groups.get(why as Objection["why"])?.map(({ path }) => path);
    return paths ? sentence(paths) : [];
  });
  const replaced = objections.filter(({ why }) => why !== "staleLayers" && why !== "outdated");
  const [action, files] = replaced.length > 0 ? ["Replace", replaced] : ["Remove", objections];
  const last = baseName(files.at(-1)!.path);
  const title = files.every(({ why }) => why === "changed")
    ? `${last} has changed on disk`
    : `${action} ${files.length === 1 ? last : `${files.length} files`}?`;
  const what = replaced.length < objections.length ? "replaced or removed" : "replaced";
  const message = `${sentences.join(" ")} What is ${what} goes to Deleted images.`;
  return confirm({ title, message, action, danger: true });
}
