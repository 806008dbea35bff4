import { renderSvg } from "../codecs/svg/render.ts";
import { applyEffects, checkParams, type EffectStep, findEffect } from "../effects/effects.ts";
import { scaleSize } from "../effects/resize.ts";
import { scaledSize, type Sizing, trimmedSize } from "../effects/table/geometry.ts";
import { type Image, stillImage } from "../image.ts";

/**
 * Applies effects to an SVG. Where they resize it, it is drawn at the new size, and so stays sharp.
 * That holds unless an earlier effect counts in pixels.
 */
export async function applyToSvg(svg: Uint8Array, steps: readonly EffectStep[]): Promise<Image> {
  const own = stillImage(await renderSvg(svg));
  const index = steps.findIndex((step) => !isScaleFree(step));
  if (steps[index]?.name !== "resize") return applyEffects(own, steps);
  const values = checkParams(findEffect("resize"), steps[index].params);
  if (values.filter === "nearest") return applyEffects(own, steps);

  const sizing = values as unknown as Sizing;
  const source = applyEffects(own, steps.slice(0, index));
  const scaled = scaledSize(source, sizing);
  const box = scaleSize(own, Math.max(scaled.width / source.width, scaled.height / source.height));
  // The new drawing has the right scale, so what is left is to stretch or trim it.
  const trimmed = trimmedSize(sizing);
  const params = trimmed ? { ...trimmed, fit: "cover" } : { ...scaled };
  const drawn = stillImage(await renderSvg(svg, box));
  return applyEffects(drawn, steps.with(index, { name: "resize", params }));
}

function isScaleFree({ name }: EffectStep): boolean {
  return Object.values(findEffect(name).parameters).every((each) =>
    !("unit" in each) || each.unit !== "px"
  );
}
