import { StudioError } from "../../lib/base/errors.ts";
import type { Size } from "../../lib/base/size.ts";
import { grouped } from "../../lib/base/wording.ts";
import { type Bitmap, createBitmap } from "../../lib/image.ts";
import type { Rect } from "./geometry.ts";
import { readArea, writeArea } from "./pixels.ts";
import { flattenFrame, type Project, projectFromImage } from "./project.ts";

const MOST_FRAMES = 4096;

/** The frames in rows, left to right. */
export function spriteSheet(project: Project, mostColumns: number, spacing: number): Bitmap {
  const { length } = project.frames;
  const columns = Math.min(mostColumns, length);
  const [across, down] = [project.width + spacing, project.height + spacing];
  const sheet = createBitmap(
    columns * across - spacing,
    Math.ceil(length / columns) * down - spacing,
  );
  for (let frame = 0; frame < length; frame++) {
    const corner = { x: frame % columns * across, y: Math.floor(frame / columns) * down };
    writeArea(sheet, flattenFrame(project, frame), corner);
  }
  return sheet;
}

/** How the frames lie in a sheet. */
export interface SheetLayout extends Size {
  /** Between two frames. */
  spacing: number;
  /** Before the first row and column. */
  margin: number;
}

/** The places of a sheet's whole frames, row by row. */
export function sheetCells(sheet: Size, { width, height, spacing, margin }: SheetLayout): Rect[] {
  const cells: Rect[] = [];
  for (let y = margin; y + height <= sheet.height; y += height + spacing) {
    for (let x = margin; x + width <= sheet.width; x += width + spacing) {
      if (cells.push({ x, y, width, height }) > MOST_FRAMES) {
        throw new StudioError(`That makes more than ${grouped(MOST_FRAMES)} frames.`);
      }
    }
  }
  return cells;
}

/** The animation in a sheet. Empty cells at its end only fill the last row, and are left out. */
export function framesOfSheet(sheet: Bitmap, layout: SheetLayout, delay: number): Project {
  const cels = sheetCells(sheet, layout).map((cell) => readArea(sheet, cell));
  if (cels.length === 0) throw new StudioError("No frame of this size fits in the sheet.");
  const last = cels.findLastIndex(({ data }) =>
    data.some((alpha, at) => at % 4 === 3 && alpha > 0)
  );
  const frames = cels.slice(0, Math.max(last, 0) + 1).map((cel) => ({ ...cel, delay }));
  return projectFromImage({ width: layout.width, height: layout.height, frames, plays: 0 });
}
