import { type Command, flag, NO_CACHE_FLAG } from "../command.ts";

export const FLAGS = {
  config: flag.text({
    short: "c",
    value: "FILE",
    completes: "file",
    help: "The build file",
    shownDefault: "gui-image-studio.yml, .yaml or .json",
  }),
  assets: flag.text({
    value: "DIR",
    completes: "folder",
    help:
      "Use this folder instead of assets_dir. Without a build file, each image folder in it becomes a module",
  }),
  output: flag.text({
    short: "o",
    value: "DIR",
    completes: "folder",
    help: "Use this folder instead of output_dir",
  }),
  samples: flag.switch({ help: "Make the sample images too" }),
  force: flag.switch({
    help: "Replace outputs even if they are read-only or are not generated modules",
  }),
  noCache: NO_CACHE_FLAG,
  check: flag.switch({ help: "Write nothing; exit 1 if a module is out of date" }),
  watch: flag.switch({ help: "Build again whenever the images or the build file change" }),
};

export const command: Command<typeof FLAGS> = {
  name: "build",
  summary: "Generate all of a project's modules from its build file",
  description: 'If one entry fails, the others are still built. Run "init" to get a build file.',
  flags: FLAGS,
  examples: [
    ["", "Build what gui-image-studio.yml lists"],
    ["--watch", "Keep the modules up to date while you draw"],
    ["--check", "In CI: fail if a module is out of date"],
    [
      "--assets assets --output src/resources",
      "Without a build file, make one module for each folder",
    ],
  ],
};
