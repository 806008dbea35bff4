// Apart from the sets, so that the commands' help loads none of them.
import {
  integerType,
  type OptionTable,
  pathType,
  SET_OPTION,
  switchType,
} from "../base/options.ts";

/** The options of `searchIcons`. */
export const SEARCH_OPTIONS = {
  limit: {
    type: integerType(1, 100_000),
    short: "n",
    help: "The largest number of results",
    default: 20,
  },
  set: SET_OPTION,
} as const satisfies OptionTable;

/** The options of `addIcons`. */
export const ADD_OPTIONS = {
  folder: {
    type: pathType("DIR", "folder"),
    short: "f",
    help: "The folder of your icons",
    default: "icons",
  },
  force: {
    type: switchType,
    help: "With add: replace existing files. With twins: write the twins that you deleted again",
    default: false,
  },
  set: SET_OPTION,
} as const satisfies OptionTable;
