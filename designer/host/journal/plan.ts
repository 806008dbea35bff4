// Turns what the page asks for into the journal's operations. An image's layers always go with it.
import { basename, join } from "node:path";
import { FileError, StudioError } from "../../../lib/base/errors.ts";
import { Catalogue } from "../../../lib/icons/catalogue.ts";
import { fileStemOf } from "../../../lib/icons/name.ts";
import { makeIcon } from "../../../lib/icons/stock.ts";
import { splitExtension } from "../../../lib/runtime/paths.ts";
import { readFile, statIfAny } from "../../../lib/runtime/read_file.ts";
import { isSameFile } from "../../../lib/runtime/same_file.ts";
import { kindOfPath, projectPathsOf, splitDensity } from "../../protocol/file_kinds.ts";
import type { Request } from "../../protocol/requests.ts";
import { checkContent, checkFolder, checkImagePath, readImageFile } from "../image_files.ts";
import { linkedFiles, namesakesOf } from "../linked_files.ts";
import { digestOf } from "../../../lib/output/record.ts";
import type { Backup, Trash } from "../trash.ts";
import { entryAt, folded, isFreeFor } from "./disk.ts";
import type { Operation } from "./journal.ts";

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The operations for some actions. Throws, before anything has changed, if one cannot be done. */
export async function planOperations(
  { actions, seen = [] }: Request<"change">,
  trash: Trash,
): Promise<Operation[]> {
  const plan = new Plan(seen.map(({ path }) => path));
  let deleted: Map<string, Backup> | undefined;
  for (const action of actions) {
    if (action.do === "write") await plan.write(action.path, action.bytes, action.layers);
    else if (action.do === "remove") plan.remove(action.path, action.isOutdated);
    else if (action.do === "rename") plan.rename(action.from, action.to);
    else if (action.do === "copy") await plan.copy(action.path);
    else if (action.do === "stock") await plan.stock(action.folder, action.name, action.onlyNotice);
    else {
      deleted ??= new Map(trash.list().map((file) => [file.id, file]));
      const files = action.ids.map((id) => deleted!.get(id));
      if (files.includes(undefined)) throw new StudioError("That image is no longer kept.");
      plan.restore(files as Backup[]);
    }
  }
  return plan.operations;
}

class Plan {
  readonly operations: Operation[] = [];
  /** The paths that are to get a file, folded. */
  readonly #claimed = new Set<string>();
  readonly #seen: ReadonlySet<string>;

  /** `seen` are the files that the page has open. */
  constructor(seen: readonly string[]) {
    this.#seen = new Set(seen);
  }

  async write(path: string, bytes: Uint8Array, layers?: Uint8Array): Promise<void> {
    await checkContent(path, bytes);
    if (layers) {
      const project = this.#projectFor(path);
      await checkContent(project, layers);
      this.#put(project, layers);
    } else this.#removeStaleLayers(path, bytes);
    this.#put(path, bytes);
  }

  remove(path: string, isOutdated = false): void {
    checkImagePath(path);
    const sideEffect = isOutdated ? "outdated" : undefined;
    for (const each of [path, layersOf(path)]) {
      if (each) this.operations.push({ path: each, sideEffect });
    }
  }

  rename(from: string, to: string): void {
    [from, to].forEach(checkImagePath);
    if (kindOfPath(from) !== kindOfPath(to)) {
      throw new FileError(to, "renaming does not change the format; use Export for that");
    }
    const layers = layersOf(from);
    this.#move(from, to);
    if (layers) this.#move(layers, this.#newProjectFor(to, { image: from, project: layers }));
  }

  /** Copies `save@2x.png` to `save_copy@2x.png`, or to the first free `save_copy2@2x.png` and so on. */
  async copy(path: string): Promise<void> {
    const bytes = await readImageFile(path);
    const { stem, extension } = splitExtension(path);
    const [unscaled, density] = splitDensity(stem);
    const layers = layersOf(path);
    for (let number = 1;; number++) {
      const copy = `${unscaled}_copy${number > 1 ? number : ""}${density}${extension}`;
      const project = layers && this.#newProjectFor(copy);
      if (this.#isTaken(copy) || project && this.#isTaken(project)) continue;
      if (project) this.#put(project, readFile(layers));
      return this.#put(copy, bytes);
    }
  }

  /** A stock icon with the licences of its sets. One that is there may cover older icons too. */
  async stock(folder: string, name: string, onlyNotice = false): Promise<void> {
    checkFolder(folder);
    const icon = await makeIcon(name, new Catalogue());
    for (const [prefix, text] of icon.notices) {
      const path = join(folder, `LICENSE-${prefix}.txt`);
      if (!this.#isTaken(path)) this.#put(path, encode(text));
    }
    if (!onlyNotice) {
      await this.write(join(folder, `${fileStemOf(icon.name)}.svg`), encode(icon.svg));
    }
  }

  /** An image, and its layers if those were deleted with it. */
  restore([image, layers]: readonly Backup[]): void {
    if (layers) this.#put(this.#projectFor(image.path), layers);
    else this.#removeStaleLayers(image.path, readFile(image.backup.path));
    this.#put(image.path, image);
  }

  #claim(path: string): void {
    if (this.#claimed.has(folded(path))) {
      throw new FileError(path, `two files would get the name ${basename(path)}`);
    }
    this.#claimed.add(folded(path));
  }

  #isTaken(path: string): boolean {
    return this.#claimed.has(folded(path)) || entryAt(path) !== undefined;
  }

  #put(path: string, content: Uint8Array | Backup): void {
    if ((statIfAny(path)?.kind ?? "file") !== "file") {
      throw new FileError(path, "not a regular file");
    }
    this.#claim(path);
    this.operations.push({ path, content });
  }

  #move(from: string, to: string): void {
    this.#claim(to);
    if (!isFreeFor(from, to)) throw new FileError(to, "a file of that name exists already");
    this.operations.push({ from, to });
  }

  #removeStaleLayers(path: string, bytes: Uint8Array): void {
    const pair = linkedFiles(path);
    if (pair?.image !== path || pair.digest === digestOf(bytes)) return;
    this.operations.push({ path: pair.project, sideEffect: "staleLayers" });
  }

  /** Where an image's layers go. */
  #projectFor(image: string): string {
    return layersOf(image) ?? this.#newProjectFor(image);
  }

  /**
   * The short name, unless it is another's file or could be taken for another image's layers. Files
   * that are being renamed are not in the way.
   */
  #newProjectFor(image: string, leaving?: { image: string; project: string }): string {
    const [long, short] = projectPathsOf(image);
    const isOwn = this.#seen.has(short) && !linkedFiles(short);
    const isFree = !this.#claimed.has(folded(short)) &&
      (isOwn || isFreeFor(leaving?.project ?? long, short));
    const hasNamesake = namesakesOf(image)
      .some((other) => ![image, leaving?.image].some((each) => each && isSameFile(each, other)));
    return isFree && !hasNamesake ? short : long;
  }
}

function layersOf(image: string): string | undefined {
  const pair = linkedFiles(image);
  return pair?.image === image ? pair.project : undefined;
}
