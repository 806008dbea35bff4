import { openSvg, type Svg } from "../svg/render.ts";
import { applyEffects, checkParams, type EffectStep, findEffect } from "../effects/effects.ts";
import { centred } from "../effects/reframe.ts";
import { scaleSize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { scaledSize, type Sizing, trimmedSize } from "../effects/table/geometry.ts";
import { type Bitmap, type Image, sameSize, stillImage } from "../image.ts";

/** On the way to a smaller result, no drawing needs more pixels than this. */
const WORKING_PIXELS = 2048 * 2048;
/** Nor a longer side, which matters for one that is very long and low. */
const WORKING_SIDE = 65_536;

/** An SVG after its effects. */
export interface EditedSvg {
  image: Image;
  /** What the drawing lacks. */
  warnings: string[];
  /** The same picture drawn afresh in a square. Absent if the effects would then look different. */
  inSquare?(side: number): Promise<Bitmap>;
}

/**
 * Applies effects to an SVG. Where they resize it, it is drawn at the new size, and so stays sharp.
 *
 * @param iconSide The side of the square that it is to fit, unless an effect resizes it.
 */
export async function editSvg(
  source: Uint8Array,
  effects: readonly EffectStep[],
  iconSide?: number,
): Promise<EditedSvg> {
  const svg = await openSvg(source);
  const others = effects.filter((step) => !isResize(step));
  const params = { width: iconSide, height: iconSide, fit: "contain" };
  const fits = iconSide && others.length === effects.length;
  const image = await drawWith(svg, fits ? [{ name: "resize", params }, ...effects] : effects);

  const within = (side: number) => scaleSize(svg.size, side / longerSide(svg.size));
  const canRedraw = sameSize(within(longerSide(image)), image) &&
    !effects.some(({ params }) => params?.filter === "nearest") &&
    others.every((step) => isScaleFree(step) && !findEffect(step.name).changesSize);
  const inSquare = async (side: number) => {
    const [bitmap] = applyEffects(stillImage(await svg.draw(within(side))), others).frames;
    return centred(bitmap, { width: side, height: side });
  };
  return { image, warnings: svg.warnings, ...canRedraw && { inSquare } };
}

async function drawWith(svg: Svg, steps: readonly EffectStep[]): Promise<Image> {
  const index = steps.findIndex(isResize);
  if (index < 0) return drawScaled(svg, 1, steps);
  const [before, after] = [steps.slice(0, index), steps.slice(index + 1)];
  const values = checkParams(findEffect("resize"), steps[index].params);
  const sizing = values as unknown as Sizing;

  const working = Math.min(
    1,
    Math.sqrt(WORKING_PIXELS / (svg.size.width * svg.size.height)),
    WORKING_SIDE / longerSide(svg.size),
  );
  const trial = before.some(({ name }) => findEffect(name).changesSize)
    ? await drawScaled(svg, working, before)
    : undefined;
  const source = trial ? scaleSize(trial, 1 / working) : svg.size;
  const scaled = scaledSize(source, sizing);
  const needed = Math.min(
    Math.max(scaled.width / source.width, scaled.height / source.height),
    Math.max(WORKING_SIDE, 2 * longerSide(scaled)) / longerSide(source),
  );

  // Hard edges and effects that count in pixels are meant for the SVG's own size.
  const isFree = values.filter !== "nearest" && before.every(isScaleFree);
  const scale = isFree ? needed : Math.min(1, Math.max(working, needed));
  if (scale === 1) return drawScaled(svg, 1, steps);
  const trimmed = trimmedSize(sizing);
  const params = { ...trimmed ? { ...trimmed, fit: "cover" } : scaled, filter: values.filter };
  const drawn = trial && scale === working ? trial : await drawScaled(svg, scale, before);
  return applyEffects(drawn, [{ name: "resize", params }, ...after]);
}

/** Draws at a multiple of the own size, and applies the steps with their lengths multiplied too. */
async function drawScaled(svg: Svg, scale: number, steps: readonly EffectStep[]): Promise<Image> {
  const scaled = steps.map((step) => {
    if (scale === 1) return step;
    const params = { ...checkParams(findEffect(step.name), step.params) };
    for (const name of lengthsOf(step)) {
      const length = params[name] as number;
      params[name] = Math.sign(length) * Math.max(1, Math.round(Math.abs(length) * scale));
    }
    return { ...step, params };
  });
  return applyEffects(stillImage(await svg.draw(scaleSize(svg.size, scale))), scaled);
}

/** The names of the step's parameters that count in pixels. */
function lengthsOf({ name }: EffectStep): string[] {
  return Object.entries(findEffect(name).parameters)
    .filter(([, each]) => "unit" in each && each.unit === "px").map(([key]) => key);
}

function isScaleFree(step: EffectStep): boolean {
  return lengthsOf(step).length === 0;
}

function isResize({ name }: EffectStep): boolean {
  return name === "resize";
}
