import { aliasLine } from "../module_writer.ts";
import { quote } from "../quote.ts";
import { BANNER, FRAMEWORKS, type Target } from "../target.ts";
import { fillTemplate } from "../template.ts";
import { needsFrameCode } from "./frames.ts";
import { importsOf, joinParts } from "./join.ts";
import animation from "./parts/animation.py" with { type: "text" };
import api from "./parts/api.py" with { type: "text" };
import apng from "./parts/apng.py" with { type: "text" };
import args from "./parts/arguments.py" with { type: "text" };
import data from "./parts/data.py" with { type: "text" };
import gallery from "./parts/gallery.py" with { type: "text" };
import gif from "./parts/gif.py" with { type: "text" };
import hints from "./parts/hints.py" with { type: "text" };
import index from "./parts/index.py" with { type: "text" };
import lookup from "./parts/lookup.py" with { type: "text" };
import main from "./parts/main.py" with { type: "text" };
import oldForms from "./parts/old_forms.py" with { type: "text" };
import png from "./parts/png.py" with { type: "text" };
import tkCache from "./parts/tk_cache.py" with { type: "text" };
import toolkit from "./parts/toolkit.py" with { type: "text" };
import { pythonSnippet } from "./snippets.ts";
import { TOOLKITS } from "./toolkits.ts";

const BEFORE_ROWS = [
  api,
  oldForms,
  args,
  index,
  lookup,
  png,
  toolkit,
  tkCache,
  ...Object.values(TOOLKITS).map(({ part }) => part),
  gallery,
];

/** These follow the rows, as only then is it known whether any needs them. */
const FRAME_PARTS = [animation, gif, apng];

const [rowsStart, rowsEnd] = joinParts([data]).split("    # {rows}\n");

/** Gives a writer of one Python module. */
export function python(): Target {
  let hasFrames = false;
  return {
    indent: "    ",
    brackets: ["(", ")"],

    head({ moduleName, framework, usage }, { name, theme }) {
      const lines = [`${quote(moduleName).slice(1, -1)}: images for a GUI program.`, ""];
      if (usage) {
        const module = moduleName;
        const request = { module, name, theme, framework, defaultFramework: framework, usage };
        const snippet = pythonSnippet(request).trimEnd().split("\n");
        lines.push(...snippet.map((line) => line && `    ${line}`), "");
      }
      lines.push("names() and themes() list what is here. Run this file to see every image.", "");
      const code = fillTemplate(joinParts(BEFORE_ROWS), { "{framework}": framework });
      // The docstring is raw and holds only quoted text, in which every `"` has a backslash before it.
      return `# ${BANNER}\nr"""${lines.join("\n")}"""\n\n` +
        importsOf([...BEFORE_ROWS, data, ...FRAME_PARTS, hints]) +
        `\n__all__ = [\n${publicNames(code).map((each) => `    "${each}",\n`).join("")}]\n` +
        code + rowsStart;
    },

    see(row) {
      hasFrames ||= needsFrameCode(row);
    },

    tail({ names, aliases }) {
      return fillTemplate(rowsEnd + joinParts([...hasFrames ? FRAME_PARTS : [], hints, main]), {
        "    # {aliases}\n": aliases.map((alias) => aliasLine(this, alias)).join(""),
        '"{frameworks}"': FRAMEWORKS.map(quote).join(", "),
        '        "",  # {names}\n': names.map((name) => `        ${quote(name)},\n`).join(""),
      });
    },
  };
}

/** The functions, and the tables that are declared for type checkers. */
function publicNames(code: string): string[] {
  const found = code.matchAll(/\n(?:def ([a-z]\w*)| {4}(embedded_images):)/gi);
  return [...found].map(([, name, table]) => name ?? table).sort();
}
