// Which pictures an export makes of the open documents. Nothing here knows of files or the page.
import type { FormatName } from "../../../../lib/codecs/formats.ts";
import { resize, scaleSize } from "../../../../lib/effects/resize.ts";
import { type Bitmap, createBitmap, type Size, stillImage } from "../../../../lib/image.ts";
import { writeArea } from "../../../editor/pixels.ts";
import {
  flattenFrame,
  mapCels,
  type Project,
  projectFromImage,
  projectToImage,
} from "../../../editor/project.ts";
import { stemOf } from "../../../protocol/file_kinds.ts";

export const ICON_SIZES = [16, 24, 32, 48, 64, 128, 256];

export interface ExportOptions {
  what: "image" | "pair" | "icon" | "sheet" | "all";
  format: FormatName;
  quality: number;
  lossless: boolean;
  /** In per cent. */
  scale: number;
  /** Enlarges with hard pixel edges. Shrinking is always smooth. */
  sharp: boolean;
  /** For a pair: the drawing is the @2x image, not the 1x one. */
  drawnAt2x: boolean;
  iconSizes: readonly number[];
  columns: number;
  spacing: number;
}

export interface Source {
  name: string;
  project: Project;
}

export interface Output {
  /** The file's name, but for its extension, is `stem` and then `suffix`. */
  stem: string;
  suffix: string;
  project: Project;
}

/** The files of every export but an icon. */
export function outputsOf(sources: readonly Source[], options: ExportOptions): Output[] {
  const { what, sharp } = options;
  const { name, project } = sources[0];
  const stem = stemOf(name);
  if (what === "pair") {
    const [low, high] = options.drawnAt2x ? [0.5, 1] : [1, 2];
    const plain = stem.replace(/@2x$/i, "");
    return [
      { stem: plain, suffix: "", project: scaled(project, low, sharp) },
      { stem: plain, suffix: "@2x", project: scaled(project, high, sharp) },
    ];
  }
  const factor = options.scale / 100;
  if (what === "sheet") {
    const sheet = spriteSheet(scaled(project, factor, sharp), options.columns, options.spacing);
    return [{ stem: `${stem}_sheet`, suffix: "", project: projectFromImage(stillImage(sheet)) }];
  }
  const taken = new Set<string>();
  return sources.map(({ name, project }) => {
    // A tab's name is free text, and two tabs may have the same.
    const stem = stemOf(name).replace(/[\\/:]|^\./g, "_");
    let suffix = "";
    for (let n = 2; taken.has(`${stem}${suffix}`.toLowerCase()); n++) suffix = `_${n}`;
    taken.add(`${stem}${suffix}`.toLowerCase());
    return { stem: stem + suffix, suffix: "", project: scaled(project, factor, sharp) };
  });
}

/** The picture on a transparent square of this side. */
export function iconPicture(picture: Bitmap, side: number, sharp: boolean): Bitmap {
  const size = scaleSize(picture, side / Math.max(picture.width, picture.height));
  const square = createBitmap(side, side);
  const corner = { x: (side - size.width) >> 1, y: (side - size.height) >> 1 };
  writeArea(square, resized(picture, size, sharp), corner);
  return square;
}

function resized(picture: Bitmap, { width, height }: Size, sharp: boolean): Bitmap {
  // Hard edges at 150% would give pixels of two widths, so go past the size evenly and come back.
  const factor = sharp ? Math.ceil(width / picture.width) : 1;
  const even = scaleSize(picture, factor);
  return resize(
    factor > 1 ? resize(picture, even.width, even.height, "nearest") : picture,
    width,
    height,
  );
}

function scaled(project: Project, factor: number, sharp: boolean): Project {
  const flat = projectFromImage(projectToImage(project));
  return factor === 1 ? flat : mapCels(flat, (cel) => resized(cel, scaleSize(cel, factor), sharp));
}

/** The frames in rows, left to right. */
function spriteSheet(project: Project, mostColumns: number, spacing: number): Bitmap {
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
