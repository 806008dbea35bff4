import assert from "node:assert/strict";
import fc from "fast-check";
import { pack, unpack } from "../../../designer/protocol/wire.ts";
import { StudioError } from "../../../lib/base/errors.ts";

const RUN = { seed: 5, numRuns: 300 };
const joined = (value) => Uint8Array.from(pack(value).flatMap((part) => [...part]));

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { depthSize: "small" },
    fc.string({ unit: "binary" }),
    fc.integer(),
    fc.uint8Array(),
    fc.uint8ClampedArray(),
    fc.array(tie("data"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "2", "1"), tie("data"), { noNullPrototype: true }),
  ),
}));

Deno.test("data comes back as it was, with each array's type", () => {
  fc.assert(fc.property(data, (value) => assert.deepEqual(unpack(joined(value)), value)), RUN);
});

Deno.test("a message that is cut short is refused", () => {
  fc.assert(
    fc.property(data, fc.nat(), (value, cut) => {
      const bytes = joined(value);
      assert.throws(() => unpack(bytes.subarray(0, cut % bytes.length)), StudioError);
    }),
    RUN,
  );
});

Deno.test("one array cannot be claimed many times over", () => {
  const claim = { $bytes: [0, 3, false] };
  assert.throws(() => unpack(joined([new Uint8Array(3), claim])), StudioError);
});
