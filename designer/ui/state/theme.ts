import type { Theme } from "../../protocol/messages.ts";
import { effect } from "../kit/mod.ts";
import { mediaSignal } from "./media.ts";
import { setting } from "./settings.ts";

export const THEME_LABELS: Record<Theme, string> = {
  light: "Light",
  dark: "Dark",
  system: "System",
};

export const theme = setting<Theme>("theme", "system");

/** Keeps the page in the colours of the theme. */
export function startTheme(): void {
  const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");
  effect(() => {
    const isDark = theme.value === "dark" || theme.value !== "light" && systemIsDark.value;
    document.documentElement.dataset.scheme = isDark ? "dark" : "light";
  });
}
