import { createBitmap, type Image, stillImage } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { inkToLight } from "../color/inks.ts";
import { packedSample } from "../pixels.ts";
import { type PnmHeader, readPnmHeader, Words } from "./header.ts";

export function decode(bytes: Uint8Array): Image {
  const header = readPnmHeader(bytes);
  const { width, height, samples, colorSamples, maximum } = header;
  const next = sampleReader(header);
  const bitmap = createBitmap(width, height);
  const { data } = bitmap;
  const pixel = new Uint8ClampedArray(samples);
  for (let at = 0; at < data.length; at += 4) {
    for (let i = 0; i < samples; i++) {
      const value = next();
      if (value > maximum) throw damaged("PNM", `a sample is above its maximum of ${maximum}`);
      pixel[i] = value * 255 / maximum;
    }
    for (let c = 0; c < 3; c++) {
      data[at + c] = colorSamples === 4 ? inkToLight(pixel[c], pixel[3]) : pixel[c % colorSamples];
    }
    data[at + 3] = samples > colorSamples ? pixel[colorSamples] : 255;
  }
  return stillImage(bitmap);
}

/** Gives one sample after another. A PBM's 1 means black, and so is given as 0. */
function sampleReader({ bytes, kind, width, maximum, start }: PnmHeader): () => number {
  const words = new Words(bytes, start);
  if (kind === 1) return () => words.number(1) ^ 1;
  if (kind <= 3) return () => words.number();
  const data = bytes.subarray(start);
  let at = 0;
  if (kind === 4) {
    const rowBits = 8 * Math.ceil(width / 8);
    return () => {
      if (at % rowBits === width) at += rowBits - width;
      return packedSample(data, at++, 1) ^ 1;
    };
  }
  return maximum > 255 ? () => data[at++] << 8 | data[at++] : () => data[at++];
}
