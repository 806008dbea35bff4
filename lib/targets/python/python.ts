import { quote } from "../quote.ts";
import { BANNER, type Target } from "../target.ts";
import { fillTemplate } from "../template.ts";
import template from "./module.py" with { type: "text" };
import { pythonSnippet } from "./snippets.ts";

const [code, rest] = template.slice(template.indexOf("from __future__")).split("    # {rows}\n");

/** Writes `module.py` with the images in it. */
export const python: Target = {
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
    // The docstring is raw and holds only quoted text, in which every `"` has a backslash before it.
    return `# ${BANNER}\nr"""${lines.join("\n")}"""\n\n` +
      fillTemplate(code, { '"tkinter"  # {framework}': `"${framework}"` });
  },

  tail(names) {
    const literals = names.map((name) => `        ${quote(name)},\n`).join("");
    return fillTemplate(rest, { '        "",  # {names}\n': literals });
  },
};
