import { DEFAULT_THEME, type ImageKey, keyId } from "../resources/names.ts";
import type { Packed, Rendition } from "../resources/packed.ts";
import type { Input } from "../resources/plan.ts";
import type { ImageRow } from "../targets/target.ts";

/**
 * Gives the function that turns one of these inputs, packed, into a module's rows. A file such as
 * `logo@2x.svg` or `dark_logo.svg` wins over the picture that `logo.svg` brings.
 */
export function rowMaker(inputs: readonly Input[]): (input: Input, packed: Packed) => ImageRow[] {
  const variantFiles = new Set(
    inputs.filter(({ key }) => key.variant).map(({ key }) => keyId(key)),
  );
  const hasFile = (key: ImageKey, factor: number): boolean =>
    variantFiles.has(keyId({ ...key, variant: `@${factor}x` }));
  const rowsOf = (key: ImageKey, renditions: Rendition[], source?: string): ImageRow[] =>
    renditions
      .filter(({ variant, width }) =>
        !variant || !key.variant && !hasFile(key, width / renditions[0].width)
      )
      .map((rendition) => ({
        ...rendition,
        name: key.name,
        theme: key.theme,
        variant: rendition.variant || key.variant,
        source: rendition.variant ? undefined : source,
      }));
  const takesOwnTwin = ownTwinRule(inputs);

  return ({ key }, { renditions, darkTwin, source }) => {
    const rows = rowsOf(key, renditions, source);
    if (!darkTwin || !takesOwnTwin(key)) return rows;
    return [...rowsOf({ ...key, theme: "dark" }, darkTwin, source), ...rows];
  };
}

/** Gives the test of whether an SVG's own dark scheme becomes its twin: it does if no file is that. */
export function ownTwinRule(inputs: readonly Input[]): (key: ImageKey) => boolean {
  let twinned: Set<string> | undefined;
  return ({ name, theme, variant }) => {
    twinned ??= new Set(inputs.flatMap(({ key }) => {
      const unsuffixed = key.name.replace(/[_-]dark(?=\.[^./]+$)/i, "");
      return key.theme === "dark" || unsuffixed !== key.name ? [key.name, unsuffixed] : [];
    }));
    return theme === DEFAULT_THEME && variant === "" && !twinned.has(name);
  };
}
