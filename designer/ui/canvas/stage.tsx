import { grow, intersect, wholeOf } from "../../editor/geometry.ts";
import { effect, useLayoutEffect, useRef } from "../kit/mod.ts";
import { background } from "../state/background.ts";
import { cursor } from "../state/pointer.ts";
import { deviceView, imageSize, pixelRatio, stageSize } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { cursorShape } from "./cursor_shape.ts";
import { end } from "./gestures.ts";
import { startOverlay } from "./overlay.ts";
import { deviceArea, startPainting } from "./painter.ts";
import { pointerHandlers } from "./pointer.ts";
import { TextBox } from "./text_box.tsx";
import { TipOutline } from "./tip_outline.tsx";

const LEAST_SQUARE = 8;

/** The squares behind the image. Zoomed in, they keep to its pixels. */
function Checkerboard() {
  const ratio = pixelRatio.value;
  const view = deviceView.value;
  const image = deviceArea(view, wholeOf(imageSize.value));
  const { width, height } = stageSize.value;
  const seen = intersect(
    image,
    grow(wholeOf({ width: width * ratio, height: height * ratio }), 32),
  );
  if (!seen) return null;
  const zoom = view.zoom / ratio;
  const square = zoom < 1
    ? LEAST_SQUARE
    : zoom * 2 ** Math.max(0, Math.ceil(Math.log2(LEAST_SQUARE / zoom)));
  const shift = (from: number, to: number) => `${(from - to) / ratio % (2 * square)}px`;
  return (
    <div
      class="checkerboard"
      data-background={background.value}
      style={{
        left: seen.x / ratio,
        top: seen.y / ratio,
        width: seen.width / ratio,
        height: seen.height / ratio,
        backgroundSize: `${2 * square}px ${2 * square}px`,
        backgroundPosition: `${shift(image.x, seen.x)} ${shift(image.y, seen.y)}`,
      }}
    />
  );
}

export function Stage({ document }: { document: OpenDocument }) {
  const surface = useRef<HTMLDivElement>(null);
  const image = useRef<HTMLCanvasElement>(null);
  const marks = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = surface.current!;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      const old = stageSize.peek();
      if (width !== old.width || height !== old.height) stageSize.value = { width, height };
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    const stops = [
      startPainting(image.current!, document),
      startOverlay(marks.current!, document),
      effect(() => void (element.style.cursor = cursorShape(document.state.value))),
    ];
    return () => {
      observer.disconnect();
      stops.forEach((stop) => stop());
      end("release");
      cursor.value = undefined;
    };
  }, [document]);
  return (
    <div class="stage">
      <div
        ref={surface}
        class="canvas"
        role="application"
        aria-label="Canvas. The arrow keys move a cursor, and Space presses."
        tabIndex={0}
        {...pointerHandlers(document.editor)}
      >
        <Checkerboard />
        <canvas ref={image} />
        <canvas ref={marks} />
        <TipOutline />
      </div>
      <TextBox document={document} />
    </div>
  );
}
