import { aliasLine } from "../module_writer.ts";
import { commented, quote } from "../quote.ts";
import type { ModuleSettings, Target } from "../target.ts";
import { fillTemplate } from "../template.ts";
// One template serves both languages: what stands between « and » is only for TypeScript.
import template from "./module.txt" with { type: "text" };

/** Writes an ES module with no imports. With types, a wrong image name does not compile. */
export function script(
  { moduleName, usage, command, folder }: ModuleSettings,
  typed: boolean,
): Target {
  const words = command?.map((word) =>
    /^[\w=./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
  );
  const advice = words
    ? `run this in the module's folder: gui-image-studio generate ${words.join(" ")}`
    : "add --used-in and its folder to 'gui-image-studio generate'.";
  const text = template.replace(/«([^»]*)»/g, typed ? "$1" : "");
  const [beforeRows, beforeFiles, afterRows] = text.split(/ {2}\/\/ \{(?:rows|files)\}\n/);
  return {
    sign: "//",
    indent: "  ",
    brackets: ["[", "]"],
    beforeFiles,

    head(image) {
      const lines = ["", `${quote(moduleName).slice(1, -1)}: images for a GUI program.`];
      if (usage && image) {
        const { name, theme } = image;
        const url = `getDataUrl(${quote(name)}${theme === "default" ? "" : `, ${quote(theme)}`})`;
        const example = {
          general: `image.src = ${url};`,
          icons: `document.querySelector("link[rel=icon]").href = ${url};`,
          buttons: `button.prepend(Object.assign(new Image(), { src: ${url} }));`,
          backgrounds: `document.body.style.backgroundImage = "url(" + ${url} + ")";`,
        }[usage];
        lines.push("", `    ${example}`);
      }
      const comment = lines.map((line) => `// ${line}`.trimEnd()).join("\n");
      return `${comment}\n\n${
        fillTemplate(beforeRows, {
          '"{folder}"': quote(folder && !folder.levelsUp ? folder.name.toLowerCase() : ""),
          '"{advice}"': quote(` If it is new in the code, ${advice}`),
        })
      }`;
    },

    keepsSource: () => true,

    tail({ names, themes, aliases, notices, files }) {
      const lines = aliases.map((alias) => aliasLine(this, alias)).join("");
      // Bundlers keep a comment that starts so.
      const licences = notices.map((notice) => commented(notice, "//!")).join("");
      const tables = `${afterRows}${lines}];\n${licences}`;
      if (!typed) return tables;
      const allThemes = [...new Set([...themes, ...aliases.map(({ theme }) => theme)])].sort();
      return tables + union("ImageName", "image", names) + union("FileName", "other file", files) +
        union("ThemeName", "theme", allThemes);
    },
  };
}

function union(type: string, noun: string, members: readonly string[]): string {
  const lines = members.map((member) => `\n  | ${quote(member)}`).join("");
  return `\n/** The name of every ${noun}. */\nexport type ${type} =${lines || " never"};\n`;
}
