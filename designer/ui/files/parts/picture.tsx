import { fitWithin } from "../../../../lib/effects/resize.ts";
import type { Bitmap, Size } from "../../../../lib/image.ts";
import { classes, useLayoutEffect, useRef } from "../../kit/mod.ts";

interface PictureProps {
  bitmap: Bitmap;
  /** In CSS pixels; by default its own. */
  size?: Size;
  class?: string;
}

/** Shows pixels: sharp when they are enlarged, smooth when they are shrunk. */
export function Picture({ bitmap, size = bitmap, ...rest }: PictureProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, data } = bitmap;
  useLayoutEffect(() => {
    canvas.current!.getContext("2d")!.putImageData(new ImageData(data, width, height), 0, 0);
  }, [bitmap]);
  return (
    <canvas
      ref={canvas}
      class={classes("picture", size.width >= width && "sharp", rest.class)}
      {...{ width, height }}
      style={{ width: `${size.width}px`, height: `${size.height}px` }}
    />
  );
}

/** A size shrunk to fit a box, or enlarged by a whole factor of at most `most`. */
export function shownSize(size: Size, box: Size, most = 1): Size {
  const factor = Math.floor(Math.min(most, box.width / size.width, box.height / size.height));
  if (factor < 1) return fitWithin(size, box);
  return { width: size.width * factor, height: size.height * factor };
}
