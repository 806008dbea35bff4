// The page's requests to change files, and the list of what was deleted.
import { dirname, join, sep } from "node:path";
import { isReadOnly } from "../../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../../lib/runtime/read_file.ts";
import { kindOfPath, projectPathsOf } from "../../protocol/file_kinds.ts";
import type { DeletedImage, Objection, Outcome } from "../../protocol/messages.ts";
import type { Request } from "../../protocol/requests.ts";
import { linkIn } from "../linked_files.ts";
import { digestOf } from "../../../lib/output/record.ts";
import type { Backup, Trash } from "../trash.ts";
import { digestAt } from "./disk.ts";
import type { Journal, Operation } from "./journal.ts";
import { planOperations } from "./plan.ts";

/** An image and its layers leave the disk one after the other. */
const TOGETHER_MS = 2000;

/** Does some actions as one step, unless they would replace or remove a file that the user must be asked about. */
export async function changeFiles(
  request: Request<"change">,
  journal: Journal,
  trash: Trash,
): Promise<Outcome | { objections: Objection[] }> {
  const operations = await planOperations(request, trash);
  const objections = objectionsTo(operations, request);
  if (objections.length > 0) return { objections };
  const { label, folder: open } = request;
  const paths = operations.map((each) => "path" in each ? each.path : each.to);
  const isInOpen = open !== undefined && paths.every((path) => path.startsWith(join(open, sep)));
  const folder = isInOpen ? open : dirname(paths[0] ?? "");
  return journal.apply({ label, folder }, withOwnSavesUnlisted(operations, request));
}

/** Once a question was asked, it has promised that everything goes to the deleted images. */
function withOwnSavesUnlisted(
  operations: readonly Operation[],
  { ownSaves = [], agreed = [] }: Request<"change">,
): readonly Operation[] {
  if (agreed.length > 0) return operations;
  const unchanged = ownSaves.filter(({ path, stamp }) => statIfAny(path)?.stamp === stamp);
  return operations.map((each) =>
    "path" in each && unchanged.some(({ path }) => path === each.path)
      ? { ...each, isUnlisted: true }
      : each
  );
}

function objectionsTo(
  operations: readonly Operation[],
  { seen = [], agreed = [] }: Request<"change">,
): Objection[] {
  const [known, allowed] = [seen, agreed].map((files) =>
    new Map(files.map(({ path, stamp }) => [path, stamp]))
  );
  return operations.flatMap((operation): Objection[] => {
    if (!("path" in operation)) return [];
    const { path, content, sideEffect } = operation;
    const stamp = statIfAny(path)?.stamp;
    if (stamp === undefined || stamp === allowed.get(path)) return [];
    if (!content) return sideEffect ? [{ path, stamp, why: sideEffect }] : [];
    const why = isReadOnly(path)
      ? "readOnly"
      : !known.has(path)
      ? "exists"
      : known.get(path) !== stamp && "changed";
    if (!why) return [];
    const bytes = content instanceof Uint8Array ? content : readFile(content.backup.path);
    return digestAt(path) === digestOf(bytes) ? [] : [{ path, stamp, why }];
  });
}

/** The deleted images, the latest first, each with the layers that were deleted with it. */
export function listDeleted(trash: Trash): DeletedImage[] {
  const files = trash.list().filter((file) => trash.isListed(file));
  const projects = Map.groupBy(files, ({ path }) => path);
  const paired = new Set<Backup>();
  const images = files.map((file) => {
    const { id, path, deletedAt, backup } = file;
    const gap = (other: Backup): number => Math.abs(other.deletedAt - deletedAt);
    const layers = projectPathsOf(path).flatMap((each) => projects.get(each) ?? [])
      .filter((each) => each !== file && !paired.has(each) && gap(each) < TOGETHER_MS)
      .sort((a, b) => gap(a) - gap(b))
      .find((each) => {
        const link = linkIn(each.backup.path);
        return link?.kind === kindOfPath(path) && link?.digest === digestAt(backup.path);
      });
    if (layers) paired.add(layers);
    return { id, path, deletedAt, backup, ids: layers ? [id, layers.id] : [id] };
  });
  return images.filter((_, index) => !paired.has(files[index]));
}
