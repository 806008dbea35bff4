import { computed, effect, signal } from "../kit/mod.ts";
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

export const sideBarShown = signal(true);
/** Whether the colour panel shows its shades and sliders. */
export const pickerShown = signal(true);
/** Whether an icon's large sizes get their full height too. */
export const largeSizesShown = signal(false);
export const isShort = signal(false);

/** Keeps the layout suited to the window's size. */
export function startLayout(): void {
  mediaSignal("(min-height: 820px)").subscribe((isTall) => layersPinned.value = isTall);
  mediaSignal("(max-height: 679px)").subscribe((short) => {
    isShort.value = short;
    pickerShown.value = !short;
  });
  // A narrow window holds one column beside the canvas: the one that was asked for last.
  const isNarrow = mediaSignal("(max-width: 959px)");
  effect(() => void (sideBarShown.value = !(isNarrow.value && folderShown.value)));
  effect(() => {
    if (sideBarShown.value && isNarrow.peek()) folderShown.value = false;
  });
}
