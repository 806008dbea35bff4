import { checkOptions } from "../../lib/base/options.ts";
import { counted } from "../../lib/base/wording.ts";
import { guardGallery } from "../../lib/inspect/page.ts";
import { childPath } from "../../lib/runtime/paths.ts";
import { writeTwinsGallery } from "../../lib/twins/gallery.ts";
import { TWINS_OPTIONS } from "../../lib/twins/options.ts";
import { isToBeWritten, makeTwins } from "../../lib/twins/twins.ts";
import type { Invocation } from "../command.ts";
import type { FLAGS } from "./icons.ts";

export async function twins(
  { flags: { html, ...flags }, reporter, signal }: Invocation<typeof FLAGS>,
): Promise<"failed" | void> {
  const settings = checkOptions(TWINS_OPTIONS, flags);
  const { folder, check, force } = settings;
  if (html !== undefined) await guardGallery(html, force);
  const { twins, images, warnings } = await makeTwins({
    ...settings,
    signal,
    onProgress: ({ done, total }) => reporter.progress("Reading", done, total),
  });
  const files = twins.map(({ original, twin, state }) => (
    { original: childPath(folder, original), path: childPath(folder, twin), state }
  ));

  for (const warning of warnings) reporter.warn(warning);
  for (const { path, state } of files) {
    if (state === "deleted") reporter.note(`note: ${path} was deleted; --force writes it again`);
    if (state === "edited") reporter.note(`note: ${path} was edited, so it stays as it is`);
    if (state !== "new" && state !== "renewed") continue;
    if (check) reporter.failure(`${path} is ${state === "new" ? "missing" : "out of date"}`);
    else reporter.success(`${state === "new" ? "Wrote" : "Renewed"} ${path}`);
  }
  if (html !== undefined) {
    await writeTwinsGallery(html, folder, twins, force);
    reporter.success(`Wrote ${html}`);
  }
  const written = twins.filter(isToBeWritten).length;
  const ok = !check || written === 0;
  if (written === 0) {
    reporter.success(`Up to date: no twin to write for ${counted(images, "image")} in ${folder}`);
  } else if (!check) {
    const advice = "Look at them, and edit or delete any that you do not like.";
    reporter.success(`Wrote ${counted(written, "dark twin")}. ${advice}`);
  }
  reporter.data({ ok, folder, files, html, warnings });
  if (!ok) return "failed";
}
