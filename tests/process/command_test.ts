import assert from "node:assert/strict";
import { command } from "../../cli/commands/process.ts";
import { stepsOf } from "../../cli/commands/process_steps.ts";
import { parse } from "../../cli/parse.ts";
import { applyEffects, EFFECTS } from "../../lib/effects/effects.ts";
import { stillImage } from "../../lib/image.ts";
import { photo } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { cli, needs, python, testWith } from "../support/programs.ts";
import { animation, encode } from "./files.ts";

function steps(line) {
  const { flags, mistake } = parse(line.split(" ").filter(Boolean), command);
  if (mistake) throw mistake;
  return stepsOf(flags);
}

Deno.test("the original's flags apply in its order, and then each --effect", () => {
  const line = "-e sepia --tint-color 1 2 3 --blur 1 --brightness 2 --saturation 2 --contrast 2 " +
    "--resize 8 6 --transparency .5 --rotate -450 --grayscale --effect flip";
  assert.equal(
    steps(line).map((step) => step.name).join(" "),
    "grayscale rotate opacity resize contrast saturation brightness blur tint sepia flip",
  );
  assert.deepEqual(steps("--resize 8 6"), steps("--resize 8X6"));
  assert.deepEqual(steps("--tint-color 255 0 16"), steps("--tint-color #ff0010"));
});

Deno.test("each flag gives a result of its own", () => {
  const results = [
    "",
    "--grayscale",
    "--rotate 10",
    "--transparency 0",
    "--resize 9",
    "--resize 9 --preserve-aspect",
    "--contrast 0",
    "--saturation 2",
    "--brightness 0",
    "--blur 1",
    "--tint-color f00",
    "--tint-color f00 --tint-intensity 0.2",
  ].map((line) => `${applyEffects(stillImage(photo()), steps(line)).frames[0].data}`);
  assert.equal(new Set(results).size, results.length);
});

Deno.test("a wrong flag is named", () => {
  for (
    const [line, message] of [
      ["--transparency 50", /--transparency: .*from 0 to 1, not "50"/],
      ["--tint-color 1 2 300", /--tint-color: .*"1 2 300"/],
      ["--tint-color f00 --tint-intensity 2", /--tint-intensity: /],
      ["--tint-intensity 0.5", /needs --tint-color/],
      ["--preserve-aspect", /needs --resize/],
      ["--resize 1 2 3", /--resize: "1 2 3"/],
      ["--effect sepai", /--effect: .*did you mean "sepia"/],
    ]
  ) assert.throws(() => steps(line), message);
});

testWith([needs.pillow], "what the command writes opens in Pillow", async () => {
  using dir = scratch({ "a.gif": await animation() });
  const args = "process -i a.gif -o out/b.gif --resize 8 8 --preserve-aspect --json".split(" ");
  const { code, stdout } = await cli(args, { cwd: dir.path });
  assert.deepEqual([code, JSON.parse(stdout).files[0].frames], [0, 3]);
  const seen = await python(
    `import sys; from PIL import Image, ImageSequence
image = Image.open(sys.argv[1])
print(image.size, [frame.info["duration"] for frame in ImageSequence.Iterator(image)])`,
    [dir.at("out/b.gif")],
  );
  assert.equal(seen, "(8, 4) [30, 250, 100]\n");
});

Deno.test("the command exits 1 for failed work and 2 for wrong usage", async () => {
  using dir = scratch({ "a.png": await encode(photo()) });
  const run = (line) => cli(["process", ...line.split(" ")], { cwd: dir.path });
  assert.match((await run("-i a.png -o b.jpg")).stdout, /^Wrote b\.jpg: 40x30, /);
  assert.equal((await run("-i a.png -o b.png -e crop:x=99")).code, 1);
  assert.equal((await run("-i a.png")).code, 2);
  const { stdout } = await run("--list-effects");
  for (const { name, summary } of EFFECTS) assert.match(stdout, new RegExp(`${name} +${summary}`));
});
