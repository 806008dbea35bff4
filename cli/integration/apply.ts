// Puts items on the machine and takes them off again.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, relative } from "node:path";
import { FileError, InputError, StudioError } from "../../lib/base/errors.ts";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt, errorCode, systemReason } from "../../lib/runtime/system_errors.ts";
import { type Item, MARK } from "./items.ts";

/** Throws if another program's files are in the way, as those of the Python original may be. */
export function checkFree(items: readonly Item[]): void {
  const taken = items.filter(({ kind, path }) => kind !== "registry" && ownerOf(path) === "other");
  if (taken.length === 0) return;
  throw new InputError(
    "nothing was changed; remove these first (for the Python original: " +
      "pip uninstall gui-image-studio), or choose another folder with --bin-dir",
    taken.map(({ path }) => ({ path, message: "it belongs to another program" })),
  );
}

/** Throws if the folder for the long names is there, but is not the user's to change. */
export function checkWritable(folder: string): void {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return;
    throw new FileError(folder, `${systemReason(error)}; choose another folder with --bin-dir`);
  }
}

/** Whether an earlier run has put this item in place. */
export function isPresent({ kind, path }: Item): boolean {
  return kind === "registry"
    ? spawnSync("reg", ["query", path]).status === 0
    : ownerOf(path) === "us";
}

export function addItem(item: Item): void {
  if (item.kind === "registry") {
    reg("add", item.path, "/ve", "/d", item.label, "/f");
    if (item.icon) reg("add", item.path, "/v", "Icon", "/d", item.icon, "/f");
    return reg("add", `${item.path}\\command`, "/ve", "/d", item.command, "/f");
  }
  const { path } = item;
  attempt(path, "write", () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    if (item.kind === "link") return link(item.target, path);
    // Writing through a link from an earlier run would overwrite the binary behind it.
    fs.rmSync(path, { force: true });
    writeFileAtomically(path, item.text);
    if (item.executable) fs.chmodSync(path, 0o755);
  });
}

export function removeItem({ kind, path }: Item): void {
  if (kind === "registry") reg("delete", path, "/f");
  else attempt(path, "remove it", () => fs.unlinkSync(path));
}

/** File managers read which programs open a type from a cache. A desktop without this tool has none. */
export function refreshMenus(items: readonly Item[]): void {
  const entry = items.find(({ path }) => path.endsWith(".desktop"));
  if (entry) spawnSync("update-desktop-database", [dirname(entry.path)]);
}

function ownerOf(path: string): "nobody" | "us" | "other" {
  const info = statIfAny(path);
  if (info === undefined) {
    // A link that leads nowhere is what remains of ours when the binary has been moved.
    return fs.lstatSync(path, { throwIfNoEntry: false }) ? "us" : "nobody";
  }
  const isMarked = info.kind === "file" &&
    attempt(path, "read", () => fs.readFileSync(path)).includes(MARK);
  return isMarked ? "us" : "other";
}

function link(target: string, path: string): void {
  fs.rmSync(path, { force: true });
  // Relative, so that the folder can be moved.
  if (!runtime.windows) {
    return fs.symlinkSync(relative(fs.realpathSync(dirname(path)), target), path);
  }
  // Windows keeps symbolic links for administrators, and hard ones within one drive.
  try {
    fs.linkSync(target, path);
  } catch {
    fs.copyFileSync(target, path);
  }
}

function reg(...args: string[]): void {
  const { status, stderr, error } = spawnSync("reg", args, { encoding: "utf8" });
  if (status === 0) return;
  throw new StudioError(`cannot change ${args[1]}: ${error?.message ?? stderr.trim()}`);
}
