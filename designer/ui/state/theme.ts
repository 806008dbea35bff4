import { effect, signal } from "../kit/preact.ts";

export const THEMES = { light: "Light", dark: "Dark", system: "System" } as const;
export type Theme = keyof typeof THEMES;

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** The host writes the first value into the page, and saves what it finds there later. */
export const theme = signal((root.dataset.theme ?? "system") as Theme);

function applyTheme(): void {
  const system = systemIsDark.matches ? "dark" : "light";
  if (root.dataset.theme !== theme.value) root.dataset.theme = theme.value;
  root.dataset.scheme = theme.value === "system" ? system : theme.value;
}

effect(applyTheme);
systemIsDark.addEventListener("change", applyTheme);
