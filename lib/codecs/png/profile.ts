import { type Bytes, concat, hasText } from "../bytes.ts";
import { profileToKeep } from "../icc.ts";

/** libpng's own limit. */
const MAX_PROFILE_BYTES = 8_000_000;

/** The profile in an iCCP chunk, unless it is sRGB or faulty. */
export async function readProfile(
  data: Uint8Array,
  colorType: number,
): Promise<Uint8Array | undefined> {
  if (hasText(data, 0, "sRGB IEC61966")) return undefined;
  const profile = await inflate(data.slice(data.indexOf(0) + 2));
  return profileToKeep(profile, colorType & 2 ? "RGB " : "GRAY");
}

/** The web's inflater is slow for pixels, but unlike the others it costs nothing to import. */
async function inflate(packed: Bytes): Promise<Uint8Array | undefined> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const parts: Uint8Array[] = [];
  try {
    for (let length = 0; length <= MAX_PROFILE_BYTES;) {
      const { done, value } = await reader.read();
      if (done) return concat(parts);
      parts.push(value);
      length += value.length;
    }
    await reader.cancel();
  } catch {
    // Viewers show the picture without a profile that does not unpack, and so do we.
  }
  return undefined;
}
