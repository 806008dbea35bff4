// A PNG can state its colour space without a profile: by cICP, or by gAMA and cHRM. An image has only
// a profile for that, so one is made. It holds those chunks in a private tag, for the next PNG.
import { concat, viewOf } from "../bytes.ts";
import { gammaCurve, PRIMARIES, TRANSFERS } from "../color/code_points.ts";
import { type Chromaticities, matrixOf, SRGB_XY } from "../color/spaces.ts";
import { type Curve, readTags } from "../color/tags.ts";
import { dataOf, writeProfile } from "../color/write_profile.ts";
import { profileToKeep } from "../icc.ts";
import { chunkData, type Png } from "./chunks.ts";
import { readProfile } from "./profile.ts";

const CHUNKS_TAG = "pngC";
/** The chunks count in these parts of one. */
const UNIT = 100_000;

/** The profile of a PNG's pixels, unless they are sRGB. Only that of an iCCP chunk can be for grey. */
export async function profileOfPng(bytes: Uint8Array, png: Png): Promise<Uint8Array | undefined> {
  const find = (type: string) => png.chunks.find((each) => each.type === type);
  const [points, packed, gamma, corners] = ["cICP", "iCCP", "gAMA", "cHRM"].map((type) => {
    const chunk = find(type);
    return chunk && chunkData(bytes, chunk);
  });
  const made = (curve: Curve, xy: Chromaticities, types: string[]) => {
    const chunks = types.flatMap((type) => find(type) ?? []).map(({ start, end }) =>
      bytes.subarray(start, end)
    );
    const matrix = matrixOf(xy);
    if (!matrix.every((value) => Math.abs(value) < 100)) return undefined;
    return profileToKeep(writeProfile(curve, matrix, { [CHUNKS_TAG]: concat(chunks) }), "RGB ");
  };

  // In the standard's order of precedence. Browsers pass over a cICP of narrow range.
  if (points?.length === 4 && points[2] === 0 && points[3] === 1) {
    const [xy, curve] = [PRIMARIES[points[0]], TRANSFERS[points[1]]];
    // Readers that do not know cICP still need the profile.
    const fallback = png.colorType & 2 ? ["iCCP"] : [];
    if (xy && curve) return made(curve, xy, ["cICP", "mDCV", "cLLI", ...fallback]);
  }
  if (packed) return await readProfile(packed, png.colorType);
  const exponent = gamma?.length === 4 ? UNIT / viewOf(gamma).getUint32(0) : Infinity;
  if (find("sRGB") || exponent === Infinity) return undefined;
  const xy = corners?.length === 32
    ? SRGB_XY.map((_, i) => viewOf(corners).getUint32(4 * i) / UNIT)
    : SRGB_XY;
  return made(gammaCurve(exponent), xy, ["gAMA", "cHRM"]);
}

/** The chunks that a profile stands for, if {@link profileOfPng} made it. */
export function chunksOfProfile(profile: Uint8Array): Uint8Array | undefined {
  const tag = profileToKeep(profile, "RGB ") && readTags(profile).get(CHUNKS_TAG);
  return tag && dataOf(tag);
}
