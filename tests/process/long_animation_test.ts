import assert from "node:assert/strict";
import { concat, latin1, littleEndian } from "../../lib/codecs/bytes.ts";
import { decodeImage, openImage } from "../../lib/decode.ts";
import { frameAt } from "../../lib/codecs/lazy_image.ts";
import { generate } from "../../lib/generate/generate.ts";
import { processImages } from "../../lib/process/process.ts";
import { pixel } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, filled, gif, GREEN, RED } from "../support/images.ts";
import { CLI_ARGS, program, python, testWith } from "../support/programs.ts";

/** Frame number `x` adds a pixel at `x` to the top row. */
const growing = (width, height, length) =>
  gif(
    width,
    height,
    Array.from({ length }, (_, x) => ({ rows: filled(1, 1, x % 2 ? BLUE : RED), x, delay: 20 })),
  );

Deno.test("an animation too large to hold is embedded, and gives single frames", async () => {
  using dir = scratch({ "in/a.gif": growing(1920, 1080, 300) });
  await generate({ folder: dir.at("in"), output: dir.at("images.py") });
  assert.match(dir.text("images.py"), /"a\.gif"/);
  await processImages({ input: dir.at("in/a.gif"), output: dir.at("b.bmp"), frame: 2 });
  const { frames: [frame] } = await decodeImage(dir.read("b.bmp"));
  assert.deepEqual([0, 1, 2].map((x) => pixel(frame, x, 0)), [RED, BLUE, [0, 0, 0, 0]]);
});

Deno.test("no frame after the chosen one is decoded", async () => {
  const sound = gif(1, 1, [{ rows: [[GREEN]], delay: 20 }]).subarray(0, -1);
  const noData = concat([
    latin1("!\xf9\x04\0\x02\0\0\0"),
    littleEndian("122221111", 0x2c, 0, 0, 1, 1, 0, 2, 0, 0x3b),
  ]);
  using dir = scratch({ "a.gif": concat([sound, noData]) });
  const take = (frame) => processImages({ input: dir.at("a.gif"), output: dir.at("b.png"), frame });
  await take(1);
  assert.deepEqual(pixel((await decodeImage(dir.read("b.png"))).frames[0], 0, 0), GREEN);
  await assert.rejects(take(2), /cannot be decompressed/);
});

testWith([program("python3")], "a long animation is changed without being held whole", async () => {
  using dir = scratch({ "a.gif": growing(400, 300, 400) });
  const peak = async (...args) =>
    1024 * Number(
      await python(
        `
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`,
        [Deno.execPath(), ...CLI_ARGS, "process", "-i", "a.gif", "--effect", "invert", ...args],
        { cwd: dir.path },
      ),
    );
  const oneFrame = await peak("-o", "one.png", "--frame", "1");
  for (const output of ["b.gif", "b.png"]) {
    assert.ok(await peak("-o", output) - oneFrame < 400 * 300 * 4 * 400, output);
    const image = await openImage(dir.read(output));
    const frame = await frameAt(image, 5);
    assert.deepEqual([image.count, frame.delay, pixel(frame, 5, 0), pixel(frame, 6, 0)[3]], [
      400,
      20,
      [255, 255, 0, 255],
      0,
    ]);
  }
});
