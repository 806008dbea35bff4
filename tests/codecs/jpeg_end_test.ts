import assert from "node:assert/strict";
import fc from "fast-check";
import { concat, latin1 } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { readJpeg } from "../../lib/codecs/jpeg/segments.ts";
import { stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { program, testWith } from "../support/programs.ts";
import { gradient, output } from "./support.ts";

testWith(
  [program("jpegtran", "libjpeg-turbo-progs")],
  "whatever a phone puts in place of the end marker is dropped, if the picture is whole",
  async () => {
    using dir = scratch({ "a.jpg": await encodeImage(stillImage(gradient(50, 40)), "jpg") });
    for (const flags of [[], ["-progressive"], ["-restart", "1"]]) {
      const file = await output("jpegtran", ...flags, dir.at("a.jpg"));
      const endedWith = (trailer) => concat([file.subarray(0, -2), trailer]);
      for (
        const trailer of [[], latin1("Image_UTC_Data\xff\x10SEFT"), file, [0xff], [0xff, 0xd0, 7]]
      ) {
        assert.deepEqual((await cleanImage(endedWith(trailer), "jpg")).bytes, file);
      }
      const picture = await decodeImage(file);
      const byte = fc.oneof(fc.nat(0xd8), fc.constant(0xff));
      const property = fc.asyncProperty(fc.array(byte, { size: "+1" }), async (trailer) => {
        assert.deepEqual(await decodeImage(endedWith(trailer)), picture);
      });
      await fc.assert(property, { seed: 1, numRuns: 25 });

      const lastScan = readJpeg(file).segments.at(-2);
      for (const end of [lastScan.start, lastScan.end - 40]) {
        await assert.rejects(decodeImage(file.subarray(0, end)), /cut short/);
      }
    }
  },
);
