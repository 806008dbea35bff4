// XPM, XBM and PNM.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { ImageError } from "../../lib/base/errors.ts";
import { latin1 } from "../../lib/codecs/bytes.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeIcns, encodeImage } from "../../lib/codecs/encode.ts";
import { stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { needs, testWith } from "../support/programs.ts";
import { assertPixels, firstFrame, gradient, magickPixels, output, utf8 } from "./support.ts";

const hexOf = async (file) =>
  Buffer.from((await firstFrame(file)).data).toString("hex").match(/.{8}/g).join(" ");

const XPM = `/* XPM */
/* A "quoted" remark */
static const char *const a_xpm[] = {
"4 2 8 1 0 0 XPMEXT",
" \ts None c None",
"/ c #F80 m white",
"* m black c Light Goldenrod Yellow",
"c c #123456789ABC", // "not a row"
"g g grey50",
"4 c SteelBlue4",
"\\ c green s background",
"? m white",
" /*c",
"g4?\\",
"XPMEXT a b", "XPMENDEXT"};
`;
const XPM_PIXELS = "00000000 ff8800ff fafad2ff 12569aff 7f7f7fff 36648bff ffffffff 00ff00ff";
const XBM = `/* By hand */
#define a_width 3
#define a_height 2
#define a_x_hot 1
static unsigned char a_bits[] = {
   0x01, /* 0xff, */ 0X6, };
`;
const XBM_PIXELS = "000000ff ffffffff ffffffff ffffffff 000000ff 000000ff";
const PBM = "P1\n# a remark\n3 2\n100\n0 1 1";

testWith([needs.imagemagick], "XPM, XBM and P1 to P7 read as in ImageMagick", async () => {
  const source = gradient(21, 13, (x) => x < 3 ? 0 : 255);
  using dir = scratch({ "source.png": await encodeImage(stillImage(source), "png") });
  for (
    const line of [
      "a.xpm",
      "-colors 5 b.xpm",
      "a.xbm",
      ...["pbm", "pgm", "ppm"].flatMap((kind) => [`a.${kind}`, `-compress none text.${kind}`]),
      "-depth 16 deep.ppm",
      "-depth 4 shallow.pgm",
      "a.pam",
      "-colorspace gray -depth 16 grey.pam",
      "-alpha off -colorspace cmyk inks.pam",
    ]
  ) {
    const steps = line.split(" ");
    const path = dir.at(steps.pop());
    await output("convert", dir.at("source.png"), ...steps, path);
    const expected = await magickPixels(
      path,
      ...line.includes("cmyk") ? ["-colorspace", "sRGB"] : [],
    );
    assertPixels((await firstFrame(Deno.readFileSync(path))).data, expected, { most: 1 }, line);
  }
});

Deno.test("files written by hand are read, however an editor saved them", async () => {
  const xpm2 = "! XPM2\n2 1 2 2\na  c red\n a c none\na  a\n";
  const x10 = "#define width 3\n#define height 2\nstatic short bits[] = {0x0001, 0x0006};";
  for (
    const [text, expected] of [
      [XPM, XPM_PIXELS],
      [XPM.replaceAll("\\", "\\\\"), XPM_PIXELS],
      [`/* Licence */\n${XPM}`, XPM_PIXELS],
      [XPM.replace("/* XPM */", ""), XPM_PIXELS],
      [xpm2, "ff0000ff 00000000"],
      [XBM, XBM_PIXELS],
      [x10, XBM_PIXELS],
      [PBM, XBM_PIXELS],
      ["P2 2 1 4# a remark\n1 4", "404040ff ffffffff"],
      ["P5\n2 1\n255\n# ", "232323ff 202020ff"],
    ]
  ) {
    const saved = [text, text.replaceAll("\n", "\r\n")].map(utf8);
    if (!text.startsWith("P5")) {
      saved.push(utf8(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, "utf16le"));
    }
    for (const file of saved) assert.equal(await hexOf(file), expected, text);
  }
});

Deno.test("a fault in such a file is named", async () => {
  for (
    const [text, message] of [
      [XPM.replace("green", "grene").replaceAll("\\", "b"), /no colour "grene"/],
      [XPM.replace("green", "grene"), /no colour "grene"/],
      [XPM.replace(" /*c", " /*"), /row 1 is too short/],
      [XPM.replace(" /*c", " /*x"), /row 1 uses a colour that it does not define/],
      [XPM.slice(0, 150), /cut short/],
      [XPM.replace("4 2", "60000 60000"), /past the limit/],
      [XBM.replace("0X6", ""), /missing/],
      [XBM.replace("0X6", "0xZZ"), /"0xZZ" is not a number/],
      [XBM.replace("};", ""), /cut short/],
      ["P6 9000 9000 255 abc", /cut short/],
      ["\ufeffP5 1 1 255 a", /saved as text/],
      ["P2 2 1 4 1 5", /above its maximum/],
      ["P3 1 1 0 0 0 0", /header is not valid/],
      ["P7\nWIDTH 1\nENDHDR\n", /header is not valid/],
    ]
  ) await assert.rejects(decodeImage(utf8(text)), message);
});

Deno.test("any damage gives a whole picture or our own error", async () => {
  const pam = "P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\nabcd";
  const files = [
    ...[XPM, XBM, PBM, pam, "P4 9 1 ab"].map(latin1),
    await encodeIcns([gradient(16, 16)]),
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...latin1('019 "#.-\n')));
  const edits = fc.array(fc.tuple(fc.nat(400), byte), { maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
    const damaged = file.slice();
    for (const [at, value] of changes) damaged[at % file.length] = value;
    await decodeImage(damaged).then(
      ({ width, height, frames }) => assert.equal(frames[0].data.length, 4 * width * height),
      (error) => assert.ok(error instanceof ImageError, error),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
