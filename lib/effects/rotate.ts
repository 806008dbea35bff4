import { type Bitmap, createBitmap, type Size } from "../image.ts";
import { rotateQuarters } from "./orient.ts";
import { centred } from "./reframe.ts";

/** Writes the source's colour at (x, y), where whole numbers are pixel centres, into `out`. */
type Sampler = (source: Bitmap, x: number, y: number, out: Uint8ClampedArray, at: number) => void;

/** Turns a bitmap clockwise about its centre. Corners that open up are transparent. */
export function rotate(
  bitmap: Bitmap,
  degrees: number,
  { expand, smooth }: { expand: boolean; smooth: boolean },
): Bitmap {
  if (degrees % 90 === 0) {
    const turned = rotateQuarters(bitmap, degrees / 90);
    return expand ? turned : centred(turned, bitmap);
  }
  const { cos, sin } = direction(degrees);
  const { width, height } = expand ? rotatedSize(bitmap, degrees) : bitmap;
  const result = createBitmap(width, height);
  const sample = smooth ? sampleCubic : sampleNearest;
  for (let y = 0; y < height; y++) {
    const down = y - (height - 1) / 2;
    for (let x = 0; x < width; x++) {
      const across = x - (width - 1) / 2;
      const fromX = (bitmap.width - 1) / 2 + across * cos + down * sin;
      const fromY = (bitmap.height - 1) / 2 - across * sin + down * cos;
      if (fromX <= -1 || fromY <= -1 || fromX >= bitmap.width || fromY >= bitmap.height) continue;
      sample(bitmap, fromX, fromY, result.data, (y * width + x) * 4);
    }
  }
  return result;
}

/** Single precision hides that engines differ in the last bit of sin and cos. */
export function direction(degrees: number): { cos: number; sin: number } {
  const radians = degrees * Math.PI / 180;
  return { cos: Math.fround(Math.cos(radians)), sin: Math.fround(Math.sin(radians)) };
}

function rotatedSize({ width, height }: Size, degrees: number): Size {
  const { cos, sin } = direction(degrees);
  return {
    width: Math.ceil(Math.abs(width * cos) + Math.abs(height * sin)),
    height: Math.ceil(Math.abs(width * sin) + Math.abs(height * cos)),
  };
}

const sampleNearest: Sampler = ({ width, height, data }, x, y, out, at) => {
  const column = Math.round(x), row = Math.round(y);
  if (column < 0 || row < 0 || column >= width || row >= height) return;
  for (let c = 0; c < 4; c++) out[at + c] = data[(row * width + column) * 4 + c];
};

const columnWeights = new Float64Array(4);
const rowWeights = new Float64Array(4);

const sampleCubic: Sampler = ({ width, height, data }, x, y, out, at) => {
  const left = Math.floor(x) - 1, top = Math.floor(y) - 1;
  catmullRom(x - left - 1, columnWeights);
  catmullRom(y - top - 1, rowWeights);
  const firstColumn = Math.max(0, -left), columns = Math.min(4, width - left);
  let red = 0, green = 0, blue = 0, alpha = 0;
  for (let j = Math.max(0, -top); j < 4 && top + j < height; j++) {
    let from = ((top + j) * width + left + firstColumn) * 4;
    for (let i = firstColumn; i < columns; i++, from += 4) {
      const weight = columnWeights[i] * rowWeights[j] * data[from + 3];
      red += data[from] * weight;
      green += data[from + 1] * weight;
      blue += data[from + 2] * weight;
      alpha += weight;
    }
  }
  if (alpha <= 0.5) return;
  out[at] = red / alpha;
  out[at + 1] = green / alpha;
  out[at + 2] = blue / alpha;
  out[at + 3] = alpha;
};

/** The weights of four pixels for a point that lies `t` of the way from the second to the third. */
function catmullRom(t: number, weights: Float64Array): void {
  weights[0] = ((-0.5 * t + 1) * t - 0.5) * t;
  weights[1] = (1.5 * t - 2.5) * t * t + 1;
  weights[2] = ((-1.5 * t + 2) * t + 0.5) * t;
  weights[3] = (0.5 * t - 0.5) * t * t;
}
