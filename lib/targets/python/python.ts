import type { Following } from "../../resources/following.ts";
import { aliasLine } from "../module_writer.ts";
import { commented, quote } from "../quote.ts";
import { FRAMEWORKS, type ImageRow, type ModuleSettings, type Target } from "../target.ts";
import { fillTemplate } from "../template.ts";
import { formOf } from "./forms.ts";
import { isAnimatedWebp, needsFrameCode } from "./frames.ts";
import { moduleOverloads } from "./icon_types.ts";
import { importsOf, joinParts, publicNames } from "./join.ts";
import animation from "./parts/animation.py" with { type: "text" };
import apng from "./parts/apng.py" with { type: "text" };
import data from "./parts/data.py" with { type: "text" };
import enlarge from "./parts/enlarge.py" with { type: "text" };
import gif from "./parts/gif.py" with { type: "text" };
import gifPixels from "./parts/gif_pixels.py" with { type: "text" };
import hints from "./parts/hints.py" with { type: "text" };
import otherFiles from "./parts/other_files.py" with { type: "text" };
import player from "./parts/player.py" with { type: "text" };
import spin from "./parts/spin.py" with { type: "text" };
import tkScatter from "./parts/tk_scatter.py" with { type: "text" };
import { pythonSnippet } from "./snippets.ts";
import { stubOf } from "./stub.ts";
import { qtBindingOf } from "../target.ts";

/** However its transparency is scattered; twice `_MOST_RUNS` of that part. */
const MOST_PIXELS_QUICK_IN_TK = 24_000;

/** Parts that a module has only if a row needs them. They follow the rows, as only then is that known. */
const EXTRAS: { parts: string[]; isFor(row: ImageRow): boolean }[] = [
  { parts: [animation, gif, apng, player], isFor: needsFrameCode },
  { parts: [spin], isFor: (row) => row.source !== undefined && needsFrameCode(row) },
  { parts: [player], isFor: isAnimatedWebp },
  { parts: [gifPixels], isFor: ({ format }) => format === "gif" },
  { parts: [tkScatter], isFor: ({ width, height }) => width * height > MOST_PIXELS_QUICK_IN_TK },
  { parts: [enlarge], isFor: ({ enlarges }) => enlarges !== undefined },
];

/**
 * Python never reads an SVG's source; it is there for `extract`. Of a long one the pictures serve,
 * unless it is symbolic or enlarged, which they would not be, or a variant, which would pass for a rendering.
 */
const LARGEST_SOURCE = 4096;

/** Gives a writer of one Python module. */
export function python(settings: ModuleSettings): Target {
  const { moduleName, framework, usage, slim } = settings;
  const { parts, ending, toolkits } = formOf(settings);
  const [rowsStart, beforeFiles, rowsEnd] = joinParts([data]).split(/ {4}# \{(?:rows|files)\}\n/);
  const needed = new Set<typeof EXTRAS[number]>();
  return {
    sign: "#",
    indent: "    ",
    brackets: ["(", ")"],
    beforeFiles,
    inflates: true,

    head(example) {
      const lines = [`${quote(moduleName).slice(1, -1)}: images for a GUI program.`, ""];
      if (usage && example) {
        const { name, theme } = example;
        const kind = usage === "general" && needsFrameCode(example) ? "animation" : undefined;
        const module = moduleName;
        const request = { module, name, theme, framework, defaultFramework: framework, usage };
        const snippet = pythonSnippet({ ...request, kind, binding: qtBindingOf(toolkits) })
          .trimEnd().split("\n");
        lines.push(...snippet.map((line) => line && `    ${line}`), "");
      }
      lines.push(
        `names() and themes() list what is here.${
          slim ? "" : " Run this file to see every image."
        }`,
        "get_image() gives a picture, and get_icon() an icon of any size and colour.",
        "",
      );
      const overloads = moduleOverloads(framework, toolkits);
      const code = fillTemplate(joinParts(parts), { "# {overloads}\n": overloads });
      // The docstring is raw and holds only quoted text, in which every `"` has a backslash before it.
      return `r"""${lines.join("\n")}"""\n\n` +
        importsOf(
          [...parts, data, ...EXTRAS.flatMap(({ parts }) => parts), otherFiles, hints, ending],
          overloads ? ["overload"] : [],
        ) +
        `\n__all__ = [\n${publicNames(parts).map((each) => `    "${each}",\n`).join("")}]\n` +
        code + rowsStart;
    },

    keepsSource: ({ source = "", name, ink, variant, enlarges }) =>
      Boolean(ink || variant || enlarges || name.includes("?")) || source.length <= LARGEST_SOURCE,

    see(row) {
      for (const extra of EXTRAS) if (!needed.has(extra) && extra.isFor(row)) needed.add(extra);
    },

    tail({ names, aliases, notices, following, textModules, files }) {
      const table = aliases.map((alias) => aliasLine(this, alias)).join("");
      return [
        fillTemplate(rowsEnd, {
          "    # {aliases}\n": table,
          "    # {following}\n": following.map(followingLine).join(""),
        }),
        textModules ?? "",
        joinParts([...new Set(EXTRAS.flatMap((extra) => needed.has(extra) ? extra.parts : []))]),
        joinParts(files.length > 0 ? [otherFiles] : []),
        // A package may have very many names, which only its stub lists.
        withNames(joinParts([hints]), textModules ? [] : names),
        joinParts([ending]),
        // After a bare `#`, a line such as `type: MIT` would speak to type checkers.
        ...notices.map((notice) => commented(notice, "# |")),
      ].join("");
    },

    stub: (names) => stubOf(parts, withNames(hints, names), framework),
  };
}

function followingLine({ name, on }: Following): string {
  return `    ${quote(name)}: "${on === "any" ? on : on.join(" ")}",\n`;
}

function withNames(hints: string, names: readonly string[]): string {
  return fillTemplate(hints, {
    '"{frameworks}"': FRAMEWORKS.map(quote).join(", "),
    '"{names}"': `\n${
      (names.length > 0 ? names : [""]).map((name) => `        ${quote(name)},\n`).join("")
    }    `,
  });
}
