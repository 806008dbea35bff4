import {
  checkParams,
  type EffectName,
  type EffectParams,
  type EffectStep,
  findEffect,
} from "../../lib/effects/effects.ts";
import { parseEffect } from "../../lib/effects/parse.ts";
import { OptionError } from "../../lib/base/errors.ts";
import { readOption } from "../../lib/base/values.ts";
import { type FlagValues, longName } from "../command.ts";
import type { FLAGS } from "./process.ts";

type Values = FlagValues<typeof FLAGS>;

/** The effects that the flags ask for: first the original's, in its fixed order, then `--effect`. */
export function stepsOf(flags: Values): EffectStep[] {
  if (flags.preserveAspect && !flags.resize) {
    throw new OptionError("--preserve-aspect needs --resize");
  }
  if (flags.tintIntensity && flags.tintColor === undefined) {
    throw new OptionError("--tint-intensity needs --tint-color");
  }
  const step = (key: keyof Values, name: EffectName, params: EffectParams): EffectStep[] => {
    if (flags[key] === undefined) return [];
    return [{
      name,
      params: readOption(longName(key), () => checkParams(findEffect(name), params)),
    }];
  };
  const [tint] = step("tintIntensity", "tint", { intensity: flags.tintIntensity });
  return [
    ...step("grayscale", "grayscale", {}),
    ...step("rotate", "rotate", { angle: (flags.rotate ?? 0) % 360 }),
    ...step("transparency", "opacity", { factor: flags.transparency }),
    ...step("resize", "resize", {
      ...flags.resize,
      fit: flags.preserveAspect ? "contain" : "stretch",
    }),
    ...step("contrast", "contrast", { factor: flags.contrast }),
    ...step("saturation", "saturation", { factor: flags.saturation }),
    ...step("brightness", "brightness", { factor: flags.brightness }),
    ...step("blur", "blur", { radius: flags.blur }),
    ...step("tintColor", "tint", { ...tint?.params, color: flags.tintColor }),
    ...(flags.effect ?? []).map((text) => readOption("--effect", () => parseEffect(text))),
  ];
}
