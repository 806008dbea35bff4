// What is fuzzed: for each parser, how its input is made and how it is run.
import { StudioError } from "../../lib/base/errors.ts";
import { once } from "../../lib/base/once.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { PRIMARIES, TRANSFERS } from "../../lib/codecs/color/code_points.ts";
import { toSrgb } from "../../lib/codecs/color/convert.ts";
import { matrixOf } from "../../lib/codecs/color/spaces.ts";
import { writeProfile } from "../../lib/codecs/color/write_profile.ts";
import { profileToKeep } from "../../lib/codecs/icc.ts";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { Catalogue } from "../../lib/icons/catalogue.ts";
import { makeIcon } from "../../lib/icons/stock.ts";
import { createBitmap, stillImage } from "../../lib/image.ts";
import { encodePictures } from "../../lib/process/icons.ts";
import { mentionsIn } from "../../lib/project/code/mentions.ts";
import { parseQrc } from "../../lib/qt/qrc.ts";
import { parseQtModule } from "../../lib/qt/read_module.ts";
import { allowTime } from "../../lib/runtime/pool.ts";
import { randomFrom } from "../../lib/samples/random.ts";
import { packSvg } from "../../lib/svg/pack.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { parseModule, parseOtherFiles } from "../../lib/targets/read_module.ts";
import { isGeneratedText } from "../../lib/targets/recognise.ts";
import { onPage } from "../../tests/svg/features.ts";
import {
  mutateBytes,
  mutateJson,
  mutateTokens,
  mutateXml,
  pick,
  type Random,
} from "./mutations.ts";
import { CODE, IMAGES, MODULES, PATHS, QRCS, QUERIES, SET, SVGS, XPMS } from "./samples.ts";

/** The same case is always the same input. */
export interface Case {
  target: string;
  seed: number;
  index: number;
}

interface Target {
  side: "svg" | "rest";
  make(random: Random): string | Uint8Array | Promise<Uint8Array>;
  run(bytes: Uint8Array, text: string): unknown;
}

/** The first case of a kind also loads its code, on a machine that may be busy. */
const MOST_SECONDS = Number(Deno.env.get("FUZZ_CASE_SECONDS") ?? 4);
const SMALL = { width: 32, height: 32 };
const ALL = { mayName: () => true, mayBeIn: () => true };

/** One of the samples, after a few mutations. */
function mutated<Sample>(
  random: Random,
  samples: readonly Sample[],
  mutate: (random: Random, sample: Sample, others: readonly Sample[]) => Sample,
): Sample {
  let sample = pick(random, samples);
  do sample = mutate(random, sample, samples); while (
    random() < 0.65 && (sample as string).length < 20_000
  );
  return sample;
}

const packAsIcon = (bytes: Uint8Array) =>
  packSvg(bytes, { quality: 90, optimize: false, drawsIcons: true, sizes: [16] });
const icns = once(
  async () => [
    await encodePictures([16, 32, 128].map((side) => createBitmap(side, side)), "icns", "icns"),
  ],
);
const scratchFile = once(() => Deno.makeTempFile({ prefix: "fuzz-set-" }));

export const TARGETS: Record<string, Target> = {
  drawing: { side: "svg", make: (random) => mutated(random, SVGS, mutateXml), run: packAsIcon },
  css: {
    side: "svg",
    make: (random) => mutated(random, SVGS.filter((svg) => svg.includes("style")), mutateXml),
    run: (bytes) => renderSvg(bytes, SMALL),
  },
  path: {
    side: "svg",
    make(random) {
      const look = pick(random, [
        "",
        'stroke="#000" stroke-width="2" fill="none"',
        'stroke="red" stroke-dasharray="3"',
        'stroke="#000" stroke-linecap="round" stroke-linejoin="round"',
      ]);
      return onPage(`<path ${look} d="${mutated(random, PATHS, mutateTokens)}"/>`);
    },
    run: packAsIcon,
  },
  set: {
    side: "svg",
    make: (random) => mutated(random, [SET], mutateJson),
    async run(bytes) {
      const path = await scratchFile();
      await Deno.writeFile(path, bytes);
      const catalogue = await Catalogue.with([path]).finally(() => Deno.remove(path));
      const set = (await catalogue.set(catalogue.prefixes()[0]))!;
      for (const name of set.drawings().keys()) await renderSvg(set.icon(name)!.svg, SMALL);
    },
  },
  query: {
    side: "svg",
    make: (random) => mutated(random, QUERIES, mutateTokens),
    run: async (_, name) => renderSvg((await makeIcon(name, new Catalogue())).svg, SMALL),
  },
  icns: {
    side: "rest",
    make: async (random) => mutated(random, await icns(), mutateBytes),
    run: decodeVariants,
  },
  xpm: { side: "rest", make: (random) => mutated(random, XPMS, mutateTokens), run: decodeImage },
  png: {
    side: "rest",
    make: (random) => mutated(random, IMAGES.png, mutateBytes),
    run: (bytes) => cleanImage(bytes, "png"),
  },
  avif: {
    side: "rest",
    make: (random) => mutated(random, IMAGES.avif, mutateBytes),
    run: decodeImage,
  },
  icc: {
    side: "rest",
    make: (random) =>
      mutated<Uint8Array>(
        random,
        [writeProfile(TRANSFERS[4]!, matrixOf(PRIMARIES[9]!), {})],
        mutateBytes,
      ),
    run: (bytes) =>
      toSrgb({ ...stillImage(createBitmap(2, 2)), profile: profileToKeep(bytes, "RGB ") }),
  },
  qrc: { side: "rest", make: (random) => mutated(random, QRCS, mutateXml), run: parseQrc },
  module: {
    side: "rest",
    make: (random) => mutated(random, MODULES, mutateTokens),
    run: (
      _,
      text,
    ) => [isGeneratedText(text), parseQtModule(text) ?? [parseOtherFiles(text), parseModule(text)]],
  },
  code: {
    side: "rest",
    make: (random) => mutated(random, CODE, mutateTokens),
    async run(_, text) {
      for (const path of ["a.py", "a.tsx", "a.ui", "a.qss"]) {
        await mentionsIn(path, text, /import icons|icons\.ts/.test(text) ? "icons" : "images", ALL);
      }
    },
  },
};

/** The bytes of a case. */
export async function inputOf({ target, seed, index }: Case): Promise<Uint8Array> {
  const input = await TARGETS[target].make(randomFrom(`${seed} ${index}`));
  return typeof input === "string" ? new TextEncoder().encode(input) : input;
}

/** What went wrong in a case, if anything did. */
export async function runCase(each: Case): Promise<string | undefined> {
  const bytes = await inputOf(each);
  allowTime(MOST_SECONDS, "it");
  try {
    await TARGETS[each.target].run(bytes, new TextDecoder().decode(bytes));
  } catch (error) {
    if (error instanceof StudioError) return undefined;
    const { name, message, stack = "" } = error as Error;
    return `${name}: ${message.slice(0, 60).replace(/\d+/g, "N")} ${
      /\w+\.ts:\d+/.exec(stack)?.[0] ?? ""
    }`;
  }
}
