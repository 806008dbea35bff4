import { SAMPLE_OPTIONS } from "../../lib/samples/options.ts";
import { type Command, flagsFor } from "../command.ts";

export const FLAGS = flagsFor(SAMPLE_OPTIONS);

export const command: Command<typeof FLAGS> = {
  name: "create-samples",
  summary: "Draw icons, buttons and backgrounds for mock-ups and tests",
  description: "The same flags always give the same files.",
  flags: FLAGS,
  examples: [
    ["--count 20 --themes dark,light", "Draw 20 samples, each with a dark and a light twin"],
    ["-o icons --types icons --count 32 --size 16 --formats png", "Get a set of small icons"],
    ["--types buttons --size 120x40 --formats png", "Get buttons with labels"],
    ["--count 1000 --size 512x512 --animated", "Fill a folder for a load test"],
  ],
};
