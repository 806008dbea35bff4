import assert from "node:assert/strict";
import { fingerprint } from "../../lib/resources/fingerprint.ts";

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
