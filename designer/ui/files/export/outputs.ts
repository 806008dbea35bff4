// Which pictures an export makes of the open documents. Nothing here knows of files or the page.
import type { FormatName } from "../../../../lib/codecs/formats.ts";
import { ICNS_SIDES } from "../../../../lib/codecs/icns/types.ts";
import { centred } from "../../../../lib/effects/reframe.ts";
import { scaleSize } from "../../../../lib/effects/resize.ts";
import { longerSide } from "../../../../lib/effects/square.ts";
import { type Bitmap, type Rgba, type Size, stillImage } from "../../../../lib/image.ts";
import {
  type Project,
  projectFromImage,
  projectToImage,
  scaledProject,
  srgbPicture,
} from "../../../editor/project.ts";
import { fitted, resized, sizesOf } from "../../../editor/sizes.ts";
import { spriteSheet } from "../../../editor/sprite_sheet.ts";
import { iconHolds, splitDensity, stemOf } from "../../../protocol/file_kinds.ts";

const ICON_SIZES = {
  ico: [16, 20, 24, 32, 40, 48, 64, 128, 256],
  icns: ICNS_SIDES,
};

/** The sides to offer for an icon file: the usual ones, and those that the project has drawn. */
export function iconSidesFor(project: Project, kind: keyof typeof ICON_SIZES): number[] {
  const drawn = project.otherSizes ? sizesOf(project).filter((size) => iconHolds(kind, size)) : [];
  return [...new Set([...ICON_SIZES[kind], ...drawn.map(longerSide)])].sort((a, b) => a - b);
}

export interface ExportOptions {
  what: "image" | "vector" | "pair" | "icon" | "app" | "sheet" | "all";
  format: FormatName;
  quality: number;
  lossless: boolean;
  /** In per cent. */
  scale: number;
  /** Enlarges with hard pixel edges. Shrinking is always smooth. */
  sharp: boolean;
  /** For a pair: the drawing is the @2x image, not the 1x one. */
  drawnAt2x: boolean;
  iconFormat: keyof typeof ICON_SIZES;
  iconSizes: readonly number[];
  /** For an application's icon: the colour of a rounded tile under it. */
  tile?: Rgba;
  columns: number;
  spacing: number;
}

export interface Source {
  name: string;
  project: Project;
  /** Draws it afresh at a size, if it is an SVG without edits. */
  draw?(size: Size): Promise<Bitmap>;
}

export interface Output {
  /** The file's name, but for its extension, is `stem` and then `suffix`. */
  stem: string;
  suffix: string;
  project: Project;
}

/** The files of every export but an icon. */
export async function outputsOf(
  sources: readonly Source[],
  options: ExportOptions,
): Promise<Output[]> {
  const { what, sharp } = options;
  const [first] = sources;
  const stem = stemOf(first.name);
  if (what === "pair") {
    const [low, high] = options.drawnAt2x ? [0.5, 1] : [1, 2];
    const [unscaled] = splitDensity(stem);
    return [
      { stem: unscaled, suffix: "", project: await scaled(first, low, sharp) },
      { stem: unscaled, suffix: "@2x", project: await scaled(first, high, sharp) },
    ];
  }
  const factor = options.scale / 100;
  if (what === "sheet") {
    const sheet = spriteSheet(await scaled(first, factor, sharp), options.columns, options.spacing);
    return [{ stem: `${stem}_sheet`, suffix: "", project: projectFromImage(stillImage(sheet)) }];
  }
  const taken = new Set<string>();
  return await Promise.all(sources.map(async (source) => {
    // A tab's name is free text, and two tabs may have the same.
    const stem = stemOf(source.name).replace(/[\\/:]|^\./g, "_");
    let suffix = "";
    for (let n = 2; taken.has(`${stem}${suffix}`.toLowerCase()); n++) suffix = `_${n}`;
    taken.add(`${stem}${suffix}`.toLowerCase());
    return { stem: stem + suffix, suffix: "", project: await scaled(source, factor, sharp) };
  }));
}

/** The picture on a transparent square: drawn afresh, or from its own size or the next larger one. */
export async function iconPicture(
  { project, draw }: Source,
  side: number,
  sharp: boolean,
): Promise<Bitmap> {
  const square = { width: side, height: side };
  if (draw) return centred(await draw(scaleSize(project, side / longerSide(project))), square);
  const sizes = sizesOf(project);
  return fitted(
    srgbPicture(sizes.find((each) => longerSide(each) >= side) ?? sizes.at(-1)!),
    square,
    sharp,
  );
}

async function scaled({ project, draw }: Source, factor: number, sharp: boolean): Promise<Project> {
  if (draw) return projectFromImage(stillImage(await draw(scaleSize(project, factor))));
  const flat = projectFromImage(projectToImage(project));
  if (factor === 1) return flat;
  return scaledProject(flat, scaleSize(flat, factor), (pixels, to) => resized(pixels, to, sharp));
}
