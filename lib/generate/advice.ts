// Options that a run would probably be better with.
import { counted, grouped } from "../base/wording.ts";
import type { Size } from "../image.ts";
import { DEFAULT_THEME, DEFAULT_THEMES, type Naming } from "../resources/names.ts";
import type { Packing } from "../resources/packed.ts";
import type { PlannedFile } from "../resources/plan.ts";

/** No toolbar or menu shows an icon this large. */
const LARGE_SVG_SIDE = 128;

/** Advice for a large set in which a few names happen to start with `dark_` or `light_`. */
export function themeAdvice(files: readonly PlannedFile[], { themes }: Naming): string[] {
  // Whoever has named the themes has decided.
  if (themes !== DEFAULT_THEMES || files.length < 20) return [];
  const themed = files.filter(({ key, relativePath }) =>
    key.theme !== DEFAULT_THEME && !relativePath.toLowerCase().includes(`${key.theme}/`)
  );
  if (themed.length === 0 || themed.length > files.length / 10) return [];
  return [
    `only ${grouped(themed.length)} of ${
      counted(files.length, "file")
    } look like a theme's twin, ` +
    `such as ${themed[0].relativePath}; if they are none, add --themes none ` +
    "(or --themes dark,light if they are)",
  ];
}

/** Advice for a set of SVGs whose own size, such as 512, is only the grid that they were drawn on. */
export function svgAdvice(svgSizes: readonly Size[], { sizes, maxSize }: Packing): string[] {
  const sides = svgSizes.map(({ width, height }) => Math.max(width, height));
  const large = sides.filter((side) => side >= LARGE_SVG_SIDE).sort((a, b) => a - b);
  if (sizes || maxSize || large.length < 3 || large.length < sides.length / 2) return [];
  return [
    `${counted(large.length, "SVG")} are stored at their own size, about ` +
    `${
      large[large.length >> 1]
    } pixels; if they are icons, --sizes 24 makes the module far smaller`,
  ];
}
