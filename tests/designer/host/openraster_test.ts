import assert from "node:assert/strict";
import fc from "fast-check";
import { celOf } from "../../../designer/editor/cel.ts";
import { writeArchive } from "../../../designer/host/openraster/archive.ts";
import { readOpenRaster } from "../../../designer/host/openraster/read.ts";
import { writeOpenRaster } from "../../../designer/host/openraster/write.ts";
import { ImageError } from "../../../lib/base/errors.ts";
import { scratch } from "../../support/folders.ts";
import { needs, python, testWith } from "../../support/programs.ts";
import { bitmapOf, pngOf } from "../support/pictures.ts";

const [RED, BLUE] = [[255, 0, 0, 255], [0, 0, 255, 255]];

const projects = fc.tuple(...[5, 5, 3].map((max) => fc.integer({ min: 1, max })))
  .chain(([width, height, count]) => {
    const exactly = (length) => ({ minLength: length, maxLength: length });
    const [offset, side] = [fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 7 })];
    const cel = fc.tuple(offset, offset, side, side).chain(([x, y, width, height]) =>
      fc.uint8ClampedArray(exactly(width * height * 4)).map((data) => ({
        x,
        y,
        width,
        height,
        data,
      }))
    );
    const record = (shape) => fc.record(shape, { noNullPrototype: true });
    const layer = record({
      name: fc.string({ unit: fc.constantFrom(..."a <>&\"'\n\té日😀") }),
      opacity: fc.double({ min: 0, max: 1, noNaN: true }),
      visible: fc.boolean(),
      cels: fc.array(cel, exactly(count)),
    });
    return record({
      width: fc.constant(width),
      height: fc.constant(height),
      layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
      frames: fc.array(record({ delay: fc.nat(60_000) }), exactly(count)),
      plays: fc.nat(9),
    });
  });

const foreign = (xml, entries = {}) =>
  writeArchive({ "stack.xml": new TextEncoder().encode(xml), ...entries });

Deno.test("any project comes back whole", async () => {
  await fc.assert(
    fc.asyncProperty(projects, async (project) => {
      assert.deepEqual(await readOpenRaster(await writeOpenRaster(project)), {
        project,
        leftOut: [],
      });
    }),
    { seed: 6, numRuns: 60 },
  );
});

Deno.test("a damaged project gives a project or our own error", async () => {
  const bytes = await writeOpenRaster(fc.sample(projects, { seed: 3, numRuns: 1 })[0]);
  const place = fc.nat(bytes.length - 1);
  await fc.assert(
    fc.asyncProperty(place, fc.nat(255), fc.option(place, { freq: 2 }), async (at, value, end) => {
      const damaged = bytes.with(at, value).slice(0, end ?? bytes.length);
      await readOpenRaster(damaged).catch((error) => assert.ok(error instanceof ImageError, error));
    }),
    { seed: 7, numRuns: 500 },
  );
});

testWith([needs.pillow], "a project is laid out as the specification says", async () => {
  const layer = (name, opacity, visible, ...colours) => (
    { name, opacity, visible, cels: colours.map((colour) => celOf(bitmapOf(600, 300, colour))) }
  );
  const layers = [layer("background", 1, true, RED, BLUE), layer("a\0<b>", 0.5, false, BLUE, RED)];
  const project = {
    width: 600,
    height: 300,
    layers,
    frames: [{ delay: 70 }, { delay: 300 }],
    plays: 0,
  };
  using dir = scratch({ "a.ora": await writeOpenRaster(project) });
  assert.equal(dir.text("a.ora").includes("mimetypeimage/openraster"), true);
  const seen = await python(
    `import json, sys, zipfile, xml.etree.ElementTree as xml
from PIL import Image
archive = zipfile.ZipFile(sys.argv[1])
assert archive.testzip() is None
first = archive.infolist()[0]
image = xml.fromstring(archive.read("stack.xml"))
def look(name):
    picture = Image.open(archive.open(name)).convert("RGBA")
    return [*picture.size, picture.getpixel((0, 0))]
print(json.dumps({
    "first": [first.filename, first.compress_type, len(first.extra)],
    "size": [image.get("w"), image.get("h")],
    "merged": look("mergedimage.png"),
    "thumbnail": look("Thumbnails/thumbnail.png"),
    "frames": [frame.get("visibility") for frame in image.find("stack")],
    "layers": [[it.get("name"), it.get("opacity"), it.get("visibility"), look(it.get("src"))[2]]
               for it in image.find("stack")[1]],
}))`,
    [dir.at("a.ora")],
  );
  assert.deepEqual(JSON.parse(seen), {
    first: ["mimetype", 0, 0],
    size: ["600", "300"],
    merged: [600, 300, RED],
    thumbnail: [256, 128, RED],
    frames: ["visible", "hidden"],
    layers: [["a\ufffd<b>", "0.5", "hidden", RED], ["background", "1", "visible", BLUE]],
  });
});

Deno.test("another program's groups, offsets and blend modes are read, and named", async () => {
  const { project, leftOut } = await readOpenRaster(foreign(
    `<?xml version='1.0'?><!DOCTYPE image><image w="3" h="1"><stack>
      <stack name="group" opacity="0.5" visibility="hidden">
        <layer name="top" src="data/r.png" x="2" opacity="0.5" composite-op="svg:multiply"/>
      </stack>
      <layer src="data/r.png" x="-1" y="0"/>
    </stack></image>`,
    { "data/r.png": await pngOf(2, 1, RED) },
  ));
  assert.deepEqual(
    project.layers.map((
      { name, opacity, visible, cels },
    ) => [name, opacity, visible, cels[0].x, [...cels[0].data]]),
    [
      ["Layer", 1, true, -1, [RED, RED].flat()],
      ["top", 0.25, false, 2, [RED, RED].flat()],
    ],
  );
  assert.deepEqual(leftOut, [
    "its layer groups",
    "its blend modes",
  ]);
});

Deno.test("a project that cannot be read says why", async () => {
  const image = (attributes, layers = "") =>
    `<image ${attributes}><stack>${layers}</stack></image>`;
  const cases = [
    [writeArchive({ "a.txt": new Uint8Array(99) }), /has no stack\.xml/],
    [foreign("<image"), /stack\.xml is damaged/],
    [foreign(image('w="0" h="1"')), /no size/],
    [foreign(image('w="60000" h="60000"')), /past the limit/],
    [foreign(image('w="8000" h="8000"', '<layer src="a"/>'.repeat(9))), /past the limit/],
    [foreign(image('w="1" h="1"', '<layer src="../a.png"/>')), /lacks its layer \.\.\/a\.png/],
    [
      foreign(image('w="1" h="1"', '<layer src="stack.xml"/>')),
      /the layer stack\.xml: not an image/,
    ],
    [
      foreign(image('w="1" h="1" xmlns:s="urn:gui-image-studio:openraster" s:version="3"')),
      /newer/,
    ],
  ];
  for (const [bytes, why] of cases) await assert.rejects(readOpenRaster(bytes), why);
});
