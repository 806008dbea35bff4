import { DEFAULT_THEME } from "../../resources/names.ts";
import { quote } from "../quote.ts";
import type { Framework, Usage } from "../target.ts";
import { TOOLKITS } from "./toolkits.ts";

/** What a snippet shows. */
export interface SnippetRequest {
  /** The module's import name: its file's name without `.py`. */
  module: string;
  name: string;
  theme?: string;
  framework: Framework;
  /** What the module returns when no framework is named. */
  defaultFramework?: Framework;
  usage?: Usage;
}

const KEYWORDS = "False None True and as assert async await break class continue def del elif " +
  "else except finally for from global if import in is lambda nonlocal not or pass raise return " +
  "try while with yield";

/** A whole Python program that shows one image of a generated module. */
export function pythonSnippet(request: SnippetRequest): string {
  const { module, name, theme = DEFAULT_THEME, framework, usage = "general" } = request;
  const { imports, before, uses, after } = TOOLKITS[framework];
  const args = [quote(name)];
  if (framework !== (request.defaultFramework ?? "tkinter")) args.push(`framework="${framework}"`);
  if (theme !== DEFAULT_THEME) args.push(`theme=${quote(theme)}`);
  return [
    ...imports,
    ...importLines(module),
    "",
    ...before,
    `image = images.get_image(${args.join(", ")})`,
    ...uses[usage],
    ...after,
    "",
  ].join("\n");
}

function importLines(module: string): string[] {
  if (module === "images") return ["import images"];
  const isName = (word: string): boolean =>
    /^[A-Za-z_]\w*$/.test(word) && !KEYWORDS.split(" ").includes(word);
  if (module.split(".").every(isName)) return [`import ${module} as images`];
  return ["import importlib", "", `images = importlib.import_module(${quote(module)})`];
}
