import { computed, signal } from "../kit/mod.ts";
import { mediaSignal } from "./media.ts";

export const SIDE_TABS = { layers: "Layers", history: "History", preview: "Preview", code: "Code" };
export type SideTab = keyof typeof SIDE_TABS;

/** Whether the folder stands at the left of the canvas. */
export const folderShown = signal(false);

/** A tall window has room for the layers above the tabs, where they are always in sight. */
export const layersPinned = signal(false);

/** The tab of the side bar that was asked for last. */
export const sideTab = signal<SideTab>("layers");
export const shownTab = computed(() =>
  layersPinned.value && sideTab.value === "layers" ? "preview" : sideTab.value
);

/** Keeps the layout suited to the window's size. */
export function startLayout(): void {
  mediaSignal("(min-height: 820px)").subscribe((isTall) => layersPinned.value = isTall);
}
