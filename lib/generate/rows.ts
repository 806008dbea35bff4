import type { ImageKey } from "../resources/names.ts";
import type { Packed } from "../resources/packed.ts";
import type { PlannedFile } from "../resources/plan.ts";
import type { ImageRow } from "../targets/target.ts";

/**
 * Gives the function that turns one of these files, packed, into a module's rows. A file such as
 * `logo@2x.svg` wins over the rendering that `logo.svg` brings.
 */
export function rowMaker(
  files: readonly PlannedFile[],
): (file: PlannedFile, packed: Packed) => ImageRow[] {
  const variantFiles = new Set(files.filter(({ key }) => key.variant).map(({ key }) => idOf(key)));
  return ({ key }, { renditions }) => {
    const { name, theme } = key;
    return renditions
      .filter(({ variant }) =>
        !variant || !key.variant && !variantFiles.has(idOf({ ...key, variant }))
      )
      .map(({ variant, format, width, height, bytes }) => (
        { name, theme, variant: variant || key.variant, format, width, height, bytes }
      ));
  };
}

function idOf({ name, theme, variant }: ImageKey): string {
  return `${theme}/${variant}/${name}`;
}
