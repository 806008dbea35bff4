import { checkImageSize } from "../../base/limits.ts";
import { createBitmap, type Image, stillImage } from "../../image.ts";
import { cutShort, damaged } from "../bytes.ts";
import { COMMENT, sourceText } from "../c_source.ts";

/** A set bit is black and the others are white, as in Qt, GTK and ImageMagick. */
export function decode(bytes: Uint8Array): Image {
  const text = sourceText(bytes).replace(COMMENT, " ");
  const [width, height] = ["width", "height"].map((name) =>
    Number(new RegExp(`#\\s*define\\s+\\S*${name}\\s+(\\w+)`).exec(text)?.[1])
  );
  if (!(width > 0 && height > 0)) throw damaged("XBM", "it does not define its width and height");
  checkImageSize(width, height);
  const array = /bits\s*\[\w*\][\w\s]*=\s*\{([^}]*)\}/.exec(text);
  if (!array) throw cutShort("XBM");

  // The form of X10 has 16 bits a number.
  const bits = /\bshort\s/.test(text.slice(0, array.index)) ? 16 : 8;
  const stride = Math.ceil(width / bits);
  const words = array[1].replaceAll(/\(\s*(unsigned\s+)?char\s*\)/g, "").match(/[^\s,]+/g) ?? [];
  if (words.length < stride * height) throw damaged("XBM", "part of its image data is missing");
  const numbers = words.map(readNumber);
  const bitmap = createBitmap(width, height);
  bitmap.data.fill(255);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (numbers[y * stride + Math.floor(x / bits)] >> x % bits & 1) {
        bitmap.data.fill(0, at, at + 3);
      }
    }
  }
  return stillImage(bitmap);
}

function readNumber(word: string): number {
  const value = Number(word.replace(/^0(?=\d)/, "0o"));
  if (Number.isInteger(value)) return value;
  throw damaged("XBM", `${JSON.stringify(word.slice(0, 20))} is not a number`);
}
