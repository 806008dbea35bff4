import { overColor, readWords } from "../../effects/pixels.ts";
import { type Bitmap, hasTransparency, type Image } from "../../image.ts";
import { type Bytes, latin1 } from "../bytes.ts";
import { checkSides } from "../options.ts";
import { isGrey } from "../pixels.ts";
import { emptyBlocks, type Plane } from "./blocks.ts";
import { blockWriter } from "./dct.ts";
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
  const blocks = emptyBlocks(
    image,
    grey ? [luma] : [luma, { ...chroma, id: 2 }, { ...chroma, id: 3 }],
  );
  blocks.planes.forEach((plane, i) => fillPlane(plane, bitmap, MIXES[i], i > 0 && side === 2));
  const jfif = writeSegment(MARKER.jfif, latin1("JFIF\0"), [1, 1, 0, 0, 1, 0, 1, 0, 0]);
  return writeBlocks(blocks, [jfif, ...profileSegments(image.profile)]);
}

function fillPlane(plane: Plane, bitmap: Bitmap, mix: number[], halved: boolean): void {
  const { width, height } = bitmap;
  const pixels = readWords(bitmap);
  const [red, green, blue] = mix.map((share) => halved ? share / 4 : share);
  const centre = mix[3];
  const write = blockWriter(plane);
  const samples = new Float64Array(64);
  // Past the edge the last pixel repeats, which costs the fewest bits.
  const columns = Int32Array.from(
    { length: 16 * plane.grid.width },
    (_, x) => Math.min(x, width - 1),
  );
  const rows = Int32Array.from(
    { length: 16 * plane.grid.height },
    (_, y) => width * Math.min(y, height - 1),
  );
  const fillBlock = (left: number, top: number) => {
    for (let i = 0; i < 64; i++) {
      const x = left + (i & 7);
      const y = top + (i >> 3);
      // Red and blue are summed side by side in one number.
      let redBlue = 0;
      let greens = 0;
      for (let n = halved ? 3 : 0; n >= 0; n--) {
        const pixel = halved
          ? pixels[rows[2 * y + (n >> 1)] + columns[2 * x + (n & 1)]]
          : pixels[rows[y] + columns[x]];
        redBlue += pixel & 0xff00ff;
        greens += pixel >> 8 & 255;
      }
      samples[i] = red * (redBlue & 0xffff) + green * greens + blue * (redBlue >> 16) + centre;
    }
  };
  for (let block = 0; block < plane.last.length; block++) {
    fillBlock(8 * (block % plane.grid.width), 8 * Math.floor(block / plane.grid.width));
    write(samples, block);
  }
}
