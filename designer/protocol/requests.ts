// Every request that the page may make, with the shape that the host checks it against.
import * as v from "npm:valibot@1.6.0";
import { StudioError } from "../../lib/base/errors.ts";
import { FORMAT_NAMES } from "../../lib/codecs/formats.ts";
import type { Bitmap } from "../../lib/image.ts";
import { BACKGROUNDS } from "../../lib/ink/backgrounds.ts";
import { FRAMEWORKS, QT_BINDINGS } from "../../lib/targets/target.ts";
import type { Project } from "../editor/project.ts";
import { sizesOf } from "../editor/sizes.ts";

const whole = (min: number, max = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const path = v.pipe(v.string(), v.nonEmpty(), v.excludes("\0"));
/** Becomes part of a file name in the user's folders. */
const id = v.pipe(v.string(), v.regex(/^[\w-]{1,80}$/));
const bytes = v.custom<Uint8Array<ArrayBuffer>>((value) => value instanceof Uint8Array);
const size = { width: whole(1), height: whole(1) };

const pixels = {
  ...size,
  data: v.custom<Bitmap["data"]>((it) => it instanceof Uint8ClampedArray),
};
const filled = <Picture extends Bitmap>(schema: v.GenericSchema<unknown, Picture>) =>
  v.pipe(
    schema,
    v.check(({ width, height, data }) => data.length === width * height * 4, "wrong pixel count"),
  ) as v.GenericSchema<Picture>;

const bitmap = filled(v.object(pixels));
/** Unsaved work before version 3 has no offsets. */
const offset = v.optional(whole(Number.MIN_SAFE_INTEGER), 0);
const cel = filled(v.object({ x: offset, y: offset, ...pixels }));

const list = <Item>(item: v.GenericSchema<Item>) =>
  v.pipe(v.array(item), v.nonEmpty()) as v.GenericSchema<readonly Item[]>;

const drawing = {
  ...size,
  layers: list(v.object({
    name: v.string(),
    opacity: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
    visible: v.boolean(),
    cels: list(cel),
  })),
  frames: list(v.object({ delay: v.pipe(v.number(), v.minValue(0)) })),
  plays: whole(0),
  profile: v.optional(v.instance(Uint8Array)),
};

const project: v.GenericSchema<Project> = v.pipe(
  v.object({ ...drawing, otherSizes: v.optional(v.array(v.object(drawing))) }) as v.GenericSchema<
    Project
  >,
  v.check(
    (whole) =>
      sizesOf(whole).every(({ layers, frames }) =>
        layers.every(({ cels }) => cels.length === frames.length)
      ),
    "the cels do not match the frames",
  ),
);

const stampedFile = v.object({ path, stamp: v.string() });
const background = v.picklist(BACKGROUNDS);
const hexColour = v.pipe(v.string(), v.regex(/^#[\da-f]{6}([\da-f]{2})?$/));

/** One unsaved document. This is also what a recovery file holds. */
const snapshot = v.object({
  name: v.string(),
  origin: v.optional(stampedFile),
  layersFile: v.optional(stampedFile),
  source: v.optional(bytes),
  leftOut: v.array(v.string()),
  sizesInFile: v.optional(v.array(v.object(size))),
  svg: v.optional(bytes),
  stockName: v.optional(v.string()),
  project,
});

/** A folder, with what the user chose for it in case that no build file decides. */
const choice = {
  folder: path,
  output: v.optional(path),
  recursive: v.optional(v.boolean()),
  framework: v.optional(v.picklist(FRAMEWORKS)),
};

/** One thing to do to files. `layers` is the project to save beside an image. */
const action = v.variant("do", [
  v.object({ do: v.literal("write"), path, bytes, layers: v.optional(bytes) }),
  /** An outdated file is not one that the user chose, so they are asked about it. */
  v.object({ do: v.literal("remove"), path, isOutdated: v.optional(v.boolean()) }),
  v.object({ do: v.literal("copy"), path }),
  v.object({ do: v.literal("rename"), from: path, to: path }),
  v.object({ do: v.literal("restore"), ids: list(id) }),
  v.object({
    do: v.literal("stock"),
    folder: path,
    name: v.string(),
    /** For an icon that is saved after edits, and still needs its licence. */
    onlyNotice: v.optional(v.boolean()),
  }),
]);

const REQUESTS = {
  /** `olderLayers` takes a linked project even if the image has changed since. */
  open: v.object({ path, olderLayers: v.optional(v.boolean()) }),
  read: v.object({ path }),
  stamps: v.object({ paths: v.array(path) }),
  decode: v.object({ name: v.string(), bytes }),
  encode: v.object({
    project,
    kind: v.picklist([...FORMAT_NAMES, "ora"]),
    quality: v.optional(whole(1, 100)),
    lossless: v.optional(v.boolean()),
    /** An earlier version, whose text, resolution, palette and untouched sizes are kept. */
    like: v.optional(v.union([path, bytes])),
    /** For a project: the image that it holds the layers of. */
    image: v.optional(v.object({ kind: v.picklist(FORMAT_NAMES), bytes })),
  }),
  drawSvg: v.object({ svg: bytes, size: v.object(size) }),
  /** Paints it in one colour, or without one for a background, which by default is dark. */
  recolourSvg: v.object({
    svg: bytes,
    colour: v.optional(hexColour),
    background: v.optional(background),
  }),
  preview: v.object({
    /** A file or a picture. */
    source: v.union([bytes, bitmap]),
    background,
    /** Without it, the picture takes the ink as it would if it were alone in a module. */
    takesInk: v.optional(v.boolean()),
    /** The longer side to draw an SVG with. */
    side: v.optional(whole(1, 1024)),
  }),

  /** The files of `app-icon`, from an SVG or from pictures of any sizes. */
  appIcon: v.object({
    source: v.union([bytes, list(bitmap)]),
    name: v.string(),
    background: v.optional(hexColour),
  }),
  readPalette: v.object({ path }),

  places: v.object({}),
  listFolder: v.object({ path, palettes: v.optional(v.boolean()) }),
  locate: v.object({ folder: path, typed: path }),
  makeFolder: v.object({ path }),

  saveSetting: v.object({ key: id, value: v.unknown(), was: v.optional(v.array(v.unknown())) }),
  autosave: v.object({ page: id, document: whole(0), snapshot }),
  dropWork: v.object({ page: id, document: whole(0) }),
  listRecoverable: v.object({}),
  recover: v.object({ id }),
  discardRecoverable: v.object({ id }),

  openFolder: v.object({ page: id, ...choice }),
  surveyFolder: v.object({ page: id, ...choice }),
  closeFolder: v.object({ page: id }),
  change: v.object({
    /** What Undo calls the step. */
    label: v.string(),
    actions: list(action),
    /** The open folder. A step that lies within it belongs to it. */
    folder: v.optional(path),
    /** Files that the page has read, and may replace as long as they have these stamps. */
    seen: v.optional(v.array(stampedFile)),
    /** Files as the tab that saves has saved them before. Deleted images does not list those. */
    ownSaves: v.optional(v.array(stampedFile)),
    /** The objections that the user has overruled. */
    agreed: v.optional(v.array(stampedFile)),
  }),
  travel: v.object({ folder: path, way: v.picklist(["undo", "redo"]) }),
  listDeleted: v.object({}),
  forgetDeleted: v.object({ ids: list(id) }),
  findStock: v.object({ words: v.string() }),
  /** The SVG of a name with a query. */
  makeStock: v.object({ name: v.string() }),

  snippet: v.object({
    ...choice,
    /** An image as the module knows it, or a stock icon. */
    name: v.string(),
    theme: v.string(),
    shown: v.picklist(FRAMEWORKS),
    binding: v.picklist(QT_BINDINGS),
    kind: v.picklist(["picture", "icon", "animation"]),
  }),
  foreignImages: v.object(choice),
  /** `keepsOld` puts the module that is replaced among the deleted images. */
  generate: v.object({ page: id, ...choice, keepsOld: v.optional(v.boolean()) }),
};

export type Method = keyof typeof REQUESTS;
export type Request<Name extends Method> = v.InferOutput<typeof REQUESTS[Name]>;
export type Action = v.InferOutput<typeof action>;
export type Snapshot = v.InferOutput<typeof snapshot>;
export type FolderChoice = Omit<Request<"openFolder">, "page">;

/** The requests that hold pixels or whole files, and so may be large. */
export const LARGE_REQUESTS: readonly Method[] = [
  "decode",
  "encode",
  "drawSvg",
  "recolourSvg",
  "preview",
  "appIcon",
  "change",
  "autosave",
];

export function isMethod(name: string): name is Method {
  return Object.hasOwn(REQUESTS, name);
}

export function checkRequest<Name extends Method>(method: Name, value: unknown): Request<Name> {
  return check(REQUESTS[method], value);
}

export function checkSnapshot(value: unknown): Snapshot {
  return check(snapshot, value);
}

function check<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  throw new StudioError(`malformed ${v.getDotPath(issues[0]) ?? "data"}: ${issues[0].message}`);
}
