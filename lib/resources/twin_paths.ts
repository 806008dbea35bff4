// Where a file's dark twin lies, by each of the conventions for names.
import { splitExtension } from "../runtime/paths.ts";

/** `outer folder` is `dark/toolbar/save.png`, and `inner folder` is `toolbar/dark/save.png`. */
export const CONVENTIONS = ["prefix", "_dark", "-dark", "outer folder", "inner folder"] as const;
export type Convention = typeof CONVENTIONS[number];

const LIGHT = /^(light|default)$/i;

/**
 * The `/`-separated path of a file's dark twin. If the file's own path names its theme, as
 * `light/save.png` does, the twin's follows that and not the convention.
 */
export function darkTwinPath(path: string, convention: Convention): string {
  const folders = path.split("/");
  const name = folders.pop()!;
  const at = folders.findIndex((folder) => LIGHT.test(folder));
  if (at >= 0) return [...folders.with(at, "dark"), name].join("/");
  if (/^(light|default)_./i.test(name)) {
    return [...folders, name.replace(/^[a-z]+/i, "dark")].join("/");
  }
  if (convention === "prefix") return [...folders, `dark_${name}`].join("/");
  if (convention === "outer folder") return `dark/${path}`;
  if (convention === "inner folder") return [...folders, "dark", name].join("/");
  const { stem, extension } = splitExtension(name);
  const scale = /(@[\d.]+x|[_-][1-4]x)?$/i;
  return [...folders, stem.replace(scale, `${convention}$&`) + extension].join("/");
}

/** The convention that most of the twins among these files follow, and else the prefix. */
export function usualConvention(paths: readonly string[]): Convention {
  const all = new Set(paths);
  const counts = CONVENTIONS.map((convention) =>
    paths.filter((path) => all.has(darkTwinPath(path, convention))).length
  );
  return CONVENTIONS[counts.indexOf(Math.max(...counts))];
}
