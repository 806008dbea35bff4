import assert from "node:assert/strict";
import { latin1 } from "../../lib/codecs/bytes.ts";
import { CODECS } from "../../lib/codecs/codecs.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { FORMAT_NAMES, formatOfExtension, OUTPUT_FORMATS } from "../../lib/codecs/formats.ts";
import { stillImage } from "../../lib/image.ts";
import { gradient } from "./support.ts";

Deno.test("an extension names its format in any case, with or without a dot", () => {
  const cases = {
    ".PNG": "png",
    apng: "png",
    JPEG: "jpg",
    ".jfif": "jpg",
    tif: "tiff",
    svgz: "svg",
    PGM: "pnm",
    heic: undefined,
    constructor: undefined,
  };
  for (const [extension, format] of Object.entries(cases)) {
    assert.equal(formatOfExtension(extension), format);
  }
});

Deno.test("the writable formats are those with an encoder, and are known by their content", async () => {
  assert.deepEqual(OUTPUT_FORMATS, FORMAT_NAMES.filter((name) => CODECS[name]?.encoder));
  for (const format of OUTPUT_FORMATS) {
    assert.equal(detectFormat(await encodeImage(stillImage(gradient(4, 4)), format)), format);
  }
});

Deno.test("a file that is no image is refused with what it is instead", () => {
  const cases = [
    ["", /empty/],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n", /Git LFS pointer/],
    ["\n<!DOCTYPE html>\n<html><body><svg></svg></body></html>", /HTML page/],
    ["<HTML><title>404</title>", /HTML page/],
    ["\0\0\0\x18ftypheic\0\0\0\0mif1heic", /HEIC is not supported/],
    ["RIFF\x10\0\0\0ACON", /animated cursor/],
    ["\0\0\x02\0\0\0\0\0\0\0\0\0\x10\0\x10\0\x18\0", /not an image/],
    ["P2 is the second player", /not an image/],
    ["8BPS\0\x01", /PSD/],
    ["%PDF-1.7", /PDF/],
    ["\x89PN", /cut short/],
    ["\x89PNG\n\x1a\n\0\0\0\rIHDR", /text mode/],
    ["\x1f\x8b\x08", /gzip/],
    ["BMW owners' club, minutes of the meeting", /not an image/],
    ['<?xml version="1.0"?><plist/>', /not an image/],
    ["jpg", /not an image/],
  ];
  for (const [content, message] of cases) {
    assert.throws(() => detectFormat(latin1(content)), { name: "ImageError", message });
  }
});
