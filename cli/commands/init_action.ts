import { initBuildFile } from "../../lib/config/init.ts";
import { jsonSchema } from "../../lib/config/schema.ts";
import { counted } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import type { FLAGS } from "./init.ts";

export const run: Action<typeof FLAGS> = async ({ flags, args: [project = "."], reporter }) => {
  if (flags.schema) return reporter.stdout.write(jsonSchema());
  const result = await initBuildFile(project, flags.force ?? false);
  for (const folder of result.folders) reporter.detail(`${folder}: has images`);
  if (result.folders.length === 0) reporter.warn("no images were found, so it lists an example");
  reporter.success(
    `Wrote ${result.path} for ${counted(result.folders.length, "image folder")}, and its schema. ` +
      'Look it over, then run "gui-image-studio build".',
  );
  reporter.data({ ok: true, ...result });
};
