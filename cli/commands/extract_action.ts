import { extract } from "../../lib/extract/extract.ts";
import { DEFAULT_THEME, DEFAULT_THEMES } from "../../lib/resources/names.ts";
import { counted } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import type { FLAGS } from "./extract.ts";

export const run: Action<typeof FLAGS> = async ({ flags, args: [module], reporter, signal }) => {
  const result = await extract({
    ...flags,
    module,
    signal,
    onProgress({ done, total, path }) {
      reporter.detail(path);
      reporter.progress("Extracting", done, total);
    },
  });
  for (const warning of result.warnings) reporter.warn(warning);

  const themes = result.themes.filter((theme) => theme !== DEFAULT_THEME);
  const needed = [
    ...result.files.some((path) => path.includes("/")) ? ["--recursive"] : [],
    ...themes.some((theme) => !DEFAULT_THEMES.includes(theme)) ? [`--themes ${themes.join()}`] : [],
  ];
  if (result.qrc !== undefined) {
    reporter.note(`note: ${result.qrc} lists them, for "rcc" to make the same resources again`);
  } else if (needed.length > 0) {
    reporter.note(`note: to get the same names, generate with ${needed.join(" ")}`);
  }
  reporter.success(`Wrote ${counted(result.files.length, "file")} to ${flags.output}`);
  reporter.data({ ok: true, output: flags.output, ...result });
};
