import { initBuildFile } from "../../lib/config/init.ts";
import { jsonSchema } from "../../lib/config/schema.ts";
import type { Action } from "../command.ts";
import type { FLAGS } from "./init.ts";

const MOST_SHOWN = 5;

export const run: Action<typeof FLAGS> = async ({ flags, args: [project = "."], reporter }) => {
  if (flags.schema) return reporter.stdout.write(jsonSchema());
  const result = await initBuildFile(project, flags.force ?? false);
  const { path, folders, qrc, imports } = result;
  const listed = [...qrc, ...folders];
  const shown = listed.slice(0, MOST_SHOWN).join(", ") +
    (listed.length > MOST_SHOWN ? ` and ${listed.length - MOST_SHOWN} more` : "");
  if (listed.length + imports.length === 0) {
    reporter.warn(`no images and no program were found, so ${path} has only an example`);
  }
  reporter.success(`Wrote ${path}${shown && ` for ${shown}`}, and its schema.`);
  const build = `gui-image-studio build${
    project === "." ? "" : ` --config ${JSON.stringify(path)}`
  }`;
  const use = imports.length > 0
    ? ["  2. In your program:", ...imports.map((line) => `       ${line}`)]
    : [`  2. Start your program${qrc.length > 0 ? ", which imports its resources already" : ""}.`];
  for (const line of ["Next:", `  1. ${build}`, ...use]) reporter.success(line);
  reporter.data({ ok: true, ...result });
};
