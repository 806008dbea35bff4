// Which code a module has.
import { quote } from "../quote.ts";
import { type Framework, FRAMEWORKS, type ModuleSettings } from "../target.ts";
import { fillTemplate } from "../template.ts";
import { frameworksOf } from "./icon_types.ts";
import { publicNames } from "./join.ts";
import api from "./parts/api.py" with { type: "text" };
import args from "./parts/arguments.py" with { type: "text" };
import files from "./parts/files.py" with { type: "text" };
import gallery from "./parts/gallery.py" with { type: "text" };
import icon from "./parts/icon.py" with { type: "text" };
import iconApi from "./parts/icon_api.py" with { type: "text" };
import imports from "./parts/imports.py" with { type: "text" };
import index from "./parts/index.py" with { type: "text" };
import lookup from "./parts/lookup.py" with { type: "text" };
import main from "./parts/main.py" with { type: "text" };
import oldForms from "./parts/old_forms.py" with { type: "text" };
import painted from "./parts/painted.py" with { type: "text" };
import paths from "./parts/paths.py" with { type: "text" };
import pixels from "./parts/pixels.py" with { type: "text" };
import place from "./parts/place.py" with { type: "text" };
import png from "./parts/png.py" with { type: "text" };
import pngPixels from "./parts/png_pixels.py" with { type: "text" };
import resample from "./parts/resample.py" with { type: "text" };
import slim from "./parts/slim.py" with { type: "text" };
import state from "./parts/state.py" with { type: "text" };
import toolkit from "./parts/toolkit.py" with { type: "text" };
import wearer from "./parts/wearer.py" with { type: "text" };
import windows from "./parts/windows.py" with { type: "text" };
import { TOOLKITS } from "./toolkits.ts";

/** The code of one module, with its settings filled in. */
export interface Form {
  /** The parts before the rows. */
  parts: string[];
  /** The last part. */
  ending: string;
  /** The packages whose types it may name, if the program's are known. */
  toolkits?: readonly string[];
}

/** The code for these settings. */
export function formOf(settings: ModuleSettings): Form {
  const leftOut = new Map(FRAMEWORKS.flatMap((framework) => {
    const flag = whyLeftOut(framework, settings);
    return flag ? [[framework, flag]] : [];
  }));
  const kept = (Object.keys(TOOLKITS) as Framework[]).filter((each) => !leftOut.has(each));
  const table = [...leftOut].map((pair) => pair.map(quote).join(": ")).join(", ");
  const parts = [
    fillTemplate(api, { "{framework}": settings.framework }),
    iconApi,
    files,
    state,
    args,
    imports,
    fillTemplate(index, {
      "True  # {prefix_themes}": settings.prefixThemes === false ? "False" : "True",
    }),
    paths,
    fillTemplate(lookup, {
      "[]  # {command}": `[${settings.command?.map(quote).join(", ") ?? ""}]`,
    }),
    png,
    resample,
    pixels,
    pngPixels,
    place,
    fillTemplate(toolkit, { "{}  # {left_out}": `{${table}}` }),
    painted,
    icon,
    wearer,
    windows,
    ...settings.slim ? [] : [oldForms, gallery],
    ...kept.flatMap((each) => TOOLKITS[each].parts),
    ...widgetParts(kept, settings.code?.imports),
  ];
  const toolkits = settings.code?.imports.filter((name) => name !== "PIL" || !leftOut.has("pil"));
  return { parts, ending: settings.slim ? slimEnding(parts) : main, toolkits };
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

function slimEnding(parts: readonly string[]): string {
  const names = publicNames(parts);
  const all = publicNames([oldForms, ...Object.values(TOOLKITS).flatMap(({ parts }) => parts)]);
  const leftOut = all.filter((name) => !names.includes(name));
  return fillTemplate(slim, { '"{left_out}",': leftOut.map(quote).join(", ") });
}
