import assert from "node:assert/strict";
import fc from "fast-check";
import { fingerprint, pngFingerprint } from "../../lib/resources/fingerprint.ts";
import { BLUE, chunk, GREEN, png, RED } from "../support/images.ts";

Deno.test("every bit and the length count towards a fingerprint, and the offset does not", () => {
  const prints = new Set();
  let count = 0;
  for (let length = 0; length < 50; length++) {
    for (let bit = -1; bit < length * 8; bit++, count++) {
      const bytes = new Uint8Array(length);
      if (bit >= 0) bytes[bit >> 3] = 1 << (bit & 7);
      prints.add(fingerprint(bytes));
      assert.equal(fingerprint(Uint8Array.of(9, ...bytes).subarray(1)), fingerprint(bytes));
    }
  }
  assert.equal(prints.size, count);
});

Deno.test("two PNGs have one fingerprint exactly if they are the same", () => {
  const pixel = fc.constantFrom(RED, GREEN, BLUE);
  const picture = fc.tuple(
    fc.array(pixel, { minLength: 3, maxLength: 3 }),
    fc.constantFrom("PLTE", "IDAT", "iCCP"),
    fc.constantFrom(0, 1, 3, 768, 9000),
    fc.nat(1),
  ).map(([row, type, size, value]) =>
    size ? png([row], chunk(type, new Uint8Array(size).fill(value))) : png([row])
  );
  fc.assert(
    fc.property(picture, picture, (a, b) => {
      assert.equal(pngFingerprint(a), pngFingerprint(a.slice()));
      assert.equal(pngFingerprint(a) === pngFingerprint(b), a.join() === b.join());
    }),
    { seed: 3, numRuns: 5000 },
  );
});
