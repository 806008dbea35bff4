import assert from "node:assert/strict";
import { generate } from "../../../mod.ts";
import { needs, python, testWith } from "../../support/programs.ts";
import { pngOf } from "../support/pictures.ts";
import { serve } from "./server.ts";

const [red, blue] = await Promise.all([
  pngOf(2, 2, [255, 0, 0, 255]),
  pngOf(2, 2, [0, 0, 255, 255]),
]);

Deno.test("a file is replaced only by someone who has seen it as it is", async () => {
  await using host = await serve({ "a.png": red });
  const path = host.dir.at("a.png");
  const { origin } = await host.call("open", { path });
  const write = (more) => host.change({ do: "write", path, bytes: blue }, more);
  assert.deepEqual(await write(), {
    objections: [{ path: origin.path, stamp: origin.stamp, why: "exists" }],
  });
  host.dir.write("a.png", "changed by another program");
  const { objections } = await write({ seen: [origin] });
  assert.deepEqual([objections[0].why, host.dir.text("a.png")], [
    "changed",
    "changed by another program",
  ]);
  await write({ agreed: objections });
  assert.deepEqual([host.dir.read("a.png"), host.dir.list()], [blue, [".state", "a.png"]]);
});

Deno.test("a rename moves all of its files or none", async () => {
  await using host = await serve({ "a.png": red, "dark_a.png": red, "dark_b.png": blue });
  const rename = (...pairs) =>
    host.change(
      pairs.map(([from, to]) => ({ do: "rename", from: host.dir.at(from), to: host.dir.at(to) })),
    );
  const first = ["a.png", "b.png"];
  await assert.rejects(
    rename(first, ["dark_a.png", "dark_b.png"]),
    /dark_b\.png: .* exists already/,
  );
  await assert.rejects(rename(first, ["dark_a.png", "b.png"]), /two files would get the name/);
  await assert.rejects(rename(first, ["dark_a.png", "nowhere/c.png"]), /cannot rename/);
  await assert.rejects(rename(["a.png", "a.jpg"]), /does not change the format/);
  assert.deepEqual(host.dir.list(), ["a.png", "dark_a.png", "dark_b.png"]);
  assert.deepEqual(host.dir.read("dark_b.png"), blue);
});

Deno.test("a copy gets a free name, and stays the variant that it was", async () => {
  await using host = await serve({ "a@2x.png": red });
  for (const _ of [1, 2]) await host.change({ do: "copy", path: host.dir.at("a@2x.png") });
  assert.deepEqual(host.dir.list(), ["a@2x.png", "a_copy2@2x.png", "a_copy@2x.png"]);
});

Deno.test("a deleted image is restored, but not over a newer one", async () => {
  await using host = await serve({ "icons/a.png": red });
  Deno.symlinkSync("a.png", host.dir.at("icons/link.png"));
  await host.change(
    ["link.png", "a.png"].map((name) => ({ do: "remove", path: host.dir.at("icons", name) })),
  );
  assert.deepEqual(host.dir.list("icons"), []);
  host.dir.write("icons/a.png", blue);
  const deleted = await host.call("listDeleted");
  const [link, image] = ["link.png", "a.png"].map((name) =>
    deleted.find(({ path }) => path.endsWith(name))
  );
  assert.equal((await host.change({ do: "restore", ids: image.ids })).objections[0].why, "exists");
  await host.change({ do: "restore", ids: link.ids });
  assert.deepEqual([host.dir.read("icons/a.png"), host.dir.read("icons/link.png")], [blue, red]);
  assert.deepEqual(await host.call("listDeleted"), [image]);
});

Deno.test("every kind of file has a small thumbnail", async () => {
  await using host = await serve({ "big.png": await pngOf(800, 400, [9, 9, 9, 255]) });
  const { project } = await host.call("open", { path: host.dir.at("big.png") });
  for (const kind of ["png", "tiff", "ora"]) {
    host.dir.write(`a.${kind}`, await host.call("encode", { project, kind }));
    const { bytes } = await host.send(`thumbnail?path=${host.dir.at(`a.${kind}`)}`);
    const { width, height } = (await host.call("decode", { name: kind, bytes })).project;
    assert.deepEqual([width, height], [160, 80]);
  }
});

testWith([needs.pillow], "what a file has beyond one 8-bit picture is named", async () => {
  await using host = await serve({ "plain.png": red });
  await python(
    `from PIL import Image
page = Image.new("RGB", (32, 32))
page.save("pages.tif", save_all=True, append_images=[page])
page.save("sizes.ico")
Image.new("I;16", (2, 2)).save("deep.png")`,
    [],
    { cwd: host.dir.path },
  );
  const cases = {
    "plain.png": /^$/,
    "pages.tif": /further page/,
    "sizes.ico": /^$/,
    "deep.png": /16-bit/,
  };
  for (const [name, expected] of Object.entries(cases)) {
    assert.match((await host.call("open", { path: host.dir.at(name) })).leftOut.join(), expected);
  }
  const { warnings } = await generate({ folder: host.dir.path, output: host.dir.at("m.py") });
  assert.deepEqual(warnings, [
    { path: host.dir.at("pages.tif"), message: "only the first of its 2 pages was taken" },
  ]);
});
