import { parseChoice } from "../../lib/base/values.ts";
import type { Action } from "../command.ts";
import { loadCommands } from "../commands.ts";
import { SCRIPTS } from "../completion_scripts.ts";
import { SHELLS } from "./completions.ts";

export const run: Action<Record<never, never>> = async ({ args: [name], reporter }) => {
  const shell = parseChoice(name, SHELLS);
  const script = SCRIPTS[shell](await loadCommands());
  if (reporter.json) reporter.data({ ok: true, shell, script });
  else reporter.stdout.write(script);
};
