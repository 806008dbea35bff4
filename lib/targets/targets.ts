import { python } from "./python/python.ts";
import { slimForm } from "./python/slim.ts";
import { javascript, typescript } from "./script/script.ts";
import type { ModuleSettings, Target } from "./target.ts";

/** The languages that a module can be in, by the extension that picks each. */
export const TARGETS: Record<string, (settings: ModuleSettings) => Target> = {
  ".py": ({ slim, framework }) => slim ? python(slimForm(framework)) : python(),
  ".ts": () => typescript,
  ".js": () => javascript,
  ".mjs": () => javascript,
};
