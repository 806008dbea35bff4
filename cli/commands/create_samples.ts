import { WRITABLE_FORMATS } from "../../lib/codecs/formats.ts";
import { MOST_JOBS, parseFormat } from "../../lib/generate/options.ts";
import {
  MOST_SAMPLES,
  MOST_SEED,
  SAMPLE_DEFAULTS,
  SAMPLE_THEMES,
  SAMPLE_TYPES,
} from "../../lib/samples/options.ts";
import { parseChoice } from "../../lib/base/values.ts";
import { type Command, flag } from "../command.ts";

const { output, count, size, formats, prefix, seed } = SAMPLE_DEFAULTS;

export const FLAGS = {
  output: flag.text({
    short: "o",
    aliases: ["output-dir"],
    value: "DIR",
    completes: "folder",
    help: "The folder to write into",
    shownDefault: output,
  }),
  count: flag.integer(1, MOST_SAMPLES, {
    short: "n",
    help: "How many files",
    shownDefault: `${count}`,
  }),
  size: flag.size({ help: "The size of each", shownDefault: `${size.width}x${size.height}` }),
  formats: flag.list((text) => parseFormat(text, WRITABLE_FORMATS), {
    completes: WRITABLE_FORMATS,
    help: `Taken in turn, from ${WRITABLE_FORMATS.join(", ")}`,
    shownDefault: formats.join(),
  }),
  types: flag.list((text) => parseChoice(text, SAMPLE_TYPES), {
    completes: SAMPLE_TYPES,
    help: `Only some of ${SAMPLE_TYPES.join(", ")}`,
  }),
  animated: flag.switch({
    aliases: ["include-animations"],
    help: "Make some of the files animated GIFs",
  }),
  prefix: flag.text({ value: "TEXT", help: "Put before every name", shownDefault: prefix }),
  themes: flag.list((text) => parseChoice(text, SAMPLE_THEMES), {
    completes: SAMPLE_THEMES,
    help: `Also write a twin of each file for any of ${SAMPLE_THEMES.slice(1).join(", ")}`,
  }),
  seed: flag.integer(0, MOST_SEED, {
    help: "Another number gives other colours and details",
    shownDefault: `${seed}`,
  }),
  jobs: flag.integer(1, MOST_JOBS, { short: "j", help: "The most workers", shownDefault: "cores" }),
};

export const command: Command<typeof FLAGS> = {
  name: "create-samples",
  summary: "Draw icons, buttons and backgrounds for mock-ups and tests",
  description: "The same flags give the same bytes.",
  flags: FLAGS,
  examples: [
    ["--count 20 --themes dark,light", "Draw 20 samples, each with a dark and a light twin"],
    ["-o icons --types icons --count 32 --size 16 --formats png", "Get a set of small icons"],
    ["--types buttons --size 120x40 --formats png", "Get buttons with labels"],
    ["--count 1000 --size 512x512 --animated", "Fill a folder for a load test"],
  ],
  load: () => import("./create_samples_action.ts"),
};
