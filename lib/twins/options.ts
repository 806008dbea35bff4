import { type OptionTable, switchType } from "../base/options.ts";
import { GENERATE_OPTIONS } from "../generate/options.ts";
import { ADD_OPTIONS } from "../icons/options.ts";

/** The options of `icons twins`. */
export const TWINS_OPTIONS = {
  folder: ADD_OPTIONS.folder,
  all: {
    type: switchType,
    help: "With twins: include one-colour icons, which get_icon can recolour without a twin",
    default: false,
  },
  recursive: GENERATE_OPTIONS.recursive,
  exclude: GENERATE_OPTIONS.exclude,
  check: {
    type: switchType,
    help: "With twins: write nothing; exit 1 if a twin is missing or out of date",
    default: false,
  },
  force: ADD_OPTIONS.force,
} as const satisfies OptionTable;
