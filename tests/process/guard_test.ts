import assert from "node:assert/strict";
import { processImages } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli, needs, run, testWith } from "../support/programs.ts";

testWith([needs.imagemagick], "an input loses no pages or depth without --force", async () => {
  using dir = scratch({ "in/plain.png": solid(RED) });
  const options = { cwd: dir.path };
  await run(
    "convert",
    ["-size", "4x4", "xc:red", "xc:blue", "xc:tan", "-depth", "8", "in/a.tif"],
    options,
  );
  await run("convert", ["-size", "4x4", "gradient:", "PNG48:in/b.png"], options);
  Deno.symlinkSync("in/b.png", dir.at("link.png"));
  const contents = () => dir.list("in").map((name) => dir.read(`in/${name}`));
  const before = contents();
  const process = (input, output, ...flags) =>
    cli(["process", "-i", input, "-o", output, "--grayscale", ...flags], options);

  const { code, stderr } = await process("in", "in");
  assert.equal(code, 1);
  assert.match(stderr, /--force[^]*a.tif: .* 2 further pages[^]*b.png: .* 16-bit/);
  assert.equal((await process("in/b.png", "link.png")).code, 1);
  assert.equal((await process("in", "out")).code, 0);
  assert.deepEqual(contents(), before);

  assert.equal((await process("in/plain.png", "in/plain.png")).code, 0);
  assert.equal((await process("in", "in", "--force")).code, 0);
  assert.deepEqual(contents(), dir.list("out").map((name) => dir.read(`out/${name}`)));
});

Deno.test("a file of a format that was once passed over cannot fail a folder", async () => {
  using dir = scratch({ "in/a.png": solid(RED), "in/a.pbm": "P1 1 1 1", "in/b.xpm": "" });
  const { files, warnings } = await processImages({ input: dir.at("in"), output: dir.at("out") });
  assert.deepEqual(files.map(({ input }) => input), [dir.at("in/a.png")]);
  assert.deepEqual(warnings.map(({ path }) => path), [dir.at("in/a.pbm"), dir.at("in/b.xpm")]);
});
