import { OptionError } from "../../lib/base/errors.ts";
import { listRcc } from "../../lib/qt/rcc.ts";
import type { Action } from "../command.ts";
import { runJob } from "../modules/job.ts";
import { qtModule } from "../modules/qt_module.ts";
import type { FLAGS } from "./rcc.ts";

export const run: Action<typeof FLAGS> = async ({ flags, args, reporter, signal }) => {
  const { output = "-", check, watch, list, ...rest } = flags;
  if (flags.binary) {
    throw new OptionError(
      "--binary is not supported, as this writes only Python modules; use pyside6-rcc for a .rcc file",
    );
  }
  if ([check, watch, list].filter(Boolean).length > 1) {
    throw new OptionError("only one of --check, --watch and --list can be used");
  }
  if (output === "-" && !list && (check || watch || reporter.json)) {
    throw new OptionError("--check, --watch and --json need a module's path, as in -o app_rc.py");
  }
  if (output !== "-" && list) throw new OptionError("--list cannot be used with --output");
  const options = {
    ...rest,
    qrc: args,
    output: output === "-" ? reporter.stdout : output,
    signal,
  };

  if (list) {
    const files = listRcc(options);
    if (!reporter.json) reporter.stdout.write(files.map((path) => `${path}\n`).join(""));
    return reporter.data({ ok: true, files });
  }
  return await runJob(qtModule(options, reporter), flags, reporter);
};
