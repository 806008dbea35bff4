import { type ImageKey, keyId } from "../resources/names.ts";
import type { Packed } from "../resources/packed.ts";
import type { Input } from "../resources/plan.ts";
import type { ImageRow } from "../targets/target.ts";

/**
 * Gives the function that turns one of these inputs, packed, into a module's rows. A file such as
 * `logo@2x.svg` wins over the rendering that `logo.svg` brings.
 */
export function rowMaker(
  inputs: readonly Input[],
): (input: Input, packed: Packed) => ImageRow[] {
  const variantFiles = new Set(
    inputs.filter(({ key }) => key.variant).map(({ key }) => keyId(key)),
  );
  const hasFile = (key: ImageKey, factor: number): boolean =>
    variantFiles.has(keyId({ ...key, variant: `@${factor}x` }));
  return ({ key }, { renditions, source }) =>
    renditions
      .filter(({ variant, width }) =>
        !variant || !key.variant && !hasFile(key, width / renditions[0].width)
      )
      .map(({ variant, format, width, height, bytes, ink }) => ({
        name: key.name,
        theme: key.theme,
        variant: variant || key.variant,
        format,
        width,
        height,
        bytes,
        ink,
        source: variant ? undefined : source,
      }));
}
