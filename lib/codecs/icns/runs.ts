// ICNS's run-length code. It packs one channel after another. A byte below 128 is followed by that
// many values plus one; any other by one value, which is repeated that many times less 125.
import { damaged } from "../bytes.ts";

const SHORTEST_RUN = 3;
const LONGEST_RUN = 130;
const LONGEST_LITERAL = 128;

/** The first `length` values of the data. */
export function unpackRuns(data: Uint8Array, length: number): Uint8Array {
  const values = new Uint8Array(length);
  for (let at = 0, filled = 0; filled < length;) {
    const isRun = data[at] >= 128;
    const count = Math.min(isRun ? data[at] - 125 : data[at] + 1, length - filled);
    const end = at + 1 + (isRun ? 1 : count);
    if (!(end <= data.length)) throw damaged("ICNS", "its image data cannot be decompressed");
    if (isRun) values.fill(data[at + 1], filled, filled + count);
    else values.set(data.subarray(at + 1, end), filled);
    filled += count;
    at = end;
  }
  return values;
}

/** Packs one channel. */
export function packRuns(values: Uint8Array): number[] {
  const runAt = (start: number): number => {
    let length = 1;
    while (length < LONGEST_RUN && values[start + length] === values[start]) length++;
    return length;
  };
  const packed: number[] = [];
  for (let at = 0; at < values.length;) {
    const start = at;
    const run = runAt(at);
    if (run >= SHORTEST_RUN) {
      packed.push(run + 125, values[at]);
      at += run;
      continue;
    }
    while (at < values.length && at - start < LONGEST_LITERAL && runAt(at) < SHORTEST_RUN) at++;
    packed.push(at - start - 1, ...values.subarray(start, at));
  }
  return packed;
}
