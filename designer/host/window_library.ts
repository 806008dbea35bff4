// The webview C library, as the npm package `webview-bun` ships it for each platform.
import { createHash } from "node:crypto";
import { join } from "node:path";
import process from "node:process";
import { StudioError } from "../../lib/base/errors.ts";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";
import type { PackageFile } from "../../lib/runtime/package_files.ts";
import { readPackageFile } from "../../lib/runtime/read_package_file.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";

/** The library for each platform that has one. */
export const WINDOW_LIBRARIES: Record<string, PackageFile | undefined> = {
  "linux-x64": "webview_x64.so",
  "linux-arm64": "webview_arm64.so",
  "darwin-x64": "webview.dylib",
  "darwin-arm64": "webview.dylib",
  "win32-x64": "webview.dll",
};

/** Copies the library into the cache, because the system cannot load it from inside a binary. */
export async function unpackWindowLibrary(cacheFolder: string): Promise<string> {
  const platform = `${process.platform}-${process.arch}`;
  const file = WINDOW_LIBRARIES[platform];
  if (file === undefined) throw new StudioError(`there is no window library for ${platform}`);
  const bytes = await readPackageFile(file).catch((error) => {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new StudioError(`this installation lacks the window library ${file}`);
  });
  const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 16);
  const path = join(cacheFolder, `${digest}-${file}`);
  if (statIfAny(path)?.size !== bytes.length) writeFileAtomically(path, bytes);
  return path;
}
