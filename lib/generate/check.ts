import { equalBytes } from "../base/bytes.ts";
import { FileError, OptionError } from "../base/errors.ts";
import { mainFileOf, type ModuleOptions, resolveOptions } from "./options.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import type { ImageKey } from "../resources/names.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import type { Destination } from "../targets/module_writer.ts";
import { PackageTexts } from "../targets/python/package.ts";
import { staleFiles } from "./package_folder.ts";
import { hasOurStub, stubPathOf } from "./stub_file.ts";
import { type ModuleSummary, writeModule } from "./write_module.ts";

/** An image of a module. */
export interface ImageId {
  name: string;
  theme: string;
}

/** How a module differs from what `generate` would write now. */
export interface CheckResult extends ModuleSummary {
  /** The module's path. */
  output: string;
  upToDate: boolean;
  /** If it is not, why, in words for people. */
  reason?: string;
  /** Images that the folder has and the module lacks. */
  added: ImageId[];
  /** Images whose bytes or variants differ. */
  changed: ImageId[];
  /** Images that only the module has. */
  removed: ImageId[];
}

/** Each image with a digest of all its variants. */
type Contents = Map<string, ImageId & { digest: string }>;

/**
 * Tells whether a module is what `generate` would write with these options, and writes nothing.
 * It throws as `generate` does.
 *
 * @example
 * ```ts
 * import { check } from "../../mod.ts";
 *
 * const { upToDate, added } = await check({ folder: "examples/icons", output: "icons.py" });
 * if (!upToDate) console.log(`${added.length} images are new`);
 * ```
 */
export async function check(options: ModuleOptions): Promise<CheckResult> {
  const resolved = resolveOptions(options);
  const { output } = resolved;
  if (typeof output !== "string") throw new OptionError("output: a check needs a file's path");
  const path = mainFileOf(output, resolved);
  const exists = statIfAny(path) !== undefined;
  const old = contentOf(path);

  let at = 0;
  let same = true;
  const compare = (piece: Uint8Array): void => {
    same &&= equalBytes(piece, old.subarray(at, at + piece.length));
    at += piece.length;
  };
  const compareFile = (other: string, content: Uint8Array): void => {
    same &&= equalBytes(content, contentOf(other));
  };
  const textFiles = new Set<string>();
  const destination: Destination = { write: compare };
  if (resolved.isPackage) {
    destination.texts = new PackageTexts((name, content) => {
      textFiles.add(name);
      compareFile(childPath(output, name), content);
    });
  }
  if (resolved.stub) {
    destination.writeStub = (text) => compareFile(stubPathOf(path), new TextEncoder().encode(text));
  } else if (hasOurStub(path)) same = false;

  const now: Contents = new Map();
  const summary = await writeModule(
    resolved,
    destination,
    undefined,
    (row) => note(now, row),
  );
  if (resolved.isPackage && (await staleFiles(output, textFiles)).length > 0) same = false;
  if (same && at === old.length) {
    return { output, upToDate: true, added: [], changed: [], removed: [], ...summary };
  }

  const before = exists ? await contentsOf(path) : undefined;
  const pick = (from: Contents | undefined, test: (id: string) => boolean): ImageId[] =>
    [...from ?? []].filter(([id]) => test(id)).map(([, { name, theme }]) => ({ name, theme }));
  const added = pick(now, (id) => !before?.has(id));
  const removed = pick(before, (id) => !now.has(id));
  const changed = pick(
    now,
    (id) => !!before?.has(id) && before.get(id)!.digest !== now.get(id)!.digest,
  );
  let reason = "its images differ from the folder's";
  if (!before) reason = exists ? "it is not a module that we can read" : "it does not exist";
  else if (added.length + changed.length + removed.length === 0) {
    reason =
      "its images are right, but other options or another version wrote it, or it was edited";
  }
  return { output, upToDate: false, reason, added, changed, removed, ...summary };
}

function note(contents: Contents, row: ImageKey & { bytes: Uint8Array }): void {
  const { name, theme, variant, bytes } = row;
  const id = `${theme}/${name}`;
  const digest = (contents.get(id)?.digest ?? "") + variant + fingerprint(bytes);
  contents.set(id, { name, theme, digest });
}

async function contentsOf(path: string): Promise<Contents | undefined> {
  const { readModule } = await import("../targets/read_module.ts");
  try {
    const contents: Contents = new Map();
    for (const image of readModule(path)) note(contents, image);
    return contents;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function contentOf(path: string): Uint8Array {
  return statIfAny(path) ? withoutCarriageReturns(readFile(path)) : new Uint8Array();
}

/** Git on Windows checks files out with CRLF, which does not make a module stale. */
function withoutCarriageReturns(bytes: Uint8Array): Uint8Array {
  if (!bytes.subarray(0, 200).includes(13)) return bytes;
  let length = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] !== 13) bytes[length++] = bytes[i];
  return bytes.subarray(0, length);
}
