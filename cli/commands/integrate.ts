import { type Command, flag } from "../command.ts";

export const FLAGS = {
  dryRun: flag.switch({ help: "Show what would change, and change nothing" }),
  remove: flag.switch({ help: "Remove what this command has added" }),
  binDir: flag.text({
    value: "DIR",
    completes: "folder",
    help: "The folder for the long command names",
    shownDefault: "beside the program",
  }),
};

export const command: Command<typeof FLAGS> = {
  name: "integrate",
  summary: "Add the long command names and a file manager entry",
  description: "For the current user, this adds gui-image-studio-generate, -create-samples, " +
    '-designer and -process, and "Edit with GUI Image Studio" on Linux and Windows. ' +
    "It never replaces or removes a file that it did not make.",
  flags: FLAGS,
  examples: [
    ["--dry-run", "See what it would do"],
    ["--bin-dir ~/.local/bin", "For a program in a folder that you cannot write to"],
    ["--remove", "Undo it"],
  ],
};
