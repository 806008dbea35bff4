import type { Image } from "../../image.ts";
import { hasText } from "../bytes.ts";

/**
 * A decoded image with the profile of its file. One for RGB goes with the pixels. One for grey cannot
 * describe RGBA, so it is applied to them.
 */
export async function withProfile(image: Image, profile: Uint8Array | undefined): Promise<Image> {
  if (!profile) return image;
  if (hasText(profile, 16, "RGB ")) return { ...image, profile };
  return (await import("./convert.ts")).toSrgb({ ...image, profile });
}
