import assert from "node:assert/strict";
import { applyEffect } from "../../lib/effects/effects.ts";
import { needs, python, testWith } from "../support/programs.ts";
import { photo } from "./bitmaps.ts";

// Pillow rounds to 8 bits between passes, and we do not.
const CASES = [
  ["resize", { width: 13, height: 11 }, "image.resize((13, 11), Image.LANCZOS)", 1],
  ["resize", { width: 97, height: 41 }, "image.resize((97, 41), Image.LANCZOS)", 1],
  ["resize", { width: 97, height: 30 }, "image.resize((97, 30), Image.LANCZOS)", 1],
  ["resize", { width: 16, height: 70 }, "image.resize((16, 70), Image.LANCZOS)", 1],
  ["grayscale", {}, "image.convert('L')", 1],
  ["brightness", { factor: 1.4 }, "ImageEnhance.Brightness(image).enhance(1.4)", 1],
  ["contrast", { factor: 1.7 }, "ImageEnhance.Contrast(image).enhance(1.7)", 1],
  ["saturation", { factor: 0.3 }, "ImageEnhance.Color(image).enhance(0.3)", 1],
  ["blur", { radius: 0.6 }, "image.filter(ImageFilter.GaussianBlur(0.6))", 2],
  ["blur", { radius: 5 }, "image.filter(ImageFilter.GaussianBlur(5))", 2],
  ["blur", { radius: 90 }, "image.filter(ImageFilter.GaussianBlur(90))", 2],
  ["autocontrast", {}, "ImageOps.autocontrast(image)", 1],
  ["autocontrast", { cutoff: 7.5 }, "ImageOps.autocontrast(image, 7.5)", 1],
  ["autocontrast", { cutoff: 50 }, "ImageOps.autocontrast(image, 50)", 1],
  ["equalize", {}, "ImageOps.equalize(image)", 0],
  ["smooth", {}, "filtered(ImageFilter.SMOOTH)", 1],
  ["smooth", { mode: "more" }, "filtered(ImageFilter.SMOOTH_MORE)", 1],
  ["find-edges", {}, "filtered(ImageFilter.FIND_EDGES)", 0],
];

testWith([needs.pillow], "opaque images come out as in Pillow", async () => {
  const output = await python(
    `
import json, sys
from PIL import Image, ImageEnhance, ImageFilter, ImageOps
image = Image.frombytes("RGBA", (40, 30), bytes(json.loads(sys.argv[1]))).convert("RGB")
def filtered(kernel):  # Pillow leaves the outermost pixels alone, so they are repeated outwards
    wide = Image.new("RGB", (44, 34))
    wide.putdata([image.getpixel((min(max(x, 0), 39), min(max(y, 0), 29)))
                  for y in range(-2, 32) for x in range(-2, 42)])
    return wide.filter(kernel).crop((2, 2, 42, 32))
print(json.dumps([list(eval(code).convert("RGBA").tobytes()) for code in sys.argv[2:]]))`,
    [`[${photo().data}]`, ...CASES.map((each) => each[2])],
  );
  JSON.parse(output).forEach((expected, i) => {
    const [name, params, code, tolerance] = CASES[i];
    const { data } = applyEffect(photo(), name, params);
    assert.equal(data.length, expected.length, code);
    const worst = Math.max(...expected.map((value, at) => Math.abs(value - data[at])));
    assert.ok(worst <= tolerance, `${code} differs by ${worst}`);
  });
});
