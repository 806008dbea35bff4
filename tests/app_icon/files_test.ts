import assert from "node:assert/strict";
import { appIconFiles } from "../../lib/app_icon/files.ts";
import { decodeVariants } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { stillImage } from "../../lib/image.ts";
import { assertPixels, magickPixels, output, wideProfile } from "../codecs/support.ts";
import { BLACK, CLEAR, paint, pixel, RED, WHITE } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { needs, program, python, testWith } from "../support/programs.ts";

const svg = (body, box = "0 0 16 16") =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${body}</svg>`;
const LOGO = svg('<circle cx="8" cy="8" r="7" fill="teal"/><path d="M4 7h8v1H4z" fill="gold"/>');
const GLYPH = svg('<path d="M4 4h8v8H4z" fill="currentColor"/>');
const square = (side, color) => paint(side, side, () => color);

/** The pictures of one file, by their sides. */
async function picturesOf({ files }, path = "app.ico") {
  const variants = await decodeVariants(files.find((file) => file.path === path).content);
  return Object.fromEntries(variants.map(({ image }) => [image.width, image.frames[0]]));
}

testWith(
  [
    needs.pillow,
    needs.imagemagick,
    program("icotool", "icoutils"),
    program("icns2png", "icnsutils"),
  ],
  "Pillow, icotool and icns2png find every size, each drawn afresh",
  async () => {
    const { files, warnings } = await appIconFiles(LOGO, { name: "logo" });
    using dir = scratch(Object.fromEntries(files.map(({ path, content }) => [path, content])));
    assert.deepEqual([warnings, dir.text("hicolor/scalable/apps/logo.svg")], [[], LOGO]);
    const seen = await python(
      `
import glob
from PIL import Image
for name in "logo.ico", "favicon.ico":
    print(*sorted(width for width, _ in Image.open(name).info["sizes"]))
icns = Image.open("logo.icns")
print(*sorted(icns.icns.getimage(size).width for size in icns.info["sizes"]))
sizes = {path.split("/")[1]: Image.open(path).size for path in glob.glob("hicolor/*/apps/logo.png")}
print(*sorted(width for folder, (width, height) in sizes.items() if folder == f"{width}x{height}"))`,
      [],
      { cwd: dir.path },
    );
    assert.deepEqual(seen.trim().split("\n"), [
      "16 20 24 32 40 48 64 256",
      "16 32 48",
      "16 32 32 64 128 256 256 512 512 1024",
      "16 22 24 32 48 64 128 256 512",
    ]);

    for (const [tool, file, count] of [["icotool", "logo.ico", 8], ["icns2png", "logo.icns", 5]]) {
      using unpacked = scratch();
      await output(tool, "-x", "-o", unpacked.path, dir.at(file));
      assert.equal(unpacked.list().length, count);
      for (const name of unpacked.list()) {
        const side = Number(/_(\d+)x/.exec(name)[1]);
        const { data } = await renderSvg(LOGO, { width: side, height: side });
        assertPixels(await magickPixels(unpacked.at(name)), data, {}, name);
      }
    }
  },
);

Deno.test("a one-colour drawing stands out on its tile, which has a margin on macOS", async () => {
  const dark = await appIconFiles(GLYPH, { background: "#f00" });
  const { 16: small, 256: large } = await picturesOf(dark);
  const row = [0, 4, 5, 10, 11, 15].map((x) => pixel(small, x, 8));
  assert.deepEqual(row, [RED, RED, WHITE, WHITE, RED, RED]);
  assert.deepEqual([pixel(large, 0, 128), pixel(large, 8, 8)], [RED, CLEAR]);
  const { 256: mac } = await picturesOf(dark, "app.icns");
  assert.deepEqual([24, 25].map((x) => pixel(mac, x, 128)), [CLEAR, RED]);
  assert.ok(dark.files.every(({ path }) => !path.endsWith(".svg")));

  const light = await picturesOf(await appIconFiles(GLYPH, { background: "ffd" }));
  assert.deepEqual(pixel(light[16], 8, 8), BLACK);
});

Deno.test("a colour paints a one-colour shape or an SVG's currentColor, or else earns a warning", async () => {
  const shape = paint(1024, 1024, (x) => x < 768 ? WHITE : CLEAR);
  const mixed = svg(
    '<path d="M0 0h16v2H0z" fill="teal"/><path d="M4 4h8v8H4z" fill="currentColor"/>',
  );
  for (const source of [[shape], mixed]) {
    const made = await appIconFiles(source, { color: "f00" });
    assert.deepEqual([pixel((await picturesOf(made))[16], 8, 8), made.warnings], [RED, []]);
  }
  assert.match((await appIconFiles(LOGO, { color: "f00" })).warnings.join(), /changed nothing/);
  assert.match((await appIconFiles(GLYPH)).warnings.join(), /dark taskbar/);
  await assert.rejects(appIconFiles(LOGO, { color: "nice" }), /color: expected an opaque colour/);
});

Deno.test("a wide source is padded, never stretched, and a small one earns a warning", async () => {
  const wide = svg('<path d="M-9-9h99v99H-9z" fill="red"/>', "0 0 32 16");
  for (const [source, count] of [[wide, 1], [[paint(32, 16, () => RED)], 2]]) {
    const made = await appIconFiles(source);
    const { 32: picture } = await picturesOf(made);
    assert.deepEqual([7, 8, 23, 24].map((y) => pixel(picture, 0, y)), [CLEAR, RED, RED, CLEAR]);
    assert.equal(made.warnings.length, count);
    assert.match(made.warnings[0], /32x16, so it was centred/);
  }
});

Deno.test("of several bitmaps each size takes its own, and a profile is applied", async () => {
  const own = await picturesOf(
    await appIconFiles([square(48, RED), square(16, WHITE), square(24, BLACK)]),
  );
  assert.deepEqual([16, 20, 24, 32, 256].map((side) => pixel(own[side], 0, 0)), [
    WHITE,
    BLACK,
    BLACK,
    RED,
    RED,
  ]);
  const adobeRed = { ...stillImage(square(8, [219, 0, 0, 255])), profile: wideProfile() };
  const converted = await picturesOf(await appIconFiles(await encodeImage(adobeRed, "png")));
  assert.deepEqual(pixel(converted[16], 0, 0), RED);
});
