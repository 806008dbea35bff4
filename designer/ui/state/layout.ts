import { signal } from "../kit/preact.ts";

export const SIDE_TABS = { layers: "Layers", history: "History", preview: "Preview", code: "Code" };
export type SideTab = keyof typeof SIDE_TABS;

/** Whether the library stands at the left of the canvas. */
export const libraryOpen = signal(false);
/** Which panel is under the colours. */
export const sideTab = signal<SideTab>("layers");
