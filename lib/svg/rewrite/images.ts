import { toBase64 } from "../../base/bytes.ts";
import { ImageError } from "../../base/errors.ts";
import { resize, scaleSize } from "../../effects/resize.ts";
import { longerSide } from "../../effects/square.ts";
import { type Bitmap, type Size, stillImage } from "../../image.ts";
import { toSrgb } from "../../codecs/color/convert.ts";
import { CODECS } from "../../codecs/codecs.ts";
import { detectFormat } from "../../codecs/detect.ts";
import { encodeImage } from "../../codecs/encode.ts";
import { viewBoxOf } from "../css/numbers.ts";
import type { Document } from "../document.ts";
import type { Late, OpenNested } from "../drawing.ts";
import { boundsOf, lengthOf, matrixOf, viewMatrix } from "../geometry.ts";
import { type Matrix, multiply, parseMatrix } from "../matrix.ts";
import { closest, type Element, inherited } from "../tree.ts";

/** An embedded image, which can be had at a multiple of its own size. */
interface Picture {
  size: Size;
  addressAt(scale: number): Promise<string>;
}

/** The longest side that an SVG within an SVG is drawn at. */
const MAX_NESTED_SIDE = 4096;
const PERCENT = 0x25;

/**
 * Reads each embedded image with our own codecs. The renderer gets it as a PNG near the size at
 * which it shows, as it reads few formats and skips pixels when it shrinks.
 *
 * @returns The `href` of each image that can be drawn.
 */
export async function embedImages(
  images: Element[],
  drawn: Element[],
  document: Document,
  open: OpenNested,
): Promise<Map<Element, Late>> {
  const pictures = new Map<string, Picture | undefined>();
  const addresses = new Map<Element, Late>();
  for (const image of images) {
    const href = image.attributes.get("href")?.trim() ?? "";
    if (/^(#|$)/.test(href)) continue;
    if (!pictures.has(href)) pictures.set(href, await readPicture(href, document, open));
    const picture = pictures.get(href);
    if (!picture) continue;
    const scale = image.name === "image" ? shownScale(image, picture.size, drawn, document) : NaN;
    addresses.set(image, (drawing) => picture.addressAt(scale * drawing.scale || 1));
  }
  return addresses;
}

async function readPicture(
  href: string,
  document: Document,
  open: OpenNested,
): Promise<Picture | undefined> {
  if (!/^data:/i.test(href)) return void document.warnOfLink(href);
  try {
    const bytes = dataOf(href);
    const format = detectFormat(bytes);
    if (format === "svg") {
      const { size, warnings, draw } = await open(bytes);
      for (const warning of warnings) document.warnings.add(warning);
      const largest = MAX_NESTED_SIDE / longerSide(size);
      return inSteps(size, largest, (scale) => draw(scaleSize(size, scale)));
    }
    const [bitmap] = toSrgb(await (await CODECS[format].decoder()).decode(bytes)).frames;
    return inSteps(bitmap, 1, (scale) => {
      const { width, height } = scaleSize(bitmap, scale);
      return scale === 1 ? bitmap : resize(bitmap, width, height);
    });
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
    document.warnings.add(`an embedded image is left out (${error.message})`);
  }
}

/** A picture that is made at powers of two, each of them once. */
function inSteps(
  size: Size,
  largest: number,
  make: (scale: number) => Bitmap | Promise<Bitmap>,
): Picture {
  const made = new Map<number, string>();
  return {
    size,
    async addressAt(wanted) {
      const scale = Math.min(largest, 2 ** Math.ceil(Math.log2(wanted) - 1e-6));
      if (!made.has(scale)) {
        const png = await encodeImage(stillImage(await make(scale)), "png");
        made.set(scale, `data:image/png;base64,${toBase64(png)}`);
      }
      return made.get(scale)!;
    },
  };
}

/** The bytes of a `data:` address, whatever type it claims. */
function dataOf(href: string): Uint8Array {
  const comma = href.indexOf(",");
  const bytes = new TextEncoder().encode(href.slice(comma + 1));
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const hex = bytes[i] === PERCENT ? String.fromCharCode(bytes[i + 1], bytes[i + 2]) : "";
    const isEscape = hex !== "" && /^[\da-f]{2}$/i.test(hex);
    bytes[length++] = isEscape ? parseInt(hex, 16) : bytes[i];
    if (isEscape) i += 2;
  }
  const data = bytes.subarray(0, length);
  return /;\s*base64\s*$/i.test(href.slice(0, comma)) ? fromBase64(data) : data;
}

function fromBase64(data: Uint8Array): Uint8Array {
  let text: string;
  try {
    text = atob(new TextDecoder().decode(data).replace(/[\s=]+/g, ""));
  } catch (cause) {
    throw new ImageError("its base64 text is damaged", { cause });
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * How many of the picture's pixels one of the image's covers, or NaN to keep them all. It also fills
 * in a missing width or height, which the renderer needs.
 */
function shownScale(image: Element, own: Size, drawn: Element[], document: Document): number {
  const [width, height] = (["width", "height"] as const).map((side) =>
    image.attributes.has(side) ? lengthOf(image, side, side) / own[side] : undefined
  );
  const [across, down] = [width ?? height ?? 1, height ?? width ?? 1];
  image.attributes.set("width", String(across * own.width));
  image.attributes.set("height", String(down * own.height));
  if (inherited(image, "image-rendering") === "optimizeSpeed") return NaN;

  const fit = image.attributes.get("preserveAspectRatio") ?? "";
  const fitted = (/none|slice/.test(fit) ? Math.max : Math.min)(across, down);
  const host = closest(image, ({ name }) => /^(pattern|mask|marker)$/.test(name));
  const inner = matrixOf(image, host);
  const users = drawn.filter((each) =>
    host && /^(path|rect|circle|ellipse|polygon|polyline|text|g|use|image)$/.test(each.name) &&
    [inherited(each, "fill"), inherited(each, "stroke"), each.attributes.get("mask")]
      .some((link) => document.find(link) === host)
  );
  const matrices = host
    ? users.map((user) => multiply(matrixOf(user), contentMatrix(host, user), inner))
    : [inner];
  if (matrices.length === 0) return NaN;
  return fitted *
    matrices.reduce((most, [a, b, c, d]) => Math.max(most, Math.hypot(a, b), Math.hypot(c, d)), 0);
}

/** The scaling from the content of a pattern or mask to the element that uses it. */
function contentMatrix(host: Element, user: Element): Matrix {
  const { attributes, name } = host;
  const own = parseMatrix(attributes.get("patternTransform"));
  const box = boundsOf(user);
  if (viewBoxOf(host)) {
    const side = (key: "width" | "height") => {
      if (attributes.get("patternUnits") === "userSpaceOnUse") return lengthOf(host, key, key);
      const share = attributes.get(key) ?? "0";
      return parseFloat(share) / (share.endsWith("%") ? 100 : 1) * box[key];
    };
    return multiply(own, viewMatrix(host, { width: side("width"), height: side("height") }));
  }
  const isRelative = attributes.get(`${name}ContentUnits`) === "objectBoundingBox";
  return isRelative ? multiply(own, [box.width, 0, 0, box.height, 0, 0]) : own;
}
