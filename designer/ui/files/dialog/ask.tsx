import { call, launch } from "../../connection/host.ts";
import { folderOf } from "../../connection/paths.ts";
import { showDialog } from "../../kit/mod.ts";
import { dialogFolder } from "../../state/forms.ts";
import { FileDialog, type FileQuestion } from "./file_dialog.tsx";

type Question = Omit<FileQuestion, "wants"> & { folder?: string };

export function askFiles(question: Partial<Question> = {}): Promise<string[] | undefined> {
  return ask({ wants: "files", title: "Open", action: "Open", ...question });
}

export async function askFolder(question: Question): Promise<string | undefined> {
  return (await ask({ ...question, wants: "folder" }))?.[0];
}

/** Gives a path with the extension of one of the kinds. Whether it is taken is for the writer. */
export async function askSavePath(question: Question): Promise<string | undefined> {
  return (await ask({ ...question, wants: "save" }))?.[0];
}

async function ask(question: FileQuestion & Question): Promise<string[] | undefined> {
  const places = await call("places", {});
  const list = (path: string) => call("listFolder", { path, palettes: question.palettes });
  const start = await list(question.folder ?? dialogFolder.value ?? launch.workingFolder)
    .catch(() => list(places[0].path));
  const paths = await showDialog<string[]>((close) => (
    <FileDialog {...question} {...{ places, start, close }} />
  ));
  if (paths) dialogFolder.value = question.wants === "folder" ? paths[0] : folderOf(paths[0]);
  return paths;
}
