import { type Bitmap, type Image, stillImage } from "../../image.ts";
import { hasText } from "../bytes.ts";

/**
 * What becomes of a file's profile. One for RGB goes with the pixels. One for grey cannot describe
 * RGBA, so `convert` applies it to them, in place.
 */
export async function useProfile(
  profile: Uint8Array | undefined,
): Promise<{ profile?: Uint8Array; convert(bitmap: Bitmap): Bitmap }> {
  const keep = (bitmap: Bitmap) => bitmap;
  if (!profile || hasText(profile, 16, "RGB ")) return { profile, convert: keep };
  return { convert: (await import("./convert.ts")).srgbConverter(profile) ?? keep };
}

/** The still image of decoded pixels, with the profile of their file. */
export async function profiledStill(
  bitmap: Bitmap,
  embedded: Uint8Array | undefined,
): Promise<Image> {
  const { profile, convert } = await useProfile(embedded);
  return { ...stillImage(convert(bitmap)), ...profile && { profile } };
}
