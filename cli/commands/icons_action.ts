import { OptionError } from "../../lib/base/errors.ts";
import { parseChoice } from "../../lib/base/values.ts";
import { counted, grouped } from "../../lib/base/wording.ts";
import { addIcons } from "../../lib/icons/add.ts";
import { type FoundIcon, searchIcons } from "../../lib/icons/search.ts";
import { type Action, type Invocation, longName } from "../command.ts";
import { type Column, formatTable } from "../table.ts";
import { ACTION_FLAGS, FLAGS } from "./icons.ts";

/** A page has room for more hits than a terminal. */
const GALLERY_HITS = 200;

export const run: Action<typeof FLAGS> = async (invocation) => {
  const [first, ...words] = invocation.args;
  const action = parseChoice(first, ["search", "add", "twins"]);
  for (const key of Object.keys(invocation.flags)) {
    if (key in FLAGS && !(key in ACTION_FLAGS[action])) {
      throw new OptionError(`${longName(key)} is not a flag of "icons ${action}"`);
    }
  }
  if (action === "twins") {
    if (words.length > 0) throw new OptionError('"icons twins" takes its folder as --folder DIR');
    return await (await import("./icons_twins.ts")).twins(invocation);
  }
  if (words.length === 0) {
    throw new OptionError(`"icons ${action}" needs ${action === "add" ? "names" : "words"}`);
  }
  return action === "add" ? add(words, invocation) : search(words.join(" "), invocation);
};

async function add(words: string[], { flags, reporter }: Invocation<typeof FLAGS>): Promise<void> {
  const result = await addIcons(
    words.flatMap((word) => word.split(/,(?!horizontal|vertical|[^(]*\))/)).filter(Boolean),
    flags,
  );
  for (const { name, path, changed } of result.files) {
    reporter.success(`${changed ? "Wrote" : "Unchanged"} ${path}: ${name}`);
  }
  reporter.note(`note: keep ${result.notices.join(" and ")} with the icons, as their licence asks`);
  reporter.data({ ok: true, ...result });
}

async function search(
  query: string,
  { flags, reporter, signal }: Invocation<typeof FLAGS>,
): Promise<"failed" | void> {
  const { html, force, set, limit = html === undefined ? undefined : GALLERY_HITS } = flags;
  const { icons, total, corrected } = await searchIcons(query, { limit, set });
  if (corrected === icons[0]?.name && corrected) {
    reporter.note(`note: qtawesome's ${query} is ${corrected} here`);
  } else if (corrected) {
    reporter.note(`note: nothing matches "${query}", so these are the results for "${corrected}"`);
  }
  const shown = `${icons.length < total ? `${grouped(icons.length)} of ` : ""}${
    counted(total, "icon")
  }`;

  if (total === 0) reporter.failure(`No icon matches "${query}"; try fewer or other words`);
  else if (html !== undefined) {
    const { writeIconGallery } = await import("../../lib/inspect/icon_gallery.ts");
    await writeIconGallery(html, { title: corrected ?? query, subtitle: shown, icons, force });
    reporter.success(`Wrote ${html}: ${shown}`);
  } else if (!reporter.json && !reporter.quiet) {
    const { stdout } = reporter;
    const width = (stdout.columns ?? 100) - Math.max(...icons.map(({ name }) => name.length)) - 3;
    stdout.write(`${formatTable(icons, columns(width), stdout)}\n`);
    // They come last, so that they stay in view in a short window.
    if (stdout.showsPictures) {
      stdout.write(await (await import("../pictures.ts")).iconRow(icons, stdout, signal));
    }
    stdout.write(
      `${shown}. Use one as images.get_icon("${icons[0].name}"), with generate --used-in\n`,
    );
  }
  const hits = icons.map(({ notice: _, ...hit }) => hit);
  reporter.data({ ok: total > 0, query, corrected, total, icons: hits, html });
  if (total === 0) return "failed";
}

function columns(width: number): Column<FoundIcon>[] {
  const fitting = (words: string[]): string =>
    words.reduce((line, word) => {
      const longer = line ? `${line}, ${word}` : word;
      return longer.length <= width ? longer : line;
    }, "");
  return [
    { title: "Name", cell: ({ name }) => name },
    {
      title: "Aliases and tags",
      cell: ({ aliases, tags, styles }) =>
        fitting([
          ...styles.length > 0 ? [`${counted(styles.length, "more style")}`] : [],
          ...aliases,
          ...tags,
        ]),
    },
  ];
}
