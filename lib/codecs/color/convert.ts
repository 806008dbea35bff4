// From the colours of an ICC profile to sRGB, with the perceptual intent. What sRGB cannot show is clipped.
import { copyBitmap } from "../../effects/pixels.ts";
import type { Bitmap, Frame, Image } from "../../image.ts";
import { hasText, tagAt } from "../bytes.ts";
import { curvesStep, matrixStep, readLookup, type Step } from "./lookup.ts";
import { D50, invert, labToXyz, lightToSrgb, matrixOf, SRGB_XY, transpose } from "./spaces.ts";
import { clamp, readCurve, readFixed, readTags, tableCurve } from "./tags.ts";

const CHANNELS: Record<string, number> = { "GRAY": 1, "RGB ": 3, "CMYK": 4 };
const XYZ_TO_SRGB = invert(matrixOf(SRGB_XY));
/** Enough steps of light that none is a quarter of a level in sRGB. */
const LIGHT_STEPS = 1 << 14;
const SRGB_LEVELS = new Uint8ClampedArray(LIGHT_STEPS + 1)
  .map((_, i) => 255 * lightToSrgb(i / LIGHT_STEPS));
/** Up to 2 to this power of colours are remembered with their results. */
const CACHE_BITS = 16;

/** The image with its pixels in sRGB, and so without a profile. The source stays as it is. */
export function toSrgb(image: Image): Image {
  const { profile, ...rest } = image;
  return { ...rest, frames: image.frames.map(framesToSrgb(profile)) };
}

/** A function that gives a frame in sRGB. The source stays as it is. */
export function framesToSrgb(profile: Uint8Array | undefined): (frame: Frame) => Frame {
  const convert = srgbConverter(profile);
  return (frame) => convert ? { ...frame, ...convert(copyBitmap(frame)) } : frame;
}

/**
 * A function that converts a bitmap in place. Grey is read from red, and CMYK from all four channels,
 * with 0 for no ink; the fourth channel stays. There is none for a faulty profile, which viewers ignore.
 */
export function srgbConverter(profile?: Uint8Array): ((bitmap: Bitmap) => Bitmap) | undefined {
  const channels = profile && CHANNELS[tagAt(profile, 16)];
  if (!channels) return undefined;
  let steps: Step[];
  try {
    steps = [...stepsToXyz(profile, channels), matrixStep(XYZ_TO_SRGB)];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const color = new Float64Array(4);
  const keys = new Float64Array(1 << CACHE_BITS).fill(NaN);
  const results = new Uint8Array(3 << CACHE_BITS);
  return (bitmap) => {
    const { data } = bitmap;
    for (let at = 0; at < data.length; at += 4) {
      let key = 0;
      for (let c = 0; c < channels; c++) key = key << 8 | data[at + c];
      const slot = Math.imul(key, 0x9e3779b1) >>> 32 - CACHE_BITS;
      if (keys[slot] !== key) {
        keys[slot] = key;
        for (let c = 0; c < channels; c++) color[c] = data[at + c] / 255;
        for (const step of steps) step(color);
        for (let c = 0; c < 3; c++) {
          results[3 * slot + c] = SRGB_LEVELS[Math.round(clamp(color[c]) * LIGHT_STEPS)];
        }
      }
      for (let c = 0; c < 3; c++) data[at + c] = results[3 * slot + c];
    }
    return bitmap;
  };
}

function stepsToXyz(profile: Uint8Array, channels: number): Step[] {
  const tags = readTags(profile);
  const isLab = hasText(profile, 20, "Lab ");
  const table = tags.get("A2B0") ?? tags.get("A2B1");
  if (table) return withTrueBlack(readLookup(table, channels, isLab), channels);

  const tag = (name: string) => tags.get(name) ?? new Uint8Array();
  // A pixel has only these 256 values, and looking one up is faster than a power.
  const curveOf = (name: string) => {
    const { curve } = readCurve(tag(name));
    return tableCurve(new Float32Array(256).map((_, level) => curve(level / 255)));
  };
  if (channels === 1) {
    const curve = curveOf("kTRC");
    return [(color) => {
      const grey = curve(color[0]);
      color.set(isLab ? [100 * grey, 0, 0] : D50.map((white) => white * grey));
      if (isLab) labToXyz(color);
    }];
  }
  if (channels !== 3) throw new RangeError();
  const primaries = ["rXYZ", "gXYZ", "bXYZ"].flatMap((name) => readFixed(tag(name), 8, 3));
  return [curvesStep(["rTRC", "gTRC", "bTRC"].map(curveOf)), matrixStep(transpose(primaries))];
}

/** Black point compensation: the darkest that a device can show, such as all inks, becomes black. */
function withTrueBlack(steps: Step[], channels: number): Step[] {
  const darkest = new Float64Array(4).fill(channels === 4 ? 1 : 0);
  for (const step of steps) step(darkest);
  // As in Little CMS, nothing lighter than middle grey counts as black.
  const black = Math.min(clamp(darkest[1]), 0.184);
  return [
    ...steps,
    curvesStep(D50.map((white) => (value) => (value - black * white) / (1 - black))),
  ];
}
