import { python } from "./python/python.ts";
import type { ModuleSettings, Target } from "./target.ts";

// `as string` keeps Deno from reading a language's code at the start of a run for another.
const loadScript = (): Promise<typeof import("./script/script.ts")> =>
  import("./script/script.ts" as string);

const javascript = async (): Promise<Target> => (await loadScript()).javascript;

/** The languages that a module can be in, by the extension that picks each. */
export const TARGETS: Record<string, (settings?: ModuleSettings) => Promise<Target>> = {
  async ".py"(settings) {
    if (!settings?.slim) return python();
    // `as string` keeps Deno from reading it at the start of every run.
    const { slimForm }: typeof import("./python/slim.ts") = await import(
      "./python/slim.ts" as string
    );
    return python(slimForm(settings.framework));
  },
  ".ts": async () => (await loadScript()).typescript,
  ".js": javascript,
  ".mjs": javascript,
};
