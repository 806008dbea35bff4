import { python } from "./python/python.ts";
import { script } from "./script/script.ts";
import type { ModuleSettings, Target } from "./target.ts";

/** The languages that a module can be in, by the extension that picks each. */
export const TARGETS: Record<string, (settings: ModuleSettings) => Target> = {
  ".py": python,
  ".ts": (settings) => script(settings, true),
  ".js": (settings) => script(settings, false),
  ".mjs": (settings) => script(settings, false),
};
