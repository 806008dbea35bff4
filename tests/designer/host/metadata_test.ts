// What a saved file keeps of its earlier version, as Pillow reads it.
import assert from "node:assert/strict";
import { Editor } from "../../../designer/editor/editor.ts";
import { addSizes, removeSize } from "../../../designer/editor/operations/sizes.ts";
import { sizesOf } from "../../../designer/editor/sizes.ts";
import { concat, littleEndian } from "../../../lib/codecs/bytes.ts";
import { renderSvg } from "../../../lib/svg/render.ts";
import { gzipSync } from "node:zlib";
import { needs, python, testWith } from "../../support/programs.ts";
import { pngOf } from "../support/pictures.ts";
import { serve } from "./server.ts";

/** Opens a file, lets `edit` change it, and saves it as `new_NAME`. */
async function resave(host, name, edit) {
  const like = host.dir.at(name);
  const editor = new Editor((await host.call("open", { path: like })).project);
  edit(editor);
  const bytes = await host.call("encode", {
    project: editor.state.project,
    kind: name.split(".")[1],
    like,
  });
  host.dir.write(`new_${name}`, bytes);
}
const paint = (...rgba) => ({ state }) => state.project.layers[0].cels[0].data.set(rgba);
const pillow = (host, code) =>
  python(`from PIL import Image, PngImagePlugin\n${code}`, [], { cwd: host.dir.path });

testWith(
  [needs.pillow],
  "an edited file keeps its text and resolution, and stays upright",
  async () => {
    await using host = await serve();
    await pillow(
      host,
      `
image = Image.new("RGB", (8, 4), "teal")
exif = Image.Exif()
exif[33432], exif[274] = "(c) Ada", 6
text = PngImagePlugin.PngInfo()
text.add_text("Copyright", "(c) Ada", zip=True)
image.save("a.png", dpi=(300, 300), pnginfo=text)
image.save("a.jpg", dpi=(300, 300), exif=exif, comment="Hello")
image.save("a.webp", exif=exif)
image.save("a.bmp", dpi=(300, 300))
image.save("a.gif", comment="Hello")
image.save("a.tiff", dpi=(300, 300), copyright="(c) Ada")
Image.new("I;16B", (8, 4)).save("big.tiff", dpi=(300, 300), copyright="(c) Ada")`,
    );
    const names = ["a.png", "a.jpg", "a.webp", "a.bmp", "a.gif", "a.tiff", "big.tiff"];
    for (const name of names) await resave(host, name, paint(255, 0, 0, 255));
    const facts = await pillow(
      host,
      `
for name in ${JSON.stringify(names)}:
    image = Image.open("new_" + name)
    image.load()
    exif, info = image.getexif(), image.info
    notice = info.get("Copyright") or exif.get(33432)
    print(name, image.size, round(info.get("dpi", [0])[0]), notice, info.get("comment"), exif.get(274))`,
    );
    assert.deepEqual(facts.trim().split("\n"), [
      "a.png (8, 4) 300 (c) Ada None None",
      "a.jpg (4, 8) 300 (c) Ada b'Hello' 1",
      "a.webp (4, 8) 0 (c) Ada None 1",
      "a.bmp (8, 4) 300 None None None",
      "a.gif (8, 4) 0 None b'Hello' None",
      "a.tiff (8, 4) 300 (c) Ada None None",
      "big.tiff (8, 4) 300 (c) Ada None None",
    ]);
  },
);

testWith([needs.pillow], "an indexed PNG keeps its palette while the colours fit", async () => {
  await using host = await serve();
  await pillow(
    host,
    `
image = Image.new("P", (3, 1), 2)
image.putpalette([9, 9, 9, 255, 0, 255, 0, 0, 200, 1, 2, 3])
for name in "erased", "added": image.save(name + ".png", transparency=1)
image.putpalette([level for level in range(256) for _ in "rgb"])
image.save("full.png")`,
  );
  await resave(host, "erased.png", paint(0, 0, 0, 0));
  await resave(host, "added.png", paint(7, 8, 9, 255));
  await resave(host, "full.png", paint(7, 8, 9, 255));
  const facts = await pillow(
    host,
    `
for name in "erased", "added":
    image = Image.open(f"new_{name}.png")
    print(list(image.tobytes()), image.getpalette()[:15], image.convert("RGBA").getpixel((0, 0)))
print(list(Image.open("new_full.png").convert("RGB").tobytes()))`,
  );
  assert.deepEqual(facts.trim().split("\n"), [
    "[1, 2, 2] [9, 9, 9, 255, 0, 255, 0, 0, 200, 1, 2, 3] (255, 0, 255, 0)",
    "[4, 2, 2] [9, 9, 9, 255, 0, 255, 0, 0, 200, 1, 2, 3, 7, 8, 9] (7, 8, 9, 255)",
    "[7, 8, 9, 2, 2, 2, 2, 2, 2]",
  ]);
});

