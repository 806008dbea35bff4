import { overColor, readWords } from "../../effects/pixels.ts";
import { type Bitmap, hasTransparency, type Image } from "../../image.ts";
import { type Bytes, latin1 } from "../bytes.ts";
import { checkSides } from "../options.ts";
import { isGrey } from "../pixels.ts";
import { emptyBands, type Plane } from "./blocks.ts";
import { scalesFor, storeBlock } from "./dct.ts";
import { stepsForQuality } from "./quality.ts";
import { MARKER } from "./segments.ts";
import { profileSegments, writeBlocks, writeSegment } from "./write_blocks.ts";

interface Options {
  quality: number;
  /** Whether colour is kept for every pixel, not for every 2x2. */
  fullColor?: boolean;
}

/** How much red, green and blue go into Y, Cb and Cr, and what centres each on 0. */
const MIXES = [
  [0.299, 0.587, 0.114, -128],
  [-0.168736, -0.331264, 0.5, 0],
  [0.5, -0.418688, -0.081312, 0],
];

export function encode(image: Image, { quality, fullColor = quality >= 90 }: Options): Bytes {
  checkSides(image, 65_500, "JPEG");
  const [first] = image.frames;
  const bitmap = hasTransparency(first) ? overColor(first, [255, 255, 255], () => 1) : first;
  const grey = !image.profile && isGrey(bitmap);
  const side = grey || fullColor ? 1 : 2;
  const luma = { id: 1, across: side, down: side, steps: stepsForQuality(quality, "luma") };
  const chroma = { across: 1, down: 1, steps: stepsForQuality(quality, "chroma") };
  const components = grey ? [luma] : [luma, { ...chroma, id: 2 }, { ...chroma, id: 3 }];
  function* bands() {
    let top = 0;
    for (const band of emptyBands(image, components, 4)) {
      const data = bitmap.data.subarray(4 * top * band.width, 4 * (top + band.height) * band.width);
      band.planes.forEach((plane, i) =>
        fillPlane(plane, { ...band, data }, MIXES[i], i > 0 && side === 2)
      );
      top += band.height;
      yield band;
    }
  }
  const jfif = writeSegment(MARKER.jfif, latin1("JFIF\0"), [1, 1, 0, 0, 1, 0, 1, 0, 0]);
  return writeBlocks(bands(), [jfif, ...profileSegments(image.profile)]);
}

function fillPlane(plane: Plane, bitmap: Bitmap, mix: number[], halved: boolean): void {
  const { width, height } = bitmap;
  const pixels = readWords(bitmap);
  const side = halved ? 2 : 1;
  const [red, green, blue] = mix.map((share) => share / (side * side));
  const centre = mix[3];
  const scales = scalesFor(plane.steps);
  const samples = new Float64Array(64);
  for (let block = 0; block < plane.last.length; block++) {
    const left = 8 * side * (block % plane.grid.width);
    const top = 8 * side * Math.floor(block / plane.grid.width);
    // Past the edge the last pixel repeats, which costs the fewest bits.
    for (let i = 0, y = top; i < 64; y += side) {
      const row = width * Math.min(y, height - 1);
      const below = width * Math.min(y + 1, height - 1);
      for (let x = left, end = i + 8; i < end; i++, x += side) {
        const column = Math.min(x, width - 1);
        const a = pixels[row + column];
        // Red and blue are summed side by side in one number.
        let redBlue = a & 0xff00ff;
        let greens = a & 0xff00;
        if (halved) {
          const next = Math.min(x + 1, width - 1);
          const b = pixels[row + next];
          const c = pixels[below + column];
          const d = pixels[below + next];
          redBlue += (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
          greens += (b & 0xff00) + (c & 0xff00) + (d & 0xff00);
        }
        samples[i] = red * (redBlue & 0xffff) + green * (greens >> 8) + blue * (redBlue >> 16) +
          centre;
      }
    }
    storeBlock(samples, scales, plane, block);
  }
}
