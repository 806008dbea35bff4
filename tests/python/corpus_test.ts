import assert from "node:assert/strict";
import { decodeImage } from "../../mod.ts";
import { RED, solid } from "../support/images.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";
import { frameworkOf, runWith, TOOLKITS } from "./support.ts";

// A window system has no picture this long.
const TOO_LONG = /max-(width|height)/;
const TOLERANCE = 2;

// What the toolkits' own decoders get wrong; docs/internals/module.md lists it.
const QT_FAULTS = ["tbbn2c16.png", "tbgn2c16.png"];
const TOOLKIT_FAULTS = {
  PyQt5: QT_FAULTS,
  PyQt6: QT_FAULTS,
  PySide6: QT_FAULTS,
  wx: ["4095-codes.gif"],
  pygame: ["tbwn0g16.png", "double-clears.gif"],
  "pygame-ce": ["double-clears.gif"],
};

/** Every pixel over black, and its alpha, as Qt and GTK hold them. */
const premultiplied = (data) =>
  Array.from(data, (value, i) => i % 4 === 3 ? value : value * data[i | 3] / 255);

for (const [toolkit, requirements] of Object.entries(TOOLKITS)) {
  testWith(
    [needs.corpus, ...requirements],
    `${toolkit} shows every PNG and GIF of the corpus as we decode it`,
    async () => {
      const files = {};
      for (const format of ["png", "gif"]) {
        for (const { name } of Deno.readDirSync(`${CORPUS}/${format}`)) {
          if (!TOO_LONG.test(name)) files[name] = Deno.readFileSync(`${CORPUS}/${format}/${name}`);
        }
      }
      const got = await runWith(
        files,
        `
      import base64
      def frames(name):
          try:
              return [(base64.b64encode(rgba(image)[2]).decode(), delay) for image, delay in images.get_frames(name, framework)]
          except Exception as error:
              return repr(error)
      report({name: frames(name) for name in images.names()})`,
        { toolkit, pillow: frameworkOf(toolkit) === "pil", skipInvalid: true },
      );

      const wrong = [];
      for (const [name, bytes] of Object.entries(files)) {
        const image = await decodeImage(bytes).catch(() => undefined);
        if (image === undefined || TOOLKIT_FAULTS[toolkit]?.includes(name)) continue;
        const isRight = got[name]?.length === image.frames.length &&
          image.frames.every(({ data, delay }, i) => {
            const [want, have] = [data, Uint8Array.fromBase64(got[name][i][0])].map(premultiplied);
            return got[name][i][1] === (delay || 100) && want.length === have.length &&
              want.every((value, at) => Math.abs(value - have[at]) <= TOLERANCE);
          });
        if (!isRight) wrong.push(typeof got[name] === "string" ? `${name}: ${got[name]}` : name);
      }
      assert.deepEqual(wrong, []);
      assert.ok(Object.keys(got).length > 230);
    },
  );
}

testWith(
  [needs.corpus, ...TOOLKITS.tkinter],
  "plain Python reads every PNG of the corpus",
  async () => {
    // Only a module with a large picture has the code that reads with Tk.
    const files = { "large.png": solid(RED, 200) };
    for (const { name } of Deno.readDirSync(`${CORPUS}/png`)) {
      files[name] = Deno.readFileSync(`${CORPUS}/png/${name}`);
    }
    const got = await runWith(
      files,
      `
    import base64
    def read(name, *unfilter):
        pixels = images._png_pixels(images.get_bytes(name), *unfilter)
        return base64.b64encode(b"".join(pixels.rows(pixels.colors))).decode()
    in_tk = lambda rows: images._unfilter_in_tk(rows, keep[0].tk)
    report({name: [read(name), read(name, in_tk)] for name in images.names()})`,
      { toolkit: "tkinter", pillow: false, skipInvalid: true },
    );
    const wrong = [];
    for (const [name, [alone, withTk]] of Object.entries(got)) {
      const { frames } = await decodeImage(files[name]);
      const [want, have] = [frames[0].data, Uint8Array.fromBase64(alone)].map(premultiplied);
      const isRight = alone === withTk &&
        want.every((value, at) => Math.abs(value - have[at]) <= 2);
      if (frames.length === 1 && !isRight) wrong.push(name);
    }
    assert.deepEqual(wrong, []);
    assert.ok(Object.keys(got).length > 150);
  },
);