testWith([needs.pillow], "an icon's untouched sizes keep their bytes", async () => {
  await using host = await serve();
  await pillow(
    host,
    `
sizes = [Image.new("RGBA", (side, side), (side, 0, 0, 255)) for side in (48, 32, 24, 16)]
sizes[0].save("a.ico", sizes=[each.size for each in sizes], append_images=sizes[1:])
Image.new("RGBA", (16, 16), "blue").save("a.icns")`,
  );
  const square = (side) => ({ width: side, height: side });
  for (const name of ["a.ico", "a.icns"]) {
    await resave(host, name, (editor) => {
      removeSize(editor);
      addSizes(editor, [square(name === "a.ico" ? 20 : 24)]);
      editor.activateSize(square(32));
      paint(0, 255, 0, 255)(editor);
    });
  }
  const facts = await pillow(
    host,
    `
old, new = (Image.open(name).ico for name in ("a.ico", "new_a.ico"))
print([new.getimage(size).getpixel((0, 0))[:2] for size in sorted(new.sizes())])
data = [open(name, "rb").read() for name in ("a.ico", "new_a.ico", "a.icns", "new_a.icns")]
import struct
places = [struct.unpack_from("<B7xII", data[0], 6 + 16 * i) for i in range(4)]
print(sorted(side for side, size, at in places if data[0][at:at + size] in data[1]))
icns = Image.open("new_a.icns").icns
print(sorted(kind.decode() for kind, (at, size) in Image.open("a.icns").icns.dct.items()
    if kind in icns.dct and data[2][at:at + size] in data[3]))
print(icns.getimage((32, 32, 1)).getpixel((0, 0)))`,
  );
  assert.deepEqual(facts.trim().split("\n"), [
    "[(16, 0), (24, 0), (24, 0), (0, 255)]",
    "[16, 24]",
    "['ic07', 'ic08', 'ic09', 'ic12', 'ic13', 'ic14']",
    "(0, 255, 0, 255)",
  ]);
  const { project } = await host.call("open", { path: host.dir.at("new_a.icns") });
  assert.deepEqual(sizesOf(project).map(({ width }) => width), [24, 32, 64, 128, 256, 512]);
  const bytes = await host.call("encode", { project, kind: "ora" });
  assert.deepEqual((await host.call("decode", { name: "a.ora", bytes })).project, project);
});

Deno.test("an ICO keeps a picture that is larger than 256 pixels", async () => {
  const png = await pngOf(512, 512, [0, 0, 255, 255]);
  const ico = concat([littleEndian("22242244", 0, 1, 1, 0, 1, 32, png.length, 22), png]);
  await using host = await serve({ "a.ico": ico });
  await resave(host, "a.ico", () => {});
  assert.deepEqual(host.dir.read("new_a.ico"), ico);
  await resave(host, "a.ico", paint(1, 2, 3, 4));
  const { project } = await host.call("open", { path: host.dir.at("new_a.ico") });
  assert.deepEqual([project.width, ...project.layers[0].cels[0].data.slice(0, 4)], [
    512,
    1,
    2,
    3,
    4,
  ]);
});

Deno.test("an SVG is recoloured in its text, but for its masks and words", async () => {
  await using host = await serve();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="6" height="1"><title>fill: red</title>
    <style>.fill:hover{} .a{fill:light-dark(Navy, rgb(9, 9, 9))} :root{--b: rgb(1, 2, 3)}</style>
    <mask id="m"><path d="M4 0h2v1H4z" fill="white"/><path d="M5 0h1v1H5z"/></mask>
    <path d="M0 0h1v1H0z"/><path class="a" d="M1 0h1v1H1z"/>
    <path d="M2 0h1v1H2z" style="fill: var(--b)"/><path d="M3 0h1v1H3z" fill='currentColor'/>
    <path d="M4 0h2v1H4z" fill="#00000080" stroke="none" mask="url(#m)"/></svg>`;
  const pixelsOf = async (file, colour) => {
    const { data } = await renderSvg(await host.call("recolourSvg", { svg: file, colour }));
    return [0, 1, 2, 3, 4, 5].map((x) => data.slice(4 * x, 4 * x + 4).join());
  };
  const bytes = new TextEncoder().encode(svg);
  const red = [...Array(4).fill("255,0,0,255"), "255,0,0,128", "0,0,0,0"];
  assert.deepEqual(await pixelsOf(bytes, "#ff0000"), red);
  assert.deepEqual(await pixelsOf(new Uint8Array(gzipSync(bytes)), "#ff0000"), red);
  const [unset, navy, , current] = await pixelsOf(bytes);
  assert.deepEqual([unset, navy, current], [
    "236,236,236,255",
    "108,108,182,255",
    "236,236,236,255",
  ]);
  assert.match(
    new TextDecoder().decode(await host.call("recolourSvg", { svg: bytes })),
    /<title>fill: red/,
  );
});

Deno.test("two files cannot be renamed to names that differ only in case", async () => {
  const png = await pngOf(1, 1, [0, 0, 0, 255]);
  await using host = await serve({ "a.png": png, "b.png": png });
  const moves = [["a.png", "x.png"], ["b.png", "X.png"]].map(([from, to]) => ({
    do: "rename",
    from: host.dir.at(from),
    to: host.dir.at(to),
  }));
  await assert.rejects(host.change(moves), /two files would get the name/);
  assert.deepEqual(host.dir.list(), ["a.png", "b.png"]);
});

Deno.test("the folder pairs suffix twins and variants as the module does", async () => {
  const [black, white] = [[0, 0, 0, 255], [255, 255, 255, 255]];
  await using host = await serve({
    "home.png": await pngOf(4, 4, black),
    "home_dark.png": await pngOf(4, 4, white),
    "home_2x.png": await pngOf(8, 8, black),
    "ink_dark.png": await pngOf(4, 4, black),
    "ink_light.png": await pngOf(4, 4, white),
  });
  const { images } = await host.call("openFolder", { page: "p", folder: host.dir.path });
  assert.deepEqual(
    images.map(({ path, name, theme, variant }) =>
      `${path.split("/").at(-1)}: ${name} ${theme}${variant}`
    ),
    [
      "home_dark.png: home.png dark",
      "home.png: home.png default",
      "home_2x.png: home.png default@2x",
      "ink_light.png: ink.png dark",
      "ink_dark.png: ink.png light",
    ],
  );
});
