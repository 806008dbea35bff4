import { computed } from "../kit/mod.ts";
import { isDark } from "./folder.ts";
import { setting } from "./settings.ts";
import { activeDocument } from "./workspace.ts";

export const GROUNDS = { auto: "As the image's theme", light: "Light", grey: "Grey", dark: "Dark" };
export type Ground = keyof typeof GROUNDS;

export const chosenGround = setting<Ground>("ground", "auto");

/** The shade of the squares behind the active image. */
export const ground = computed((): Ground => {
  if (chosenGround.value !== "auto") return chosenGround.value;
  return activeDocument.value && isDark(activeDocument.value) ? "dark" : "light";
});
