import { initBuildFile, type InitResult } from "../../lib/config/init.ts";
import { jsonSchema } from "../../lib/config/schema.ts";
import type { Action } from "../command.ts";
import type { FLAGS } from "./init.ts";

const [MOST_SHOWN, MOST_LEFT_OUT, MOST_CHANGES] = [5, 10, 20];

export const run: Action<typeof FLAGS> = async ({ flags, args: [project = "."], reporter }) => {
  if (flags.schema) return reporter.stdout.write(jsonSchema());
  const result = await initBuildFile(project, flags.force ?? false);
  const { path, folders, qrc, imports, leftOut } = result;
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
  for (const { path, message } of leftOut.slice(0, MOST_LEFT_OUT)) {
    reporter.success(`Left out ${path}: ${message}`);
  }
  if (leftOut.length > MOST_LEFT_OUT) {
    reporter.success(`Left out ${leftOut.length - MOST_LEFT_OUT} more, which --json lists.`);
  }
  for (const note of result.notes) reporter.success(`Note: ${note}`);
  for (const line of ["Next:", `  1. ${build}`, ...nextSteps(result)]) reporter.success(line);
  reporter.data({ ok: true, ...result });
};

function nextSteps({ qrc, folders, imports, changes }: InitResult): string[] {
  if (imports.length === 0) {
    return [
      `  2. Start your program${qrc.length > 0 ? ", which imports its resources already" : ""}.`,
    ];
  }
  const where = changes.length > 0 ? "each file that you change" : "your program";
  const steps = [`  2. In ${where}:`, ...imports.map((line) => `       ${line}`)];
  if (changes.length === 0) {
    return folders.length === 0
      ? steps
      : [...steps, "  3. Load files with get_icon(), get_image() or get_folder()."];
  }
  const more = changes.length - MOST_CHANGES;
  return [
    ...steps,
    "  3. Change these lines, unless your program writes to that path:",
    ...changes.slice(0, MOST_CHANGES).flatMap(({ path, line, lastLine, replacement }) => [
      `       ${path}:${line}${lastLine > line ? `-${lastLine}` : ""}`,
      `         ${replacement.trim()}`,
    ]),
    ...more > 0 ? [`       ... and ${more} more, which --json lists`] : [],
  ];
}
