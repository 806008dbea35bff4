import type { FontNames } from "../../resources/font_names.ts";
import type { InkRule } from "../../resources/ink_rules.ts";
import { aliasLine } from "../module_writer.ts";
import { commented, quote } from "../quote.ts";
import {
  type Contents,
  type ImageRow,
  type ModuleSettings,
  qtBindingOf,
  type Target,
} from "../target.ts";
import { EXTENSIONS, NeededExtensions } from "./extensions.ts";
import { formOf, ORIGINAL_TABLES } from "./forms.ts";
import { needsFrameCode } from "./frames.ts";
import { moduleIconTypes, namesType } from "./icon_types.ts";
import { importLines, importsOf, joinParts } from "./join.ts";
import { RUNTIME, runtimeImport, runtimeText } from "./runtime_file.ts";
import { pythonSnippet } from "./snippets.ts";
import { stubOf } from "./stub.ts";

/**
 * An SVG's source is there for `extract`, and for Qt. Of a long one the pictures serve,
 * unless it is symbolic or enlarged, which they would not be, or a variant, which would pass for a rendering.
 */
const LARGEST_SOURCE = 4096;
/** Qt draws large sizes from the source, so there it is worth more room. */
const LARGEST_SOURCE_FOR_QT = 16_384;

/** Gives a writer of one Python module. parts/catalog.py describes its tables. */
export function python(settings: ModuleSettings): Target {
  const { runtime, slim } = settings;
  // Other programs may use a shared runtime, so what this one's code imports must not shape it.
  const form = formOf(runtime?.isShared ? { ...settings, code: undefined } : settings);
  const extensions = new NeededExtensions();
  return {
    sign: "#",
    indent: "    ",
    brackets: ["(", ")"],
    beforeFiles: ")\n_OTHER_FILES: Any = (\n",
    inflates: true,

    head(example) {
      // `import *` must not replace the `exists` of os.path in a program that has both.
      const exported = [...slim ? [] : ORIGINAL_TABLES, ...form.functions]
        .filter((name) => name !== "exists").sort();
      const all = `\n__all__ = [${exported.map(quote).join(", ")}]\n`;
      const code = runtime
        ? importLines([], ["Any", "Literal", "Union"]) + runtimeImport(runtime, settings) + all
        : importsOf([...form.parts, ...EXTENSIONS]) + all + form.code;
      return `${docstring(settings, example)}\n${code}\n_ROWS: Any = (\n`;
    },

    keepsSource: ({ source = "", name, ink, variant, enlarges }) =>
      Boolean(ink || variant || enlarges || name.includes("?")) ||
      source.length <= (settings.framework === "qt" ? LARGEST_SOURCE_FOR_QT : LARGEST_SOURCE),

    see: runtime ? undefined : (row) => extensions.see(row),

    tail(contents) {
      const tables = optionalTables(this, contents, settings);
      return [
        ")\n",
        ...Object.entries(tables).map(([name, value]) => `_${name.toUpperCase()} = ${value}\n`),
        contents.packageCode?.statements ?? "",
        // They follow the rows, as only then is it known which are needed.
        runtime ? "" : joinParts(extensions.parts(contents, settings.givesFolder ?? true)),
        // A package may have very many names, which only its stub lists.
        exportLines(
          settings,
          form.functions,
          Object.keys(tables),
          contents.packageCode ? [] : contents.names,
        ),
        // After a bare `#`, a line such as `type: MIT` would speak to type checkers.
        ...contents.notices.map((notice) => commented(notice, "# |")),
      ].join("");
    },

    stub: (names) => stubOf(form.functions, names, settings),
    runtime: () => runtimeText(form, settings),
  };
}

/** It is raw and holds only quoted text, in which every `"` has a backslash before it. */
function docstring(settings: ModuleSettings, example: ImageRow | undefined): string {
  const { moduleName: module, framework, usage, slim, code } = settings;
  const lines = [`${quote(module).slice(1, -1)}: images for a GUI program.`, ""];
  if (usage && example) {
    const { name, theme } = example;
    const kind = usage === "general" && needsFrameCode(example) ? "animation" : undefined;
    const request = { module, name, theme, framework, defaultFramework: framework, usage };
    const snippet = pythonSnippet({ ...request, kind, binding: qtBindingOf(code?.imports) });
    lines.push(...snippet.trimEnd().split("\n").map((line) => line && `    ${line}`), "");
  }
  lines.push(
    `names() and themes() list the contents.${slim ? "" : " Run this file to see every image."}`,
    "set_icon() puts an icon on a widget. get_icon() returns an icon, and get_image() a picture.",
    "",
  );
  return `r"""${lines.join("\n")}"""\n`;
}

/** The tables that a module has only if they say something, by the arguments of `Catalog`. */
function optionalTables(
  target: Target,
  { aliases, inkRules, fonts, packageCode }: Contents,
  { prefixThemes = true, command, folder, prefix }: ModuleSettings,
): Record<string, string> {
  const ruleLine = ({ name, on }: InkRule): string =>
    `    ${quote(name)}: "${on === "any" ? on : on.join(" ")}",\n`;
  const fontLine = ([name, { family, typographicFamily }]: [string, FontNames]): string =>
    `    ${quote(name)}: (${quote(family)}, ${quote(typographicFamily)}),\n`;
  return {
    ...aliases.length &&
      { aliases: `(\n${aliases.map((each) => aliasLine(target, each)).join("")})` },
    ...inkRules.length && { ink_rules: `{\n${inkRules.map(ruleLine).join("")}}` },
    ...fonts.size && { fonts: `{\n${[...fonts].map(fontLine).join("")}}` },
    ...packageCode && { text_modules: packageCode.textModules },
    ...!prefixThemes && { prefixes_are_themes: "False" },
    ...folder && { folder: `${folder.levelsUp ?? quote(folder.name)}` },
    ...prefix && { prefix: quote(prefix) },
    ...command && { command: `[${command.map(quote).join(", ")}]` },
  };
}

/** The lines that hand the tables to the code, and make its methods the module's functions. */
function exportLines(
  settings: ModuleSettings,
  functions: readonly string[],
  tables: readonly string[],
  names: readonly string[],
): string {
  const from = settings.runtime ? `${RUNTIME}.` : "";
  const { imports, types } = moduleIconTypes(settings);
  const declarations = [
    ...imports,
    `_ImageName = ${namesType(names).replaceAll("\n", "\n    ")}`,
    ...settings.slim ? [] : ORIGINAL_TABLES.map((name) => `${name}: dict[str, dict[str, str]]`),
  ];
  const more = tables.map((name) => `, ${name}=_${name.toUpperCase()}`).join("");
  return `
_IMAGES: ${from}Images[Union[_ImageName, ${from}_Name], ${types.join(", ")}] = ${from}Images(
    ${from}Catalog(globals(), _ROWS, _OTHER_FILES${more}), "${settings.framework}"
)
${functions.map((name) => `${name} = _IMAGES.${name}\n`).join("")}
if TYPE_CHECKING:
${declarations.map((line) => `    ${line}\n`).join("")}else:
    __getattr__, __dir__ = _IMAGES._attribute, _IMAGES._dir
if __name__ == "__main__":
    _IMAGES._main()
`;
}
