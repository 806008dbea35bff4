// The bytes of one entry of the cache:
//   a checksum of the rest | the length of the JSON | JSON with the key and the value | byte arrays
import { viewOf } from "../../base/bytes.ts";
import { concat } from "../../codecs/bytes.ts";
import { hexFingerprint } from "../fingerprint.ts";

const CHECKSUM_BYTES = 40;
const JSON_AT = CHECKSUM_BYTES + 4;

/** Stands in the JSON for a byte array, and has its start and its end among the arrays. */
interface Span {
  $bytes: [number, number];
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** An entry for a value that is made of JSON's types and `Uint8Array`s. */
export function encodeEntry(key: string, value: unknown): Uint8Array {
  const spans = new Map<Uint8Array, Span>();
  let end = 0;
  function replace(this: Record<string, unknown>, name: string, converted: unknown): unknown {
    // Node's `Buffer` has a `toJSON`, which has been applied to `converted`.
    const bytes = this[name];
    if (!(bytes instanceof Uint8Array)) return converted;
    if (!spans.has(bytes)) spans.set(bytes, { $bytes: [end, end += bytes.length] });
    return spans.get(bytes);
  }
  const json = encoder.encode(JSON.stringify({ key, value }, replace));
  const entry = concat([new Uint8Array(JSON_AT), json, ...spans.keys()]);
  viewOf(entry).setUint32(CHECKSUM_BYTES, json.length);
  encoder.encodeInto(hexFingerprint(entry.subarray(CHECKSUM_BYTES)), entry);
  return entry;
}

/** The value of an entry, unless the entry is damaged or has another key. Its arrays lie in `entry`. */
export function decodeEntry(key: string, entry: Uint8Array): unknown {
  const checksum = decoder.decode(entry.subarray(0, CHECKSUM_BYTES));
  if (checksum !== hexFingerprint(entry.subarray(CHECKSUM_BYTES))) return undefined;
  const arraysAt = JSON_AT + viewOf(entry).getUint32(CHECKSUM_BYTES);
  const arrays = entry.subarray(arraysAt);
  const stored: { key: string; value: unknown } = JSON.parse(
    decoder.decode(entry.subarray(JSON_AT, arraysAt)),
    (_, part: Partial<Span> | null) => part?.$bytes ? arrays.subarray(...part.$bytes) : part,
  );
  return stored.key === key ? stored.value : undefined;
}
