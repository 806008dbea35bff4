import { isAbsolutePath } from "./paths.ts";
import { runtime } from "./runtime.ts";

/** The names on the way from the root to a path, which need not exist. */
export function absoluteSegments(path: string): string[] {
  const whole = isAbsolutePath(path) ? path : `${runtime.cwd()}/${path}`;
  const segments: string[] = [];
  for (const part of whole.split(runtime.windows ? /[\\/]/ : "/")) {
    if (part === "..") segments.pop();
    else if (part !== "" && part !== ".") segments.push(part);
  }
  return segments;
}

/** How many segments two paths start with alike. */
export function commonLength(a: readonly string[], b: readonly string[]): number {
  let common = 0;
  while (common < a.length && a[common] === b[common]) common++;
  return common;
}

/** The path that has these segments. On Windows, one that starts with no drive is on the network. */
export function pathOf(segments: readonly string[]): string {
  const root = !runtime.windows ? "/" : segments[0].endsWith(":") ? "" : "//";
  return root + segments.join("/");
}
