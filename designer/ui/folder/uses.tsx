import { reportOf, survey } from "../state/folder.ts";
import type { Tile } from "./rows.ts";

/** Where the code names an image, and the names in it that stand for none. */
export function Uses({ image }: { image: Tile | undefined }) {
  const { knowsCode, problems = [] } = survey.value ?? {};
  const report = reportOf(image?.path);
  if (!knowsCode || !report && problems.length === 0) return null;
  const places = report?.places;
  return (
    <div class="uses" role="group" aria-label="Uses">
      {report && (
        <p>
          {!places
            ? "The code does not name it."
            : places.length > 0
            ? `Used in ${places.join(", ")}`
            : "The build file keeps it."}
        </p>
      )}
      {problems.map(({ path, message }) => (
        <p key={path + message} class="problem">{path}: {message}</p>
      ))}
    </div>
  );
}
