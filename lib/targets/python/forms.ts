// Which code and which functions a module has.
import { quote } from "../quote.ts";
import { type Framework, FRAMEWORKS, type ModuleSettings } from "../target.ts";
import { frameworksOf } from "./icon_types.ts";
import { joinParts } from "./join.ts";
import args from "./parts/arguments.py" with { type: "text" };
import binding from "./parts/binding.py" with { type: "text" };
import catalog from "./parts/catalog.py" with { type: "text" };
import colors from "./parts/colors.py" with { type: "text" };
import extensions from "./parts/extensions.py" with { type: "text" };
import files from "./parts/files.py" with { type: "text" };
import gallery from "./parts/gallery.py" with { type: "text" };
import generic from "./parts/generic.py" with { type: "text" };
import hints from "./parts/hints.py" with { type: "text" };
import icon from "./parts/icon.py" with { type: "text" };
import images from "./parts/images.py" with { type: "text" };
import imports from "./parts/imports.py" with { type: "text" };
import index from "./parts/index.py" with { type: "text" };
import originalTables from "./parts/original_tables.py" with { type: "text" };
import painted from "./parts/painted.py" with { type: "text" };
import paths from "./parts/paths.py" with { type: "text" };
import pixels from "./parts/pixels.py" with { type: "text" };
import png from "./parts/png.py" with { type: "text" };
import pngPixels from "./parts/png_pixels.py" with { type: "text" };
import resample from "./parts/resample.py" with { type: "text" };
import state from "./parts/state.py" with { type: "text" };
import temporary from "./parts/temporary.py" with { type: "text" };
import toolkit from "./parts/toolkit.py" with { type: "text" };
import windows from "./parts/windows.py" with { type: "text" };
import { PythonSource } from "./source.ts";
import { TOOLKITS } from "./toolkits.ts";

/** The parts that every module has. A class comes after the one that it extends. */
const CORE = [
  hints,
  generic,
  images,
  state,
  extensions,
  args,
  imports,
  index,
  paths,
  catalog,
  temporary,
  files,
  png,
  resample,
  pixels,
  pngPixels,
  colors,
  toolkit,
  painted,
  icon,
  binding,
  windows,
];

/** What a module has beside its functions, for the original's programs. */
export const ORIGINAL_TABLES = ["embedded_images", "EMBEDDED_IMAGES"];

/** The functions that serve one framework alone. */
const FRAMEWORK_OF: Record<string, Framework | undefined> = {
  get_ttk_icon: "tkinter",
  register_qt_resources: "qt",
};

/** The code that some settings ask for. */
export interface Form {
  /** Without those that only some images need. */
  parts: string[];
  /** Those parts joined, and a statement that tells them what is left out. */
  code: string;
  /** The functions that a module exports, sorted. */
  functions: string[];
}

/** The code for these settings. */
export function formOf(settings: ModuleSettings): Form {
  const leftOut = new Map<string, string>(FRAMEWORKS.flatMap((framework) => {
    const flag = whyLeftOut(framework, settings);
    return flag ? [[framework, flag]] : [];
  }));
  const kept = (Object.keys(TOOLKITS) as Framework[]).filter((each) => !leftOut.has(each));
  const parts = [
    ...CORE,
    ...settings.slim ? [] : [originalTables, gallery],
    ...kept.flatMap((each) => TOOLKITS[each].parts),
    ...widgetParts(kept, settings.code?.imports),
  ];

  const methods = new PythonSource(images).find(/(?<=^ {4}def )[a-z]\w*/gm).sort();
  const isLeftOut = (name: string): boolean =>
    name === "load_image" ? Boolean(settings.slim) : leftOut.has(FRAMEWORK_OF[name] ?? "");
  const functions = methods.filter((name) => !isLeftOut(name));
  for (const name of settings.slim ? [...methods.filter(isLeftOut), ...ORIGINAL_TABLES] : []) {
    leftOut.set(name, "--slim");
  }
  const table = [...leftOut].map((pair) => pair.map(quote).join(": ")).join(", ");
  const code = joinParts(parts, images) + (table && `\n_STATE.left_out = {${table}}\n`);
  return { parts, code, functions };
}

/** The flag for which a module lacks a framework, if it does. */
function whyLeftOut(
  framework: Framework,
  { framework: usual, slim, pillow = true, code }: ModuleSettings,
): string | undefined {
  if (framework === usual || framework === TOOLKITS[usual].buildsOn) return undefined;
  if (!pillow && TOOLKITS[framework].needsPillow) return "--no-pillow";
  if (slim && framework !== "pil") return "--slim";
  // Only code that has a window of another toolkit is known to be a whole program.
  const hasWindows = frameworksOf(code?.imports ?? []).some((each) => TOOLKITS[each].window);
  const isUnnamed = TOOLKITS[framework].word && !code?.words.includes(framework);
  return hasWindows && isUnnamed ? "--used-in, from code that does not name it" : undefined;
}

/** The parts for the widgets of the toolkits that a program imports, or for all if none is known. */
function widgetParts(frameworks: readonly Framework[], toolkits: readonly string[] = []): string[] {
  const used = frameworksOf(toolkits).filter((each) => TOOLKITS[each].forWidgets);
  const isUsed = (framework: Framework): boolean =>
    used.length === 0 || used.some((each) => [each, TOOLKITS[each].buildsOn].includes(framework));
  return frameworks.filter(isUsed).flatMap((framework) => TOOLKITS[framework].forWidgets ?? []);
}
