// One picture as `get_icon` will show it on a background.
import { ImageError } from "../../lib/base/errors.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { type Bitmap, stillImage } from "../../lib/image.ts";
import { takesInk as isPainted } from "../../lib/ink/paint.ts";
import { pictureOn } from "../../lib/inspect/pictures.ts";
import { pack } from "../../lib/resources/pack.ts";
import { AS_IT_IS } from "../../lib/resources/packed.ts";
import type { Request } from "../protocol/requests.ts";

export interface Preview {
  picture: Bitmap;
  /** It is just the picture that was given. */
  isSame: boolean;
}

export async function preview(
  { source, background, takesInk, side }: Request<"preview">,
): Promise<Preview> {
  const bytes = "data" in source ? await encodeImage(stillImage(source), "png") : source;
  const packed = await pack({
    source: { label: "the picture", bytes },
    packing: { ...AS_IT_IS, drawsIcons: true, sizes: side ? [side] : undefined },
  });
  if ("problem" in packed) throw new ImageError(packed.problem);
  const { renditions, darkTwin, takesInkOn } = packed;
  const [shown] = background === "dark" && darkTwin || renditions;
  takesInk ??= isPainted(shown, darkTwin ? undefined : takesInkOn, background);
  const picture = await pictureOn({ ...shown, background, takesInk });
  return { picture, isSame: "data" in source && !takesInk };
}
