import { ADD_OPTIONS, SEARCH_OPTIONS } from "../../lib/icons/options.ts";
import { TWINS_OPTIONS } from "../../lib/twins/options.ts";
import { type Command, flag, flagsFor } from "../command.ts";

const html = flag.text({
  value: "FILE",
  completes: "file",
  help: "Write a web page that shows the results (by default up to 200), or the twins",
});

/** The flags of each thing that the command does. */
export const ACTION_FLAGS = {
  search: {
    ...flagsFor(SEARCH_OPTIONS),
    html,
    force: flagsFor(ADD_OPTIONS).force,
  },
  add: flagsFor(ADD_OPTIONS),
  twins: { ...flagsFor(TWINS_OPTIONS), html },
};

export const FLAGS = { ...ACTION_FLAGS.search, ...ACTION_FLAGS.add, ...ACTION_FLAGS.twins };

export const command: Command<typeof FLAGS> = {
  name: "icons",
  summary: "Find or save stock icons, or make dark versions (twins) of your icons",
  description:
    "The built-in sets are lucide:, tabler:, mdi:, bi:, ph:, fa6-solid:, fa6-regular:, fa6-brands:, " +
    'material-symbols: and fluent:. "generate --used-in" embeds those that your code names.',
  argument: {
    name: "search|add|twins WORDS",
    help:
      "search WORDS finds icons, add NAMES saves them, and twins makes dark versions of a folder's icons",
    required: true,
    repeats: true,
    completes: Object.keys(ACTION_FLAGS),
  },
  flags: FLAGS,
  examples: [
    ["search delete", "Find icons by name, alias or tag"],
    ["search mdi: folder --html folders.html", "Search one set, and see the results in a browser"],
    ["add save tabler:home --folder icons", "Write icons/save.svg and icons/home.svg"],
    ['add "mdi:folder?badge=mdi:plus"', "Write a changed icon, as icons/folder-badge-plus.svg"],
    [
      "twins --folder icons --html twins.html",
      "Make the icons readable in dark mode, and look at them",
    ],
  ],
};
