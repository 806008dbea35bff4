import type { ImageReport } from "../../protocol/messages.ts";
import { reportOf, survey } from "../state/folder.ts";
import type { Tile } from "./rows.ts";

function useOf({ places, folderPlaces = [] }: ImageReport): string {
  if (!places) return "The code does not name it.";
  if (places.length > 0) return `Used in ${places.join(", ")}`;
  return folderPlaces.length > 0
    ? `Its whole folder is kept by ${folderPlaces.join(", ")}`
    : "The build file keeps it.";
}

/** Where the code names an image, and the names in it that stand for none. */
export function Uses({ image }: { image: Tile | undefined }) {
  const { knowsCode, problems = [] } = survey.value ?? {};
  const report = reportOf(image?.path);
  if (!knowsCode || !report && problems.length === 0) return null;
  return (
    <div class="uses" role="group" aria-label="Uses">
      {report && <p>{useOf(report)}</p>}
      {problems.map(({ path, message }) => (
        <p key={path + message} class="problem">{path}: {message}</p>
      ))}
    </div>
  );
}
