import { FORMAT_NAMES } from "../codecs/formats.ts";
import { pacer } from "../runtime/pacer.ts";
import { CodecQueue, type QueueOptions } from "./codec_queue.ts";
import { isSymbolicName, scaleOf } from "./names.ts";
import { pack, type PackContext, type PackJob } from "./pack.ts";
import type { Packing, PackOutcome } from "./packed.ts";
import { formatOf, type Input, isFile } from "./plan.ts";
import { mayNeedCodec } from "./work.ts";

/** Nearly every icon has fewer bytes than this. */
const REUSED_BYTES = 128 * 1024;

/** The worker that judges ink hands back its buffers only when the event loop turns. */
const TURN_MS = 10;

/** How {@link packAll} works. */
export interface PackAllOptions extends QueueOptions {
  packing: Packing;
  /** The caller is done with an input's bytes when `consume` returns, so their memory can be reused. */
  streams?: boolean;
}

/**
 * Packs inputs, the costly ones on all cores, and hands each to `consume` in the order given. Most PNGs
 * come without their verdict on ink, which `InkRules` adds where it is needed.
 */
export async function packAll<Each extends Input>(
  inputs: readonly Each[],
  options: PackAllOptions,
  consume: (input: Each, outcome: PackOutcome) => void,
): Promise<void> {
  const { packing, signal, onPacked } = options;
  const jobOf = (input: Input): PackJob => ({
    source: isFile(input)
      ? { path: input.path }
      : { label: input.key.name, bytes: new TextEncoder().encode(input.svg) },
    packing: packingOf(input, packing),
  });
  // Checking a file that needs no codec is quicker than sending it to a worker.
  const costlyFormats = FORMAT_NAMES.filter((format) => mayNeedCodec(format, packing));
  const costly = inputs.filter((input) => costlyFormats.includes(formatOf(input)));
  const queue = new CodecQueue(costly, jobOf, options);
  const context: PackContext = {
    reusable: options.streams
      ? { read: new Uint8Array(REUSED_BYTES), stored: new Uint8Array(REUSED_BYTES) }
      : undefined,
    delegate: (job, bytes) => queue.run(job, bytes),
    defersInk: true,
  };

  try {
    const pause = pacer(TURN_MS);
    for (const input of inputs) {
      const pending = queue.take(input);
      const turn = pause();
      if (turn) await turn;
      signal?.throwIfAborted();
      const outcome = await (pending ?? pack(jobOf(input), context));
      if (!pending) onPacked(input, outcome);
      consume(input, outcome);
    }
  } finally {
    queue.close();
  }
}

/** `maxSize` is in the image's own pixels, of which each one of `save@2x.png` is half. */
function packingOf(input: Input, common: Packing): Packing {
  const { key, statedSizes } = input;
  const packing = formatOf(input) === "svg"
    ? { ...common, statedSizes, hasSymbolicName: isSymbolicName(key.name) }
    : common;
  if (key.variant === "") return packing;
  const { maxSize, sizes: [own = "own"] = [] } = packing;
  const scaled = (side: number): number => Math.round(side * scaleOf(key));
  return {
    ...packing,
    maxSize: maxSize && { width: scaled(maxSize.width), height: scaled(maxSize.height) },
    // A variant is one picture, which is stored in full.
    sizes: [own === "own" ? own : scaled(own)],
    statedSizes: undefined,
  };
}
