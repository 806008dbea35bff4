import { DEFAULT_THEME } from "../../resources/names.ts";
import { quote } from "../quote.ts";
import { type Framework, type QtBinding, qtBindingOf, type Usage } from "../target.ts";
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
  binding?: QtBinding;
  /** Whether an icon or an animation goes onto a button by `set_icon`, where the toolkit has any. */
  isSet?: boolean;
  /**
   * Whether to show `get_image`, `get_icon` or a playing animation. By default an SVG is an icon,
   * unless it is for a background, and all else is a picture.
   */
  kind?: "picture" | "icon" | "animation";
}

const KEYWORDS = "False None True and as assert async await break class continue def del elif " +
  "else except finally for from global if import in is lambda nonlocal not or pass raise return " +
  "try while with yield";

/** A whole Python program that shows one image of a generated module. */
export function pythonSnippet(request: SnippetRequest): string {
  const { imports, before } = TOOLKITS[request.framework];
  const head = imports.map((line) => line.replace("{binding}", request.binding ?? qtBindingOf()));
  return [...head, ...importLines(request.module), "", ...before, ...body(request), ""].join("\n");
}

function body(request: SnippetRequest): string[] {
  const { name, theme = DEFAULT_THEME, framework, usage = "general" } = request;
  const { uses, icon, button, window, animation, after } = TOOLKITS[framework];
  const isVector = /\.svgz?$|^[^.]+:[^.]+$|\?(?!.*\.[a-z]{3,4}$)/i.test(name);
  const kind = request.kind ?? (isVector && usage !== "backgrounds" ? "icon" : "picture");
  const isDefault = framework === (request.defaultFramework ?? "tkinter");
  const themed = theme === DEFAULT_THEME ? "" : `, theme=${quote(theme)}`;
  const options = (isDefault ? "" : `, framework="${framework}"`) + themed;

  const isWindowIcon = kind === "icon" && usage === "icons" && window;
  // `set_icon` takes the theme from the widget, which can only be dark or light.
  const followsTheme = [DEFAULT_THEME, "dark", "light"].includes(theme);
  if (request.isSet && button && kind !== "picture" && !isWindowIcon && followsTheme) {
    const size = isVector ? ", size=24" : "";
    return [...button.lines, `images.set_icon(${button.name}, ${quote(name)}${size})`, ...after];
  }
  if (kind === "animation") {
    return [`frames = images.get_frames(${quote(name)}${options})`, ...animation];
  }
  if (kind === "picture") {
    return [`image = images.get_image(${quote(name)}${options})`, ...uses[usage], ...after];
  }
  if (isWindowIcon) {
    const call = `images.set_window_icon(${window.name}, ${quote(name)}${themed})`;
    return [...window.lines ?? [], call, ...after];
  }
  return [`icon = images.get_icon(${quote(name)}, size=24${options})`, ...icon, ...after];
}

function importLines(module: string): string[] {
  if (module === "images") return ["import images"];
  const isName = (word: string): boolean =>
    /^[A-Za-z_]\w*$/.test(word) && !KEYWORDS.split(" ").includes(word);
  if (module.split(".").every(isName)) return [`import ${module} as images`];
  return ["import importlib", "", `images = importlib.import_module(${quote(module)})`];
}
