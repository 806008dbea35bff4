import { scaleSize } from "../../../lib/effects/resize.ts";
import { sameSize, type Size } from "../../../lib/image.ts";
import type { Draft } from "../../editor/draft.ts";
import type { Editor } from "../../editor/editor.ts";
import { type Point, samePoint } from "../../editor/geometry.ts";
import { resizeCanvas } from "../../editor/operations/canvas.ts";
import { applyEffectStep } from "../../editor/operations/effects.ts";
import { moveFocus, SegmentedField, showDialog, type Signal, useSignal } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { PreviewDialog } from "./preview_dialog.tsx";
import { SizeFields } from "./size_fields.tsx";

const FACTORS = [0.25, 0.5, 2, 4];
// Up to this side an image is taken for pixel art, and keeps its hard edges unless told otherwise.
const PIXEL_ART = 64;
const HEAVY_PIXELS = 500_000;

const sizeOf = ({ width, height }: Size) => ({ width, height });
const isHeavy = ({ width, height }: Size) => width * height > HEAVY_PIXELS;

export function useSmoothing({ width, height }: Size): Signal<boolean> {
  return useSignal(Math.max(width, height) > PIXEL_ART);
}

export function SmoothingField({ smooth }: { smooth: Signal<boolean> }) {
  return (
    <SegmentedField
      label="Edges"
      choices={[{ value: false, label: "Hard pixels" }, { value: true, label: "Smooth" }]}
      value={smooth.value}
      onChange={(on) => smooth.value = on}
    />
  );
}

interface ScaleProps {
  editor: Editor;
  title: string;
  from: Size;
  scale(draft: Draft, size: Size, smooth: boolean): void;
  close(): void;
}

export function ScaleDialog({ from, scale, ...props }: ScaleProps) {
  const size = useSignal(sizeOf(from));
  const smooth = useSmoothing(from);
  return (
    <PreviewDialog
      {...props}
      values={[size.value, smooth.value]}
      heavy={isHeavy(size.value)}
      change={(draft) => sameSize(size.value, from) || scale(draft, size.value, smooth.value)}
    >
      <div class="form">
        <SizeFields size={size} proportions={from} />
        <SegmentedField
          label="Scale"
          choices={FACTORS.map((value) => ({ value, label: `${value * 100}%` }))}
          value={FACTORS.find((factor) => sameSize(scaleSize(from, factor), size.value)) ?? 1}
          onChange={(factor) => size.value = scaleSize(from, factor)}
        />
        <SmoothingField smooth={smooth} />
      </div>
    </PreviewDialog>
  );
}

export function showResize({ editor, project }: OpenDocument) {
  const scale = (draft: Draft, size: Size, smooth: boolean) =>
    applyEffectStep(draft, {
      name: "resize",
      params: { ...size, filter: smooth ? "lanczos" : "nearest" },
    });
  return showDialog((close) => (
    <ScaleDialog title="Resize" from={project} {...{ editor, scale, close }} />
  ));
}

const ANCHORS = ["Top", "Middle", "Bottom"].flatMap((row, y) =>
  ["left", "centre", "right"].map((column, x) => ({
    label: `${row} ${column}`,
    x: x / 2,
    y: y / 2,
  }))
);

function CanvasSizeDialog({ from, ...props }: { editor: Editor; from: Size; close(): void }) {
  const size = useSignal(sizeOf(from));
  const anchor = useSignal<Point>({ x: 0.5, y: 0.5 });
  return (
    <PreviewDialog
      {...props}
      title="Canvas size"
      values={[size.value, anchor.value]}
      heavy={isHeavy(size.value)}
      change={(draft) => resizeCanvas(draft, size.value, anchor.value)}
    >
      <div class="form">
        <SizeFields size={size} />
        <div class="field">
          <span class="field-label">Anchor</span>
          <div
            class="anchors"
            role="group"
            aria-label="Anchor"
            onKeyDown={(event) => moveFocus(event, "button", 3)?.click()}
          >
            {ANCHORS.map((each) => (
              <button
                key={each.label}
                type="button"
                aria-label={each.label}
                aria-pressed={samePoint(each, anchor.value)}
                tabIndex={samePoint(each, anchor.value) ? 0 : -1}
                onClick={() => anchor.value = each}
              />
            ))}
          </div>
        </div>
      </div>
    </PreviewDialog>
  );
}

export function showCanvasSize({ editor, project }: OpenDocument) {
  return showDialog((close) => <CanvasSizeDialog from={project} {...{ editor, close }} />);
}
