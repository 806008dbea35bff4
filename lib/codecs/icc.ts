import { hasText, tagAt, viewOf } from "./bytes.ts";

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
    if (error instanceof RangeError) return undefined; // A tag points outside the profile.
    throw error;
  }
}

/** Names mislead ("c2" is sRGB, "sRGB linear" is not), so the numbers decide where there are any. */
function isSrgb(profile: Uint8Array): boolean {
  const view = viewOf(profile);
  const tags = new Map<string, Uint8Array>();
  for (let i = 0, at = 132; i < view.getUint32(128); i++, at += 12) {
    const start = view.getUint32(at + 4);
    const end = start + view.getUint32(at + 8);
    if (end > profile.length) throw new RangeError();
    tags.set(tagAt(profile, at), profile.subarray(start, end));
  }
  const hasCurve = (name: string) => {
    const tag = tags.get(name);
    return tag !== undefined && Math.abs(middleOfCurve(tag) - SRGB_MIDDLE) < 0.006;
  };
  if (tags.has("kTRC")) return hasCurve("kTRC");
  if (!tags.has("rXYZ")) {
    const name = new TextDecoder().decode(tags.get("desc")).replaceAll("\0", "");
    return /(?<!e-)sRGB/.test(name);
  }
  return ["rTRC", "gTRC", "bTRC"].every(hasCurve) &&
    Object.entries(SRGB_PRIMARIES).every(([name, xyz]) => {
      const tag = tags.get(name);
      return tag && xyz.every((value, i) => Math.abs(fixed(tag, 8 + 4 * i) - value) < 0.002);
    });
}

const fixed = (tag: Uint8Array, offset: number) => viewOf(tag).getInt32(offset) / 65536;

function middleOfCurve(tag: Uint8Array): number {
  const view = viewOf(tag);
  if (hasText(tag, 0, "para")) {
    const base = view.getUint16(8) === 0 ? 0.5 : fixed(tag, 16) / 2 + fixed(tag, 20);
    return base ** fixed(tag, 12);
  }
  const points = view.getUint32(8);
  if (points <= 1) return 0.5 ** (points ? view.getUint16(12) / 256 : 1);
  const point = (index: number) => view.getUint16(12 + 2 * index) / 65535;
  return (point((points - 1) >> 1) + point(points >> 1)) / 2;
}
