import type { Size } from "../../../lib/image.ts";
import { wholeOf } from "../../editor/geometry.ts";
import { renderView, type Sheet } from "../../editor/view/render.ts";
import { useLayoutEffect, useRef } from "../kit/mod.ts";
import { background } from "../state/background.ts";
import { pixelRatio } from "../state/view.ts";

interface Props {
  image: Size;
  sheets: readonly Sheet[];
  /** The side of the square that it fits into. */
  side: number;
  /** It is drawn again when one of these changes. */
  changes: readonly unknown[];
}

export function Thumbnail({ image, sheets, side, changes }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = pixelRatio.value;
  const zoom = side * ratio / Math.max(image.width, image.height);
  const width = Math.max(1, Math.round(image.width * zoom));
  const height = Math.max(1, Math.round(image.height * zoom));
  useLayoutEffect(() => {
    const pixels = new ImageData(width, height);
    renderView(pixels, wholeOf(pixels), image, sheets, { x: 0, y: 0, zoom });
    canvas.current!.getContext("2d")!.putImageData(pixels, 0, 0);
  }, [width, height, ...changes]);
  return (
    <span class="thumbnail" style={{ width: side, height: side }}>
      <canvas
        ref={canvas}
        class="checker"
        data-background={background.value}
        {...{ width, height }}
        style={{ width: width / ratio }}
      />
    </span>
  );
}
