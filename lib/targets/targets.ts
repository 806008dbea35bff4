import type { Target } from "./target.ts";

const javascript = async (): Promise<Target> => (await import("./script/script.ts")).javascript;

/** The languages that a module can be in, by the extension that picks each. */
export const TARGETS: Record<string, () => Promise<Target>> = {
  ".py": async () => (await import("./python/python.ts")).python(),
  ".ts": async () => (await import("./script/script.ts")).typescript,
  ".js": javascript,
  ".mjs": javascript,
};
