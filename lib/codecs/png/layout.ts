import { type Bitmap, hasTransparency } from "../../image.ts";
import { exactPalette, indexPixels, isGrey } from "../pixels.ts";
import { writeChunk } from "./chunks.ts";

/** One way to store pixels in a PNG. */
export interface Layout {
  colorType: number;
  depth: number;
  channels: number;
  /** The palette, if it needs one. */
  chunks: Uint8Array[];
  /** A bitmap's rows, unfiltered. */
  pack(bitmap: Bitmap): Uint8Array | Uint8ClampedArray;
}

/** What decides the layout. */
export interface Survey {
  grey: boolean;
  alpha: boolean;
  /** Absent if there are over 256. */
  colors?: Map<number, number>;
}

/** The survey of no frames. A profile for RGB rules out grey. */
export function startSurvey(profile: Uint8Array | undefined): Survey {
  return { grey: !profile, alpha: false, colors: new Map() };
}

/** The survey with one more frame. */
export function surveyFrame({ grey, alpha, colors }: Survey, frame: Bitmap): Survey {
  return {
    grey: grey && isGrey(frame),
    alpha: alpha || hasTransparency(frame),
    colors: colors && exactPalette([frame], colors),
  };
}

/** The layouts that hold the frames without loss, the narrowest first. */
export function layoutsFor(survey: Survey): Layout[] {
  const direct = directLayout(survey);
  const { colors } = survey;
  if (!colors) return [direct];
  // With the opaque colours last, the list of alphas can end before them.
  const indexed = paletteLayout([...colors.keys()].sort((a, b) => a - b));
  return indexed.depth < 8 * direct.channels ? [indexed, direct] : [direct, indexed];
}

export function directLayout({ grey, alpha }: Survey): Layout {
  const sources = [...grey ? [0] : [0, 1, 2], ...alpha ? [3] : []];
  const channels = sources.length;
  return {
    colorType: (grey ? 0 : 2) | (alpha ? 4 : 0),
    depth: 8,
    channels,
    chunks: [],
    pack({ data }) {
      if (channels === 4) return data;
      const rows = new Uint8Array(data.length / 4 * channels);
      sources.forEach((source, channel) => {
        for (let i = source, at = channel; i < data.length; i += 4, at += channels) {
          rows[at] = data[i];
        }
      });
      return rows;
    },
  };
}

/** @param palette The index of each colour in the pixels; by default its place among `colors`. */
export function paletteLayout(
  colors: number[],
  palette: Map<number, number> = new Map(colors.map((color, index) => [color, index])),
): Layout {
  const translucent = colors.findLastIndex((color) => color >>> 24 < 255) + 1;
  const alphas = colors.slice(0, translucent).map((color) => color >>> 24);
  const depth = [1, 2, 4, 8].find((bits) => colors.length <= 1 << bits)!;
  return {
    colorType: 3,
    depth,
    channels: 1,
    chunks: [
      writeChunk("PLTE", colors.flatMap((color) => [color, color >> 8, color >> 16])),
      ...alphas.length ? [writeChunk("tRNS", alphas)] : [],
    ],
    pack(bitmap) {
      const { width, height } = bitmap;
      const indexes = indexPixels(bitmap, palette);
      if (depth === 8) return indexes;
      const stride = Math.ceil(width * depth / 8);
      const rows = new Uint8Array(stride * height);
      for (let y = 0, i = 0; y < height; y++) {
        for (let bit = 0; bit < width * depth; bit += depth) {
          rows[y * stride + (bit >> 3)] |= indexes[i++] << (8 - depth - (bit & 7));
        }
      }
      return rows;
    },
  };
}
