// Plain data with byte arrays in it, as bytes: the length of a JSON text, that text, then the arrays.
// Pixels cross between the page and the host this way, with no base64 and no loss.
import { viewOf } from "../../lib/base/bytes.ts";
import { StudioError } from "../../lib/base/errors.ts";

/** Stands in the JSON for the bytes that follow it: their offset, length, and whether they clamp. */
const BYTES = "$bytes";

/** The parts of the message, in order. Arrays are shared with the value, not copied. */
export function pack(value: unknown): Uint8Array<ArrayBuffer>[] {
  const arrays: Uint8Array<ArrayBuffer>[] = [];
  let offset = 0;
  const json = JSON.stringify({ value }, function (this: Record<string, unknown>, key, converted) {
    // A Node Buffer has been through its toJSON by now, so look at the holder's own value.
    const original = this[key];
    if (!ArrayBuffer.isView(original)) return converted;
    const { buffer, byteOffset, byteLength } = original;
    arrays.push(new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength));
    offset += byteLength;
    return { [BYTES]: [offset - byteLength, byteLength, original instanceof Uint8ClampedArray] };
  });
  const text = new TextEncoder().encode(json);
  const length = new Uint8Array(4);
  viewOf(length).setUint32(0, text.length);
  return [length, text, ...arrays];
}

/** The value that {@link pack} was given. Its arrays are copies, each with its own buffer. */
export function unpack(bytes: Uint8Array): unknown {
  try {
    const start = 4 + viewOf(bytes).getUint32(0);
    if (start > bytes.length) throw new RangeError("the text is cut short");
    const json = new TextDecoder().decode(bytes.subarray(4, start));
    // A reviver makes the parse of a long list several times slower.
    if (!json.includes(BYTES)) return JSON.parse(json).value;
    let next = start;
    const message = JSON.parse(json, (_, value) => {
      if (!Array.isArray(value?.[BYTES])) return value;
      const [offset, length, clamped] = value[BYTES];
      // Arrays must follow one another, or a small message could ask for any amount of memory.
      if (start + offset !== next || !(length >= 0 && next + length <= bytes.length)) {
        throw new RangeError("an array is cut short");
      }
      const part = bytes.subarray(next, next += length);
      return clamped ? new Uint8ClampedArray(part) : new Uint8Array(part);
    });
    return message.value;
  } catch (cause) {
    throw new StudioError("the data is damaged or cut short", { cause });
  }
}
