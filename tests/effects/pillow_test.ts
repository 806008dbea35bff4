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
];

testWith([needs.pillow], "opaque images come out as in Pillow", async () => {
  const output = await python(
    `
import json, sys
from PIL import Image, ImageEnhance, ImageFilter
image = Image.frombytes("RGBA", (40, 30), bytes(json.loads(sys.argv[1]))).convert("RGB")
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
