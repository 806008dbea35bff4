import { grow, intersect, type Rect, unite, wholeOf } from "../../editor/geometry.ts";
import { onionSheets, renderView, sheetsOf } from "../../editor/view/render.ts";
import type { Viewport } from "../../editor/view/viewport.ts";
import { computed, effect } from "../kit/mod.ts";
import { playing, shownFrame } from "../state/playback.ts";
import { deviceView, onionSkin, pixelRatio, stageSize } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";

// Averaging more image pixels than this would miss a frame, so it waits for a pause.
const AVERAGE_AT_ONCE = 1_000_000;
const PAUSE = 120;

/** The device pixels that show an area of the image. */
export function deviceArea({ x, y, zoom }: Viewport, area: Rect): Rect {
  const [left, top] = [Math.round(x + area.x * zoom), Math.round(y + area.y * zoom)];
  return {
    x: left,
    y: top,
    width: Math.max(1, Math.round(x + (area.x + area.width) * zoom) - left),
    height: Math.max(1, Math.round(y + (area.y + area.height) * zoom) - top),
  };
}

/** Gives a canvas one pixel for each device pixel of the stage. Says whether it had to change. */
export function fitToStage(canvas: HTMLCanvasElement): boolean {
  const ratio = pixelRatio.value;
  const width = Math.max(1, Math.round(stageSize.value.width * ratio));
  const height = Math.max(1, Math.round(stageSize.value.height * ratio));
  canvas.style.width = `${width / ratio}px`;
  if (canvas.width === width && canvas.height === height) return false;
  Object.assign(canvas, { width, height });
  return true;
}

/** Keeps a canvas showing the document, redrawing only what changed. Gives the way to stop. */
export function startPainting(canvas: HTMLCanvasElement, document: OpenDocument): () => void {
  const context = canvas.getContext("2d")!;
  let screen: ImageData | undefined;
  let stale: Rect | undefined;
  let rough: Rect | undefined;
  let moved = true;
  let frameRequest = 0;
  let pauseTimer: ReturnType<typeof setTimeout> | undefined;

  function paint(wanted: Rect, mayBeRough: boolean): void {
    const { project, layer } = document.editor.state;
    const frame = shownFrame(document);
    const view = deviceView.peek();
    const seen = intersect(deviceArea(view, wholeOf(project)), wholeOf(screen!));
    const area = seen && intersect(grow(deviceArea(view, wanted), 1), seen);
    if (!area) return;
    const ghosts = onionSkin.peek() && !playing.peek();
    const sheets = ghosts ? onionSheets(project, frame, layer) : sheetsOf(project, frame);
    const quick = mayBeRough && view.zoom < 1 &&
      area.width * area.height / view.zoom ** 2 > AVERAGE_AT_ONCE;
    renderView(screen!, area, project, sheets, view, quick);
    context.putImageData(screen!, 0, 0, area.x, area.y, area.width, area.height);
    if (!quick) return;
    rough = unite(rough, wanted);
    clearTimeout(pauseTimer);
    pauseTimer = setTimeout(() => {
      if (!moved) paint(rough!, false);
      rough = undefined;
    }, PAUSE);
  }

  function invalidate(area: Rect): void {
    stale = unite(stale, area);
    frameRequest ||= requestAnimationFrame(() => {
      if (fitToStage(canvas) || !screen) screen = new ImageData(canvas.width, canvas.height);
      if (moved) context.clearRect(0, 0, canvas.width, canvas.height);
      const wanted = stale!;
      [frameRequest, stale, moved] = [0, undefined, false];
      paint(wanted, true);
    });
  }

  const unsubscribe = document.editor.subscribe(({ area }) => area && invalidate(area));
  const ghostedLayer = computed(() =>
    onionSkin.value && !playing.value && document.state.value.layer
  );
  const stopWatching = effect(() => {
    void [deviceView.value, stageSize.value, ghostedLayer.value, playing.value];
    moved = true;
    invalidate(wholeOf(document.project));
  });
  return () => {
    unsubscribe();
    stopWatching();
    cancelAnimationFrame(frameRequest);
    clearTimeout(pauseTimer);
  };
}
