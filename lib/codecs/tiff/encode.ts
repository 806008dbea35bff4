import { hasTransparency, type Image } from "../../image.ts";
import { type Bytes, concat, latin1, littleEndian } from "../bytes.ts";
import { deflate } from "../deflate.ts";
import { directLayout } from "../png/layout.ts";
import { TAG } from "./directory.ts";
import { COMPRESSION, PHOTOMETRIC } from "./page.ts";

const [SHORT, LONG, RATIONAL, BYTES] = [3, 4, 5, 7];
const STRAIGHT_ALPHA = 2;
const DIFFERENCES = 2;

type Field = [tag: number, type: number, values: ArrayLike<number>];

/** Writes 8-bit RGB or RGBA as one strip, packed with Deflate. */
export function encode({ width, height, frames: [bitmap], profile }: Image): Bytes {
  const alpha = hasTransparency(bitmap);
  const { channels, pack } = directLayout({ grey: false, alpha });
  const samples = pack(bitmap);
  const differences = new Uint8Array(samples);
  for (let start = 0; start < samples.length; start += width * channels) {
    for (let i = start + channels; i < start + width * channels; i++) {
      differences[i] -= samples[i - channels];
    }
  }
  const strip = deflate(differences);
  const fields: Field[] = [
    [TAG.width, LONG, [width]],
    [TAG.height, LONG, [height]],
    [TAG.bitsPerSample, SHORT, Array(channels).fill(8)],
    [TAG.compression, SHORT, [COMPRESSION.deflate]],
    [TAG.photometric, SHORT, [PHOTOMETRIC.rgb]],
    [TAG.stripOffsets, LONG, [8]],
    [TAG.samplesPerPixel, SHORT, [channels]],
    [TAG.rowsPerStrip, LONG, [height]],
    [TAG.stripByteCounts, LONG, [strip.length]],
    [TAG.xResolution, RATIONAL, [96, 1]],
    [TAG.yResolution, RATIONAL, [96, 1]],
    [TAG.predictor, SHORT, [DIFFERENCES]],
  ];
  if (alpha) fields.push([TAG.extraSamples, SHORT, [STRAIGHT_ALPHA]]);
  if (profile) fields.push([TAG.profile, BYTES, profile]);
  const filling = strip.length & 1 ? [0] : [];
  const start = 8 + strip.length + filling.length;
  return concat([
    latin1("II*\0"),
    littleEndian("4", start),
    strip,
    filling,
    writeDirectory(fields, start),
  ]);
}

function writeDirectory(fields: Field[], start: number): Bytes {
  const outside: ArrayLike<number>[] = [];
  let end = start + 2 + 12 * fields.length + 4;
  const entries = fields.map(([tag, type, values]) => {
    const data = type === BYTES
      ? values
      : Array.from(values).flatMap((value) => littleEndian(type === SHORT ? "2" : "4", value));
    const head = littleEndian("224", tag, type, type === RATIONAL ? 1 : values.length);
    if (data.length <= 4) return concat([head, data, new Uint8Array(4 - data.length)]);
    outside.push(data);
    end += data.length;
    return concat([head, littleEndian("4", end - data.length)]);
  });
  return concat([littleEndian("2", fields.length), ...entries, [0, 0, 0, 0], ...outside]);
}
