import { ADD_OPTIONS, SEARCH_OPTIONS } from "../../lib/icons/options.ts";
import { type Command, flag, flagsFor } from "../command.ts";

/** The flags of each thing that the command does. */
export const ACTION_FLAGS = {
  search: {
    ...flagsFor(SEARCH_OPTIONS),
    html: flag.text({
      value: "FILE",
      completes: "file",
      help: "Write the hits as a gallery, by default up to 200",
    }),
    force: flagsFor(ADD_OPTIONS).force,
  },
  add: flagsFor(ADD_OPTIONS),
};

export const FLAGS = { ...ACTION_FLAGS.search, ...ACTION_FLAGS.add };

export const command: Command<typeof FLAGS> = {
  name: "icons",
  summary: "Find stock icons, or save them into a folder",
  description:
    "The built-in sets are lucide:, tabler:, mdi:, bi:, ph:, fa6-solid:, fa6-regular:, fa6-brands:, " +
    'material-symbols: and fluent:. "generate --used-in" embeds those that your code names.',
  argument: {
    name: "search|add WORDS",
    help: "search WORDS finds icons, and add NAMES saves them as SVG files",
    required: true,
    repeats: true,
    completes: Object.keys(ACTION_FLAGS),
  },
  flags: FLAGS,
  examples: [
    ["search delete", "Find icons by name, alias or tag"],
    ["search mdi: folder --html folders.html", "Look at the hits of one set in a browser"],
    ["add save tabler:home --folder icons", "Write icons/save.svg and icons/home.svg"],
    ['add "mdi:folder?badge=mdi:plus"', "Write a changed icon, as icons/folder-badge-plus.svg"],
  ],
};
