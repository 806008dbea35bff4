import { type FormatName, formatOfExtension, FORMATS } from "../codecs/formats.ts";
import { compareKeys, DEFAULT_THEME, type ImageKey, keyOf } from "../resources/names.ts";
import { splitExtension } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";
import { DEVICE } from "../runtime/windows_names.ts";

/**
 * The relative path from which `generate` would give this key back, given these themes. Whatever the
 * key holds, no part of the path is empty, hidden or `..`, and it ends in an image's extension.
 */
export function pathOf(key: ImageKey, content: FormatName, themes: readonly string[]): string {
  const folders = safePath(key.name).split("/");
  const file = folders.pop()!;
  let { stem, extension } = splitExtension(file);
  if (!formatOfExtension(extension)) {
    [stem, extension] = [file, `.${FORMATS[content].extensions[0]}`];
  }

  const theme = safeName(key.theme.replaceAll("/", "_"));
  const variant = /^@[\d.]+x$/.test(key.variant) ? key.variant : "";
  const wanted = {
    name: [...folders, stem + extension].join("/"),
    theme: theme.toLowerCase(),
    variant,
  };
  const ending = stem + variant + extension;
  const unthemed = [...folders, ending].join("/");
  const prefixed = [...folders, `${theme}_${ending}`].join("/");
  const candidates = theme === DEFAULT_THEME ? [unthemed, prefixed] : [prefixed];
  return [...candidates, `${theme}/${unthemed}`].find((path) =>
    compareKeys(keyOf(path, { themes, prefix: "" }), wanted) === 0
  ) ?? candidates[0];
}

/** A name as a relative path, no part of which is empty, hidden or `..`. */
export function safePath(name: string): string {
  // `..\x.png` was meant as a path wherever it is read; `a\b.png` may be a name from Linux.
  const separator = runtime.windows || /(^|[\\/])\.\.\\|^[a-z]:\\/i.test(name) ? /[\\/]/ : "/";
  return name.split(separator).filter((part) => !/^\.{0,2}$/.test(part)).map(safeName).join("/") ||
    "image";
}

/** A path, with a number in it if it is taken. */
export function freePath(wanted: string, taken: { has(path: string): boolean }): string {
  const { stem, extension } = splitExtension(wanted);
  let path = wanted;
  for (let n = 2; taken.has(path); n++) path = `${stem}-${n}${extension}`;
  return path;
}

/** One part of a path, changed so that it is not hidden and this system can hold it. */
export function safeName(part: string): string {
  const name = part.replace(/^\.+|^$/, "_").replaceAll("\0", "_");
  if (!runtime.windows) return name;
  return name
    // deno-lint-ignore no-control-regex
    .replace(/[\x00-\x1f<>:"\\|?*]|[. ]$/g, "_")
    .replace(DEVICE, "_$&")
    // Not every Windows takes these two for devices, but renaming them costs nothing.
    .replace(/^(?=(com|lpt)0(\.|$))/i, "_");
}
