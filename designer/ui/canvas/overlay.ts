// What is drawn over the image: the grid, mirror axes, the selection's outline and grips, and guides.
import { clamp, intersect, type Point, type Rect, wholeOf } from "../../editor/geometry.ts";
import { maskEdges } from "../../editor/selection/mask.ts";
import type { Mask } from "../../editor/state.ts";
import { handlesOf } from "../../editor/tools/handles.ts";
import { toScreen } from "../../editor/view/viewport.ts";
import { computed, effect, signal } from "../kit/mod.ts";
import { held } from "../state/pointer.ts";
import { mirror, tool } from "../state/tools.ts";
import { deviceView, imageSize, pixelGrid, pixelRatio, viewport } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { deviceArea, fitToStage } from "./painter.ts";

type Pen = CanvasRenderingContext2D;

const ACCENT = "#5669f0";
const LEAST_GRID_ZOOM = 4;
const MARCH = 200;
// An outline of more runs than this stands still, so that it does not slow the drawing.
const MOST_MARCHING = 20_000;

// A selection that moves keeps its bits, and so its edges.
const knownEdges = new WeakMap<Uint8Array, number[]>();

function edgesOf(mask: Mask): number[] {
  if (!knownEdges.has(mask.bits)) knownEdges.set(mask.bits, maskEdges(mask));
  return knownEdges.get(mask.bits)!;
}

/** The middle of the line of device pixels at an image position, held near the screen. */
function onLine(pen: Pen, position: Point): [number, number] {
  const { x, y } = toScreen(deviceView.value, position);
  const half = pen.lineWidth % 2 / 2;
  return [
    clamp(Math.round(x), -8, pen.canvas.width + 8) - half,
    clamp(Math.round(y), -8, pen.canvas.height + 8) - half,
  ];
}

function addLine(pen: Pen, from: Point, to: Point): void {
  pen.moveTo(...onLine(pen, from));
  pen.lineTo(...onLine(pen, to));
}

/** Black dashes on white, which show on any background. */
function strokeAnts(pen: Pen, phase: number): void {
  pen.strokeStyle = "#fff";
  pen.stroke();
  pen.strokeStyle = "#000";
  pen.setLineDash([4 * pen.lineWidth, 4 * pen.lineWidth]);
  pen.lineDashOffset = -phase * pen.lineWidth;
  pen.stroke();
  pen.setLineDash([]);
}

function drawGrid(pen: Pen, seen: Rect): void {
  const { x, y, zoom } = deviceView.value;
  const lines = (origin: number, from: number, length: number, draw: (at: number) => void) => {
    const first = Math.floor((from - origin) / zoom) + 1;
    for (let at = origin + first * zoom; at < from + length - 1; at += zoom) draw(Math.round(at));
  };
  pen.fillStyle = "rgb(128 128 140 / 0.4)";
  lines(x, seen.x, seen.width, (at) => pen.fillRect(at - 1, seen.y, 1, seen.height));
  lines(y, seen.y, seen.height, (at) => pen.fillRect(seen.x, at - 1, seen.width, 1));
}

function drawAxes(pen: Pen): void {
  const { width, height } = imageSize.value;
  const past = 12 / viewport.value.zoom;
  pen.beginPath();
  if (mirror.value.x) addLine(pen, { x: width / 2, y: -past }, { x: width / 2, y: height + past });
  if (mirror.value.y) addLine(pen, { x: -past, y: height / 2 }, { x: width + past, y: height / 2 });
  pen.strokeStyle = "#ff4fa3";
  pen.stroke();
}

function drawSelection(pen: Pen, mask: Mask, phase: number): void {
  const edges = edgesOf(mask);
  const corner = (at: number) => ({ x: mask.x + edges[at], y: mask.y + edges[at + 1] });
  pen.beginPath();
  for (let at = 0; at < edges.length; at += 4) addLine(pen, corner(at), corner(at + 2));
  strokeAnts(pen, phase);
}

function drawHandles(pen: Pen, box: Rect): void {
  const half = 3 * pen.lineWidth;
  pen.beginPath();
  for (const handle of handlesOf(box, viewport.value.zoom)) {
    const [x, y] = onLine(pen, handle);
    if (handle.side) pen.rect(x - half, y - half, 2 * half, 2 * half);
    else pen.roundRect(x - half - 1, y - half - 1, 2 * half + 2, 2 * half + 2, half + 1);
  }
  pen.fillStyle = "#fff";
  pen.strokeStyle = ACCENT;
  pen.fill();
  pen.stroke();
}

function drawGuide(pen: Pen, path: readonly Point[]): void {
  const half = pen.lineWidth % 2 / 2;
  pen.beginPath();
  for (const position of path) {
    const { x, y } = toScreen(deviceView.value, position);
    pen.lineTo(Math.round(x) - half, Math.round(y) - half);
  }
  strokeAnts(pen, 0);
}

/** Keeps a canvas showing the marks for a document. Gives the way to stop. */
export function startOverlay(canvas: HTMLCanvasElement, document: OpenDocument): () => void {
  const pen = canvas.getContext("2d")!;
  const phase = signal(0);
  const selection = computed(() => document.state.value.selection);
  const guide = computed(() => held.value?.gesture.guide);
  const grips = computed(() => tool.value.kind === "select" && !guide.value);

  const stopDrawing = effect(() => {
    fitToStage(canvas);
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.lineWidth = Math.max(1, Math.round(pixelRatio.value));
    const seen = intersect(deviceArea(deviceView.value, wholeOf(imageSize.value)), wholeOf(canvas));
    if (seen && pixelGrid.value && viewport.value.zoom >= LEAST_GRID_ZOOM) drawGrid(pen, seen);
    drawAxes(pen);
    if (selection.value) drawSelection(pen, selection.value, phase.value);
    if (selection.value && grips.value) drawHandles(pen, selection.value);
    if (guide.value) drawGuide(pen, guide.value);
  });
  const timer = setInterval(() => {
    const marches = selection.value && !held.value &&
      edgesOf(selection.value).length < 4 * MOST_MARCHING;
    if (marches && !matchMedia("(prefers-reduced-motion)").matches) phase.value++;
  }, MARCH);
  return () => {
    stopDrawing();
    clearInterval(timer);
  };
}
