import { OptionError } from "../base/errors.ts";
import type { Bitmap, Frame, Image } from "../image.ts";
import { checkImageSize } from "../base/limits.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Effect } from "./definition.ts";
import { type Checked, checkValue, type Parameter, type ParameterValue } from "./parameters.ts";
import { COLOR_EFFECTS } from "./table/color.ts";
import { FILTER_EFFECTS } from "./table/filter.ts";
import { GEOMETRY_EFFECTS } from "./table/geometry.ts";
import { TRANSPARENCY_EFFECTS } from "./table/transparency.ts";

const ROWS = [...GEOMETRY_EFFECTS, ...COLOR_EFFECTS, ...FILTER_EFFECTS, ...TRANSPARENCY_EFFECTS];

/** The name of an effect. */
export type EffectName = typeof ROWS[number]["name"];

/** Every effect, by category. Flags, menus, dialogs and the docs follow from this table. */
export const EFFECTS: readonly Effect<EffectName>[] = ROWS;

/** Values for an effect's parameters, by name. One that is left out takes its default. */
export type EffectParams = Readonly<Record<string, ParameterValue | undefined>>;

/** An effect with its values: plain data, which can be stored or sent to a worker. */
export interface EffectStep {
  name: EffectName;
  params?: EffectParams;
}

/**
 * Applies one effect, and gives a new bitmap. A wrong name or value is an {@link OptionError}.
 *
 * ```ts
 * import { createBitmap } from "../image.ts";
 *
 * const turned = applyEffect(createBitmap(3, 2), "rotate", { angle: 90 });
 * console.log(turned.width, turned.height); // 2 3
 * ```
 */
export function applyEffect(bitmap: Bitmap, name: EffectName, params?: EffectParams): Bitmap {
  const effect = findEffect(name);
  return effect.run(bitmap, checkParams(effect, params), bitmap);
}

/** Applies effects in turn to every frame. Delays, plays and the colour profile carry over. */
export function applyEffects(image: Image, steps: readonly EffectStep[]): Image {
  const apply = effectChain(steps);
  const frames = image.frames.map((frame) => {
    const result = apply(frame);
    checkImageSize(result.width, result.height, image.frames.length);
    return result;
  });
  return { ...image, width: frames[0].width, height: frames[0].height, frames };
}

/** A function that applies the effects to the frames of one image. Give it the first frame first. */
export function effectChain(steps: readonly EffectStep[]): (frame: Frame) => Frame {
  const plan = steps.map(({ name, params }) => {
    const effect = findEffect(name);
    return { effect, values: checkParams(effect, params) };
  });
  const firsts: Bitmap[] = [];
  return (frame) => {
    const { width, height, data } = plan.reduce<Bitmap>(
      (bitmap, { effect, values }, i) => effect.run(bitmap, values, firsts[i] ??= bitmap),
      frame,
    );
    return { width, height, data, delay: frame.delay };
  };
}

/** The table's row for a name, or an {@link OptionError} that suggests the nearest. */
export function findEffect(name: string): Effect<EffectName> {
  const effect = EFFECTS.find((each) => each.name === name);
  if (effect) return effect;
  const names = EFFECTS.map((each) => each.name);
  throw new OptionError(`there is no effect "${name}"${didYouMean(name, names)}`);
}

/** A checked value for each of an effect's parameters, or an {@link OptionError}. */
export function checkParams(
  { name, parameters }: Effect,
  params: EffectParams = {},
): Record<string, Checked<Parameter>> {
  const known = Object.keys(parameters);
  const unknown = Object.keys(params).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, known) || `; it takes ${known.join(", ") || "none"}`;
    throw new OptionError(`${name} has no parameter "${unknown}"${advice}`);
  }
  return Object.fromEntries(known.map((key) => [
    key,
    checkValue(parameters[key], params[key] ?? parameters[key].default, `${name}: ${key}`),
  ]));
}
