// Two folders side by side have the same module by default, and must not take it from each other.
import type { FolderChoice } from "../../protocol/requests.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf, joinPath } from "../connection/paths.ts";
import { someNames } from "../files/objections.ts";
import { choose } from "../kit/mod.ts";
import { choice, choices, imageFolder } from "../state/folder.ts";
import { openFolder } from "./folder.ts";

/** What to generate with, after a question if the module seems to be another folder's. */
export async function claimModule(): Promise<FolderChoice & { keepsOld?: boolean } | undefined> {
  const [wanted, { output }] = [choice.value!, imageFolder.value!.plan];
  if (wanted.generated === output) return wanted;
  const foreign = await call("foreignImages", wanted);
  const owner = choices.value.find(({ generated }) => generated === output)?.folder;
  if (!foreign || foreign.length === 0 && !owner) return wanted;

  const stem = baseName(wanted.folder).replace(/\W+/g, "_").replace(/^(?=\d)/, "_");
  const own = joinPath(folderOf(output), `${stem}_images${/\.\w+$/.exec(output)?.[0] ?? ""}`);
  const answer = await choose({
    title: `Replace ${baseName(output)}?`,
    message: owner
      ? `It was made from ${owner}.`
      : `It holds images that this folder lacks: ${someNames(foreign)}.`,
    answers: [
      { value: "replace", label: "Replace" },
      ...own === output
        ? []
        : [{ value: "own", label: `Write ${baseName(own)}`, kind: "primary" as const }],
    ],
  });
  if (answer !== "own") return answer ? { ...wanted, keepsOld: true } : undefined;
  await openFolder(wanted.folder, { output: own });
  return await claimModule();
}

export function noteGenerated(folder: string, output: string): void {
  choices.value = choices.value.map((each) =>
    each.folder === folder
      ? { ...each, generated: output }
      : each.generated === output
      ? { ...each, generated: undefined }
      : each
  );
}
