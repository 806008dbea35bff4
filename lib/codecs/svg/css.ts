const STYLES_AND_TAGS = /<(?:[\w.-]+:)?style\b.*?<\/|<[^<>]+>/gs;
/** With at most one level of brackets in its fallback, as in `var(--ink, rgb(0, 0, 0))`. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*((?:[^()]|\([^()]*\))*))?\)/g;
/** How deep variables may refer to others. */
const MAX_DEPTH = 3;

/**
 * Rewrites the colours that design tools export today in the older CSS that the renderer knows.
 * It would paint them black.
 */
export function withPlainCss(svg: string): string {
  // The first definition is the plain one; later ones tend to be for dark mode or hovering.
  const definitions = new Map(
    [...svg.matchAll(/(?<![\w-])(--[\w-]+)\s*:\s*([^;}"'<>]{1,100})/g)]
      .map(([, name, value]) => [name, value.trim()] as const).reverse(),
  );
  const hasMarkers = /<([\w.-]+:)?marker\b/.test(svg);
  return svg.replace(STYLES_AND_TAGS, (css) => {
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      css = css.replace(
        VARIABLE,
        (_, name, fallback) => definitions.get(name) ?? fallback ?? "inherit",
      );
    }
    // The renderer skips a path with no fill and no stroke, and its markers with it.
    if (hasMarkers) {
      css = css.replace(/(?<![\w-])(fill\s*(?::|=\s*["'])\s*)none\b/g, "$1transparent");
    }
    return css
      .replace(/(?<=[:"'\s])currentcolor\b/gi, "currentColor")
      .replace(/\b(rgb|hsl)a?\(([^(),]+)\)/g, withCommas)
      // A wide-gamut colour comes after a plain one for readers like this.
      .replace(/(?<![\w-])[a-z-]+\s*:\s*(?:color|(?:ok)?l(?:ab|ch))\([^()]*\);?/g, "");
  });
}

function withCommas(_: string, model: string, values: string): string {
  const [a, b, c, alpha = "1"] = values.replace("deg", "").trim().split(/[\s/]+/);
  return `${model}a(${a},${b},${c},${parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1)})`;
}
