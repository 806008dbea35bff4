import { type Command, flag } from "../command.ts";

export const FLAGS = {
  force: flag.switch({ help: "Write a new build file even if the project already has one" }),
  schema: flag.switch({ help: "Only print the build file's JSON Schema" }),
};

export const command: Command<typeof FLAGS> = {
  name: "init",
  summary: "Write a build file for the files that a project's program loads",
  description: "It also writes a JSON Schema, so that editors can complete the keys.",
  argument: { name: "DIR", help: "The project's folder (default: .)", completes: "folder" },
  flags: FLAGS,
  examples: [
    ["", "Write gui-image-studio.yml here"],
    ["--schema > gui-image-studio.schema.json", "Renew the schema after an upgrade"],
  ],
};
