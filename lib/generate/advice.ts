// Options that a run would probably be better with.
import { optionText } from "../base/option_text.ts";
import { counted, formatBytes, grouped, listed } from "../base/wording.ts";
import type { Size } from "../image.ts";
import { globsFor, kindOf } from "../resources/file_kinds.ts";
import { DEFAULT_THEME, DEFAULT_THEMES } from "../resources/names.ts";
import type { StoredFormat } from "../resources/packed.ts";
import type { PlannedFile, PlannedOther } from "../resources/plan.ts";
import { frameworksOf, mainFramework } from "../targets/python/icon_types.ts";
import type { ToolkitsOfCode } from "../targets/target.ts";
import type { ResolvedOptions } from "./options.ts";

/** No toolbar or menu shows an icon this large. */
const LARGE_SVG_SIDE = 128;
/** Python reads all of a module at each import, which a file of this size makes slow. */
const LARGE_FILE_BYTES = 5_000_000;

/** Advice for a large set in which a few names happen to start with `dark_` or `light_`. */
export function themeAdvice(
  files: readonly PlannedFile[],
  { naming: { themes }, style }: Pick<ResolvedOptions, "naming" | "style">,
): string[] {
  // Whoever has named the themes has decided.
  if (themes !== DEFAULT_THEMES || files.length < 20) return [];
  const themed = files.filter(({ key, relativePath }) =>
    key.theme !== DEFAULT_THEME && !relativePath.toLowerCase().includes(`${key.theme}/`)
  );
  if (themed.length === 0 || themed.length > files.length / 10) return [];
  return [
    `only ${grouped(themed.length)} of ${
      counted(files.length, "file")
    } look like the dark or light version of another file, ` +
    `such as ${themed[0].relativePath}; if they are not, add ${
      optionText(style, "themes", "none")
    } ` +
    `(or ${optionText(style, "themes", "dark,light")} if they are)`,
  ];
}

/** Advice for a set of SVGs whose own size, such as 512, is only the grid that they were drawn on. */
export function svgAdvice(
  svgSizes: readonly Size[],
  { packing: { sizes, maxSize }, style }: ResolvedOptions,
): string[] {
  const sides = svgSizes.map(({ width, height }) => Math.max(width, height));
  const large = sides.filter((side) => side >= LARGE_SVG_SIDE).sort((a, b) => a - b);
  if (sizes || maxSize || large.length < 3 || large.length < sides.length / 2) return [];
  return [
    `${counted(large.length, "SVG")} are stored at their own size, about ` +
    `${large[large.length >> 1]} pixels; if they are icons, ${
      optionText(style, "sizes", "24")
    } makes the module far smaller`,
  ];
}

/** Advice on sounds, fonts and style sheets that are not in the module, and on large files that are. */
export function filesAdvice(
  passedOver: readonly PlannedOther[],
  storedSizes: readonly number[],
  { scan, language, isPackage, style }: ResolvedOptions,
): string[] {
  const largest = storedSizes.reduce((a, b) => Math.max(a, b), 0);
  if (largest >= LARGE_FILE_BYTES && language === ".py" && !isPackage) {
    return [
      `a file of ${formatBytes(largest)} is read at each import; a package, as in ` +
      `${optionText(style, "output", "assets/")}, reads it only when it is asked for`,
    ];
  }
  const names = scan.files ? [] : passedOver.map(({ name }) => name).filter(kindOf);
  const kinds = names.map((name) => kindOf(name)!);
  const counts = [...new Set(kinds)].sort().map((kind) =>
    counted(kinds.filter((each) => each === kind).length, kind)
  );
  if (names.length === 0) return [];
  return [
    `left out ${listed(counts)}; ${optionText(style, "files", globsFor(names))} embeds such files`,
  ];
}

/** Advice for code that imports another toolkit than the module's own. */
export function frameworkAdvice(
  toolkits: ToolkitsOfCode | undefined,
  { language, module: { framework }, style }: ResolvedOptions,
): string[] {
  const imports = toolkits?.imports ?? [];
  const main = mainFramework(imports);
  // CustomTkinter's programs import tkinter too, but their widgets take no PhotoImage.
  const fits = main === "customtkinter" && framework === "tkinter"
    ? false
    : frameworksOf(imports).includes(framework);
  if (language !== ".py" || !main || fits || framework === "pil") return [];
  const name = imports.find((each) => frameworksOf([each]).includes(main));
  return [
    `the code imports ${name}, but the images are for ${framework}; add ${
      optionText(style, "framework", main)
    }`,
  ];
}

/** Advice on formats that a module without Pillow cannot show. */
export function pillowAdvice(
  formats: ReadonlySet<StoredFormat>,
  { module: { framework, pillow }, style }: ResolvedOptions,
): string[] {
  const unread = [
    formats.has("jpg") && framework === "tkinter" && "JPEG",
    formats.has("webp") && "WebP",
  ].filter(Boolean);
  if (pillow || unread.length === 0) return [];
  return [
    `${framework} cannot show ${unread.join(" or ")} without Pillow; add ${
      optionText(style, "convert", "png")
    }`,
  ];
}
