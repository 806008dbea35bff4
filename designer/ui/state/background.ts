import { computed } from "../kit/mod.ts";
import { isDark } from "./folder.ts";
import { setting } from "./settings.ts";
import { activeDocument } from "./workspace.ts";

export const BACKGROUNDS = {
  auto: "As the image's theme",
  light: "Light",
  grey: "Grey",
  dark: "Dark",
};
export type Background = keyof typeof BACKGROUNDS;

// The settings file has it under this key.
export const chosenBackground = setting<Background>("ground", "auto");

/** The shade of the squares behind the active image. */
export const background = computed((): Background => {
  if (chosenBackground.value !== "auto") return chosenBackground.value;
  return activeDocument.value && isDark(activeDocument.value) ? "dark" : "light";
});
