import { computed, signal } from "../kit/preact.ts";

export const SIDE_TABS = { layers: "Layers", history: "History", preview: "Preview", code: "Code" };
export type SideTab = keyof typeof SIDE_TABS;

/** Whether the library stands at the left of the canvas. */
export const libraryOpen = signal(false);

const tall = matchMedia("(min-height: 820px)");
/** A tall window has room for the layers above the tabs, where they are always in sight. */
export const layersPinned = signal(tall.matches);
tall.addEventListener("change", () => layersPinned.value = tall.matches);

/** The tab of the side bar that was asked for last. */
export const sideTab = signal<SideTab>("layers");
export const shownTab = computed(() =>
  layersPinned.value && sideTab.value === "layers" ? "preview" : sideTab.value
);
