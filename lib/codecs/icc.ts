import { hasText, viewOf } from "./bytes.ts";
import { readCurve, readFixed, readTags } from "./color/tags.ts";

/** sRGB's red, green and blue as XYZ under D50, which is how a profile states them. */
const SRGB_PRIMARIES = {
  rXYZ: [0.4361, 0.2225, 0.0139],
  gXYZ: [0.3851, 0.7169, 0.0971],
  bXYZ: [0.1431, 0.0606, 0.7141],
};
/** The light that sRGB gives for a value of one half. */
const SRGB_MIDDLE = 0.214;

/**
 * The profile, if it is worth keeping: sound, for the pixels' colour space, and not sRGB, which is
 * what every program assumes anyway.
 */
export function profileToKeep(
  profile: Uint8Array | undefined,
  space: "RGB " | "GRAY" | "CMYK",
): Uint8Array | undefined {
  if (!profile || !hasText(profile, 36, "acsp") || !hasText(profile, 16, space)) return undefined;
  try {
    return viewOf(profile).getUint32(0) > profile.length || isSrgb(profile) ? undefined : profile;
  } catch (error) {
    if (error instanceof RangeError) return undefined; // A tag is faulty.
    throw error;
  }
}

/** Names mislead ("c2" is sRGB, "sRGB linear" is not), so the numbers decide where there are any. */
function isSrgb(profile: Uint8Array): boolean {
  const tags = readTags(profile);
  const hasCurve = (name: string) => {
    const tag = tags.get(name);
    return tag !== undefined && Math.abs(readCurve(tag).curve(0.5) - SRGB_MIDDLE) < 0.006;
  };
  if (tags.has("kTRC")) return hasCurve("kTRC");
  if (!tags.has("rXYZ")) {
    const name = new TextDecoder().decode(tags.get("desc")).replaceAll("\0", "");
    return /(?<!e-)sRGB/.test(name);
  }
  return ["rTRC", "gTRC", "bTRC"].every(hasCurve) &&
    Object.entries(SRGB_PRIMARIES).every(([name, xyz]) => {
      const tag = tags.get(name);
      return tag && readFixed(tag, 8, 3).every((value, i) => Math.abs(value - xyz[i]) < 0.002);
    });
}
