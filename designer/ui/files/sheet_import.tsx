import { counted } from "../../../lib/base/wording.ts";
import type { Bitmap } from "../../../lib/image.ts";
import { DEFAULT_DELAY, flattenFrame, type Project } from "../../editor/project.ts";
import { framesOfSheet, sheetCells, type SheetLayout } from "../../editor/sprite_sheet.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { DelayField } from "../dialogs/timing.tsx";
import { classes, Dialog, NumberField, showDialog, useMemo, useSignal } from "../kit/mod.ts";
import { openDocument } from "../state/workspace.ts";
import { askFiles } from "./dialog/ask.tsx";
import { Picture, shownSize } from "./parts/picture.tsx";

const PREVIEW = { width: 376, height: 256 };

/** Asks for a sprite sheet and how it is cut, and opens its frames as a new animation. */
export async function importSheet(): Promise<void> {
  const [path] = await askFiles({ title: "Import sprite sheet" }) ?? [];
  if (path === undefined) return;
  const { project } = await call("open", { path });
  const name = `${stemOf(baseName(path)).replace(/[_-]sheet$/i, "")} frames`;
  const frames = await showDialog<Project>((close) => (
    <SheetDialog sheet={flattenFrame(project, 0)} close={close} />
  ));
  if (frames) openDocument({ ...frames, profile: project.profile }, { name, dirty: true });
}

function SheetDialog({ sheet, close }: { sheet: Bitmap; close(frames?: Project): void }) {
  // Most sheets are one row or column of squares.
  const side = Math.min(sheet.width, sheet.height);
  const layout = useSignal<SheetLayout>({ width: side, height: side, spacing: 0, margin: 0 });
  const delay = useSignal(DEFAULT_DELAY);
  const { frames, cells, problem } = useMemo(() => {
    try {
      const frames = framesOfSheet(sheet, layout.value, delay.value);
      return { frames, cells: sheetCells(sheet, layout.value).slice(0, frames.frames.length) };
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }, [layout.value, delay.value]);
  const field = (label: string, key: keyof SheetLayout, min: number) => (
    <NumberField
      label={label}
      min={min}
      max={Math.max(sheet.width, sheet.height)}
      unit="px"
      value={layout.value[key]}
      onChange={(value) => layout.value = { ...layout.value, [key]: value }}
    />
  );
  const outline = cells?.map(({ x, y, width, height }) =>
    `M${x} ${y}h${width}v${height}h${-width}z`
  );

  return (
    <Dialog
      title="Cut the sheet into frames"
      width={640}
      submitLabel="Import"
      submitDisabled={!frames}
      onSubmit={() => close(frames)}
      onClose={() => close()}
      footer={
        <p class={classes("spacer", problem ? "problem" : "muted")} role="status">
          {problem ?? counted(cells!.length, "frame")}
        </p>
      }
    >
      <div class="export">
        <div class="export-preview checker">
          <div class="sheet">
            <Picture bitmap={sheet} size={shownSize(sheet, PREVIEW, 8)} />
            <svg viewBox={`0 0 ${sheet.width} ${sheet.height}`} aria-hidden="true">
              <path d={outline?.join("")} />
            </svg>
          </div>
        </div>
        <div class="form">
          {field("Frame width", "width", 1)}
          {field("Frame height", "height", 1)}
          {field("Spacing", "spacing", 0)}
          {field("Margin", "margin", 0)}
          <DelayField
            value={delay.value}
            onChange={(value) => delay.value = value}
          />
        </div>
      </div>
    </Dialog>
  );
}
