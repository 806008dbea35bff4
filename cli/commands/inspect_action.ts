import { InputError } from "../../lib/base/errors.ts";
import { adviceOn } from "../../lib/inspect/advice.ts";
import type { ImageFacts } from "../../lib/inspect/facts.ts";
import { writeGallery } from "../../lib/inspect/gallery.ts";
import { inspect, type OtherFile } from "../../lib/inspect/inspect.ts";
import { guardGallery } from "../../lib/inspect/page.ts";
import { splitPath } from "../../lib/runtime/paths.ts";
import { counted, formatBytes } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import { type Column, formatTable } from "../table.ts";
import { printable } from "../terminal.ts";
import type { FLAGS } from "./inspect.ts";

const COLUMNS: Column<ImageFacts>[] = [
  { title: "Name", cell: ({ name, variant }) => variant ? `${name} (${variant})` : name },
  { title: "Theme", cell: ({ theme }) => theme },
  { title: "Format", cell: ({ format }) => format },
  {
    title: "Size",
    cell: ({ width, height, otherSizes }) =>
      `${width}x${height}${otherSizes.length > 0 ? ` +${otherSizes.length} more` : ""}`,
  },
  { title: "Frames", alignRight: true, cell: ({ frames }) => `${frames}` },
  { title: "Alpha", cell: ({ alpha }) => alpha ? "yes" : "no" },
  { title: "Bytes", alignRight: true, cell: ({ bytes }) => formatBytes(bytes) },
  { title: "Follows theme", cell: ({ followsTheme }) => followsTheme ?? "" },
];

const OTHER_COLUMNS: Column<OtherFile>[] = [
  { title: "Other file", cell: ({ name }) => name },
  { title: "Bytes", alignRight: true, cell: ({ bytes }) => formatBytes(bytes) },
];

export const run: Action<typeof FLAGS> = async ({ flags, args: [path], reporter, signal }) => {
  const { html, force, ...options } = flags;
  if (html !== undefined) await guardGallery(html, force);
  const { images, others, problems, warnings, advice: onThemes } = await inspect(path, {
    ...options,
    keepPictures: html !== undefined,
    onProgress: (done, total) => reporter.progress("Reading", done, total),
    signal,
  });
  const facts = images.map((image) => image.facts);
  const advice = [...adviceOn(images), ...onThemes.map((message) => ({ kind: "themes", message }))];
  const total = `${counted(facts.length, "file")}, ${
    formatBytes(facts.reduce((sum, { bytes }) => sum + bytes, 0))
  }`;

  if (html !== undefined) {
    const unreadable = problems.map(({ path, message }) => `${splitPath(path).name}: ${message}`);
    await writeGallery(html, splitPath(path).name, images, [
      ...unreadable,
      ...advice.map(({ message }) => message),
    ], force);
    reporter.success(`Wrote ${html}: ${total}`);
  } else if (!reporter.json && !reporter.quiet && facts.length > 0) {
    const { stdout } = reporter;
    stdout.write(`${formatTable(facts, COLUMNS, stdout)}\n${total}\n`);
    for (const { file, readings } of facts) {
      for (const reading of readings) {
        stdout.write(`${stdout.paint("cyan", "name:")} ${printable(`${file} is ${reading}`)}\n`);
      }
    }
    for (const { message } of advice) {
      stdout.write(`${stdout.paint("yellow", "advice:")} ${printable(message)}\n`);
    }
  }

  if (html === undefined && !reporter.json && !reporter.quiet && others?.length) {
    const { stdout } = reporter;
    stdout.write(`${facts.length > 0 ? "\n" : ""}${formatTable(others, OTHER_COLUMNS, stdout)}\n`);
  }

  for (const warning of warnings) reporter.warn(warning);
  const ok = problems.length === 0;
  if (!ok) {
    reporter.error(new InputError(`cannot read ${counted(problems.length, "image")}`, problems));
  }
  reporter.data({ ok, path, html, images: facts, others, advice, problems, warnings });
  if (!ok) return "failed";
};
