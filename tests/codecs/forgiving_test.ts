// Files that browsers read although something is odd about them, and AVIF.
import assert from "node:assert/strict";
import { concat } from "../../lib/codecs/bytes.ts";
import { decodeImage } from "../../mod.ts";
import { runWith, TOOLKITS } from "../python/support.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, chunk, filled, png, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { pypiModule, pypiPython, python, testWith } from "../support/programs.ts";

const sample = (name) => Deno.readFileSync(new URL(name, import.meta.url));

testWith(
  TOOLKITS.pil,
  "a GIF's images that overlap are frames, with or without a delay",
  async () => {
    const gif = sample("zero-delays.gif");
    const delays = [50, 100, 200, 100, 300];
    assert.deepEqual((await decodeImage(gif)).frames.map(({ delay }) => delay), delays);
    assert.deepEqual(
      await runWith(
        { "a.gif": gif },
        `report([delay for _, delay in images.get_frames("a", "pil")])`,
      ),
      delays,
    );
  },
);

testWith(TOOLKITS.pil, "a vast size is a ValueError that names the limit", async () => {
  const got = await runWith(
    { "a.png": solid(RED) },
    `
    calls = [lambda: images.get_icon("a", 100000, framework="pil"), lambda: images.get_bytes("a", size=1e5), lambda: images.get_image("a", "pil", (100000, None))]
    report([*map(failure, calls)])`,
  );
  for (const error of got) assert.match(error, /^ValueError: .* over the limit of \d+/);
});

Deno.test("a PNG is read without a damaged chunk that it can do without, and without its end", async () => {
  const whole = solid(RED, 9);
  const broken = (type, body) => png(filled(9, 9, RED), chunk(type, body).with(8, 99));
  const files = {
    "profile.png": broken("iCCP", [65, 0, 0]),
    "private.png": broken("prIv", [1]),
    "endless.png": whole.subarray(0, -12),
    "half end.png": whole.subarray(0, -5),
    "bad end.png": whole.with(-1, 0),
    "zeros.png": concat([whole.subarray(0, -12), new Uint8Array(30)]),
  };
  using dir = withImages(files);
  const { bytesOf, warnings } = await generateIn(dir);
  for (const name in files) {
    assert.deepEqual(bytesOf(name), new Uint8Array(whole), name);
    assert.deepEqual(await decodeImage(files[name]), await decodeImage(whole), name);
  }
  assert.deepEqual(warnings.map(({ message }) => message), [
    "its colour profile is left out: the iCCP chunk has a bad checksum",
  ]);

  const length = new DataView(whole.buffer, whole.byteOffset).getUint32(33);
  const firstHalf = concat([
    whole.subarray(0, 33),
    chunk("IDAT", whole.subarray(41, 41 + (length >> 1))),
  ]);
  using cut = withImages({ "a.png": firstHalf, "b.png": broken("tRNS", [0, 0]) });
  await assert.rejects(generateIn(cut), /a.png: cut short[^]*b.png: bad checksum/);
});

testWith([pypiModule("PIL")], "an AVIF has its alpha, and is upright as in Pillow", async () => {
  using dir = scratch();
  await python(
    `from PIL import Image, ImageOps
image = Image.new("RGBA", (32, 16), "red")
image.paste((0, 0, 255, 128), (0, 0, 16, 8))
for turn in range(1, 9):
    exif = Image.Exif()
    exif[274] = turn
    image.save(f"{turn}.avif", quality=100, subsampling="4:4:4", exif=exif)
    ImageOps.exif_transpose(Image.open(f"{turn}.avif")).save(f"{turn}.png")
image.save("moving.avif", save_all=True, append_images=[image.rotate(180)])`,
    [],
    { cwd: dir.path, interpreter: pypiPython() },
  );
  const corners = new Set();
  for (let turn = 1; turn <= 8; turn++) {
    const [[ours], [theirs]] = await Promise.all(
      ["avif", "png"].map(async (kind) => (await decodeImage(dir.read(`${turn}.${kind}`))).frames),
    );
    assert.equal(ours.width, theirs.width);
    assert.ok(ours.data.every((level, i) => Math.abs(level - theirs.data[i]) <= 3), `${turn}`);
    corners.add(`${ours.width} ${ours.data.findIndex((level, i) => i % 4 === 3 && level < 200)}`);
  }
  assert.equal(corners.size, 8);
  using moving = withImages({ "a.avif": dir.read("moving.avif") });
  assert.match((await generateIn(moving)).warnings[0].message, /only the first frame/);
});

testWith(TOOLKITS.pil, "an AVIF breaks no folder that generated without it", async () => {
  const files = {
    "a.png": solid(BLUE),
    "a.avif": sample("alpha.avif"),
    "b.avif": sample("alpha.avif").subarray(0, 300),
  };
  const got = await runWith(
    files,
    `report([images.names(), middle(images.get_image("a", "pil")), images.get_image("a.avif", "pil").size])`,
  );
  assert.deepEqual(got, [["a.avif", "a.png"], BLUE, [32, 32]]);
});
