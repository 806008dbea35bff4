import type { Following } from "../../resources/following.ts";
import { aliasLine } from "../module_writer.ts";
import { commented, quote } from "../quote.ts";
import { type Framework, FRAMEWORKS, type ImageRow, type Target } from "../target.ts";
import { fillTemplate } from "../template.ts";
import { isAnimatedWebp, needsFrameCode } from "./frames.ts";
import { frameworksOf, moduleOverloads } from "./icon_types.ts";
import { importsOf, joinParts, publicNames } from "./join.ts";
import animation from "./parts/animation.py" with { type: "text" };
import api from "./parts/api.py" with { type: "text" };
import apng from "./parts/apng.py" with { type: "text" };
import args from "./parts/arguments.py" with { type: "text" };
import data from "./parts/data.py" with { type: "text" };
import enlarge from "./parts/enlarge.py" with { type: "text" };
import files from "./parts/files.py" with { type: "text" };
import gallery from "./parts/gallery.py" with { type: "text" };
import gif from "./parts/gif.py" with { type: "text" };
import gifPixels from "./parts/gif_pixels.py" with { type: "text" };
import hints from "./parts/hints.py" with { type: "text" };
import icon from "./parts/icon.py" with { type: "text" };
import iconApi from "./parts/icon_api.py" with { type: "text" };
import imports from "./parts/imports.py" with { type: "text" };
import index from "./parts/index.py" with { type: "text" };
import lookup from "./parts/lookup.py" with { type: "text" };
import main from "./parts/main.py" with { type: "text" };
import oldForms from "./parts/old_forms.py" with { type: "text" };
import painted from "./parts/painted.py" with { type: "text" };
import pixels from "./parts/pixels.py" with { type: "text" };
import place from "./parts/place.py" with { type: "text" };
import player from "./parts/player.py" with { type: "text" };
import png from "./parts/png.py" with { type: "text" };
import pngPixels from "./parts/png_pixels.py" with { type: "text" };
import resample from "./parts/resample.py" with { type: "text" };
import state from "./parts/state.py" with { type: "text" };
import tkScatter from "./parts/tk_scatter.py" with { type: "text" };
import toolkit from "./parts/toolkit.py" with { type: "text" };
import wearer from "./parts/wearer.py" with { type: "text" };
import windows from "./parts/windows.py" with { type: "text" };
import { pythonSnippet } from "./snippets.ts";
import { stubOf } from "./stub.ts";
import { TOOLKITS } from "./toolkits.ts";

/** The parts that every module has. */
export const CORE = [
  api,
  iconApi,
  files,
  state,
  args,
  imports,
  index,
  lookup,
  png,
  resample,
  pixels,
  pngPixels,
  place,
  toolkit,
  painted,
  icon,
  wearer,
  windows,
];

/** Which code a module has. */
export interface Form {
  /** The parts before the rows. */
  parts: readonly string[];
  frameworks: readonly Framework[];
  /** The last part. */
  ending: string;
}

/** The form with all that we have. */
export const WHOLE: Form = {
  parts: [...CORE, oldForms, ...Object.values(TOOLKITS).flatMap(({ parts }) => parts), gallery],
  frameworks: FRAMEWORKS,
  ending: main,
};

/** However its transparency is scattered; twice `_MOST_RUNS` of that part. */
const MOST_PIXELS_QUICK_IN_TK = 24_000;

/** Parts that a module has only if a row needs them. They follow the rows, as only then is that known. */
const EXTRAS: { parts: string[]; isFor(row: ImageRow): boolean }[] = [
  { parts: [animation, gif, apng, player], isFor: needsFrameCode },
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
export function python({ parts, frameworks, ending }: Form = WHOLE): Target {
  const [rowsStart, rowsEnd] = joinParts([data]).split("    # {rows}\n");
  const needed = new Set<typeof EXTRAS[number]>();
  let usualFramework: Framework;
  return {
    sign: "#",
    indent: "    ",
    brackets: ["(", ")"],

    head({ moduleName, framework, usage, prefixThemes = true, slim, toolkits }, example) {
      usualFramework = framework;
      const lines = [`${quote(moduleName).slice(1, -1)}: images for a GUI program.`, ""];
      if (usage) {
        const { name, theme } = example;
        const kind = usage === "general" && needsFrameCode(example) ? "animation" : undefined;
        const module = moduleName;
        const request = { module, name, theme, framework, defaultFramework: framework, usage };
        const snippet = pythonSnippet({ ...request, kind }).trimEnd().split("\n");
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
      const filled = new Map([
        [api, fillTemplate(api, { "{framework}": framework })],
        [
          index,
          fillTemplate(index, { "True  # {prefix_themes}": prefixThemes ? "True" : "False" }),
        ],
      ]);
      const all = [...parts, ...widgetParts(frameworks, toolkits)];
      const code = fillTemplate(joinParts(all.map((part) => filled.get(part) ?? part)), {
        "# {overloads}\n": overloads,
      });
      // The docstring is raw and holds only quoted text, in which every `"` has a backslash before it.
      return `r"""${lines.join("\n")}"""\n\n` +
        importsOf(
          [...all, data, ...EXTRAS.flatMap(({ parts }) => parts), hints, ending],
          overloads ? ["overload"] : [],
        ) +
        `\n__all__ = [\n${publicNames(parts).map((each) => `    "${each}",\n`).join("")}]\n` +
        code + rowsStart;
    },

    keepsSource: ({ source = "", ink, variant, enlarges }) =>
      Boolean(ink || variant || enlarges) || source.length <= LARGEST_SOURCE,

    see(row) {
      for (const extra of EXTRAS) if (!needed.has(extra) && extra.isFor(row)) needed.add(extra);
    },

    tail({ names, aliases, notices, following, textModules }) {
      const table = aliases.map((alias) => aliasLine(this, alias)).join("");
      return [
        fillTemplate(rowsEnd, {
          "    # {aliases}\n": table,
          "    # {following}\n": following.map(followingLine).join(""),
        }),
        textModules ?? "",
        joinParts([...new Set(EXTRAS.flatMap((extra) => needed.has(extra) ? extra.parts : []))]),
        // A package may have very many names, which only its stub lists.
        withNames(joinParts([hints]), textModules ? [""] : names),
        joinParts([ending]),
        // After a bare `#`, a line such as `type: MIT` would speak to type checkers.
        ...notices.map((notice) => commented(notice, "# |")),
      ].join("");
    },

    stub: (names) => stubOf(parts, withNames(hints, names), usualFramework),
  };
}

/** The parts for the widgets of the toolkits that a program imports, or for all if none is known. */
function widgetParts(frameworks: readonly Framework[], toolkits: readonly string[] = []): string[] {
  const used = frameworksOf(toolkits).filter((each) => TOOLKITS[each].forWidgets);
  const isUsed = (framework: Framework): boolean =>
    used.length === 0 || used.some((each) => [each, TOOLKITS[each].buildsOn].includes(framework));
  return frameworks.filter(isUsed).flatMap((framework) => TOOLKITS[framework].forWidgets ?? []);
}

function followingLine({ name, on }: Following): string {
  return `    ${quote(name)}: "${on === "any" ? on : on.join(" ")}",\n`;
}

function withNames(hints: string, names: readonly string[]): string {
  return fillTemplate(hints, {
    '"{frameworks}"': FRAMEWORKS.map(quote).join(", "),
    '"{names}"': `\n${names.map((name) => `        ${quote(name)},\n`).join("")}    `,
  });
}
