import { FORMATS } from "../codecs/formats.ts";
import { FAMILIES } from "./families.ts";
import { paletteOf } from "./palette.ts";
import type { Sample } from "./plan.ts";
import { randomFrom } from "./random.ts";
import { backdrop } from "./stage.ts";
import { element } from "./svg.ts";

/** A sample as an SVG document; an animation at a time from 0 up to 1. */
export function drawSample(sample: Sample, time: number): string {
  const { size, format, style } = sample;
  const palette = paletteOf(sample.hue, sample.theme);
  // A GIF's all-or-nothing transparency would leave ragged edges.
  const opaque = !FORMATS[format].alpha || format === "gif";
  const stage = { ...size, palette, style, opaque, time, random: randomFrom(sample.key) };
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      ...size,
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    },
    opaque ? backdrop(size, palette.background) : "",
    FAMILIES[sample.type].subjects[sample.subject].draw(stage),
  );
}
