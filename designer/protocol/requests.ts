// Every request that the page may make, with the shape that the host checks it against.
import * as v from "npm:valibot@1.6.0";
import { FORMAT_NAMES } from "../../lib/codecs/formats.ts";
import { StudioError } from "../../lib/base/errors.ts";
import type { Bitmap } from "../../lib/image.ts";
import { FRAMEWORKS } from "../../lib/targets/target.ts";
import type { Project } from "../editor/project.ts";

const whole = (min: number, max = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const path = v.pipe(v.string(), v.nonEmpty(), v.excludes("\0"));
/** Becomes part of a file name in the user's folders. */
const id = v.pipe(v.string(), v.regex(/^[\w-]{1,80}$/));
const bytes = v.custom<Uint8Array<ArrayBuffer>>((value) => value instanceof Uint8Array);
const size = { width: whole(1), height: whole(1) };

const bitmap: v.GenericSchema<Bitmap> = v.pipe(
  v.object({ ...size, data: v.custom<Bitmap["data"]>((it) => it instanceof Uint8ClampedArray) }),
  v.check(({ width, height, data }) => data.length === width * height * 4, "wrong pixel count"),
);

const list = <Item>(item: v.GenericSchema<Item>) =>
  v.pipe(v.array(item), v.nonEmpty()) as v.GenericSchema<readonly Item[]>;

const project: v.GenericSchema<Project> = v.pipe(
  v.object({
    ...size,
    layers: list(v.object({
      name: v.string(),
      opacity: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
      visible: v.boolean(),
      cels: list(bitmap),
    })),
    frames: list(v.object({ delay: v.pipe(v.number(), v.minValue(0)) })),
    plays: whole(0),
    profile: v.optional(v.instance(Uint8Array)),
  }),
  v.check(
    ({ width, height, layers, frames }) =>
      layers.every(({ cels }) =>
        cels.length === frames.length &&
        cels.every((cel) => cel.width === width && cel.height === height)
      ),
    "the cels do not match the frames and the size",
  ),
);

/** One unsaved document. This is also what a recovery file holds. */
const snapshot = v.object({
  name: v.string(),
  origin: v.optional(v.object({ path, stamp: v.string() })),
  leftOut: v.array(v.string()),
  project,
});

/** A folder, with what the user chose for it in case that no build file decides. */
const choice = {
  folder: path,
  output: v.optional(path),
  recursive: v.optional(v.boolean()),
  framework: v.optional(v.picklist(FRAMEWORKS)),
};

const REQUESTS = {
  open: v.object({ path }),
  decode: v.object({ name: v.string(), bytes }),
  encode: v.object({
    project,
    kind: v.picklist([...FORMAT_NAMES, "ora"]),
    quality: v.optional(whole(1, 100)),
    lossless: v.optional(v.boolean()),
  }),
  encodeIcon: v.object({ pictures: list(bitmap) }),
  write: v.object({ path, bytes, replaces: v.optional(v.string()) }),

  places: v.object({}),
  listFolder: v.object({ path }),
  locate: v.object({ folder: path, typed: path }),
  makeFolder: v.object({ path }),

  saveSetting: v.object({ key: id, value: v.unknown() }),
  keepWork: v.object({ page: id, document: whole(0), snapshot }),
  dropWork: v.object({ page: id, document: whole(0) }),
  listRecoverable: v.object({}),
  recover: v.object({ id }),
  discardRecoverable: v.object({ id }),

  openFolder: v.object({ page: id, ...choice }),
  closeFolder: v.object({ page: id }),
  renameImages: v.object({ moves: list(v.object({ from: path, to: path })) }),
  duplicateImage: v.object({ path }),
  deleteImage: v.object({ path }),
  listDeleted: v.object({}),
  restoreDeleted: v.object({ id }),
  forgetDeleted: v.object({ id }),
  snippet: v.object({ ...choice, path, shown: v.picklist(FRAMEWORKS) }),
  generate: v.object({ page: id, ...choice }),
};

export type Method = keyof typeof REQUESTS;
export type Request<Name extends Method> = v.InferOutput<typeof REQUESTS[Name]>;
export type Snapshot = v.InferOutput<typeof snapshot>;
export type FolderChoice = Omit<Request<"openFolder">, "page">;

/** The requests that hold pixels or whole files, and so may be large. */
export const LARGE_REQUESTS: readonly Method[] = [
  "decode",
  "encode",
  "encodeIcon",
  "write",
  "keepWork",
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
