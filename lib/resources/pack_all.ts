import { FORMAT_NAMES } from "../codecs/formats.ts";
import { pacer } from "../runtime/pacer.ts";
import { scaleOf } from "./names.ts";
import type { PackJob, ReusableMemory } from "./pack.ts";
import { plainPngPacker } from "./pack_plain.ts";
import type { Packing, PackOutcome } from "./packed.ts";
import type { PlannedFile } from "./plan.ts";
import { mayNeedCodec } from "./work.ts";

/** Nearly every icon has fewer bytes than this. */
const REUSED_BYTES = 128 * 1024;

/** How {@link packAll} works. */
export interface PackAllOptions {
  packing: Packing;
  /** The most workers; by default one for each core. */
  jobs?: number;
  signal?: AbortSignal;
  /** The caller is done with a file's bytes when `consume` returns, so their memory can be reused. */
  streams?: boolean;
  /** Hears of each file as soon as it is packed, in any order. */
  onPacked(file: PlannedFile, outcome: PackOutcome): void;
}

// `as string` keeps Deno from reading these at the start of a run that has only plain PNGs.
const loadQueue = (): Promise<typeof import("./codec_queue.ts")> =>
  import("./codec_queue.ts" as string);
/** Kept, because an `import()` for each of many small files adds up. */
let pack: Promise<typeof import("./pack.ts")> | undefined;
const loadPack = (): NonNullable<typeof pack> => pack ??= import("./pack.ts" as string);

async function packFile(job: PackJob, reusable?: ReusableMemory): Promise<PackOutcome> {
  return await (await loadPack()).packFile(job, reusable);
}

/** Packs files, the costly ones on all cores, and hands each to `consume` in the order given. */
export async function packAll(
  files: readonly PlannedFile[],
  options: PackAllOptions,
  consume: (file: PlannedFile, outcome: PackOutcome) => void,
): Promise<void> {
  const { packing, signal, onPacked } = options;
  const jobOf = (file: PlannedFile): PackJob => ({
    path: file.path,
    content: file.content,
    packing: packingOf(file, packing),
  });
  // Checking a file that needs no codec is quicker than sending it to a worker.
  const costlyFormats = FORMAT_NAMES.filter((format) => mayNeedCodec(format, packing));
  const costly = files.filter(({ format }) => costlyFormats.includes(format));
  const queue = costly.length > 0
    ? new (await loadQueue()).CodecQueue(costly, jobOf, packFile, options)
    : undefined;
  const reusable = options.streams
    ? { read: new Uint8Array(REUSED_BYTES), stored: new Uint8Array(REUSED_BYTES) }
    : undefined;
  const packPlain = reusable && plainPngPacker(reusable.read);

  try {
    const pause = pacer();
    for (const file of files) {
      const pending = queue?.take(file);
      const turn = pause();
      if (turn) await turn;
      signal?.throwIfAborted();
      const plain = !pending && file.format === "png" ? packPlain?.(file.path) : undefined;
      const outcome = plain ?? await (pending ?? packFile(jobOf(file), reusable));
      if (!pending) onPacked(file, outcome);
      consume(file, outcome);
    }
  } finally {
    queue?.close();
  }
}

/** `maxSize` is in the image's own pixels, of which each one of `save@2x.png` is half. */
function packingOf({ key }: PlannedFile, packing: Packing): Packing {
  const { maxSize, sizes } = packing;
  if (key.variant === "") return packing;
  const scaled = (side: number): number => Math.round(side * scaleOf(key));
  return {
    ...packing,
    maxSize: maxSize && { width: scaled(maxSize.width), height: scaled(maxSize.height) },
    sizes: sizes?.slice(0, 1).map(scaled),
  };
}
