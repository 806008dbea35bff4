import { signal } from "../kit/preact.ts";

export type SideTab = "layers" | "history" | "preview" | "code";

/** Whether the library stands at the left of the canvas. */
export const libraryOpen = signal(false);
/** Which panel is under the colours. */
export const sideTab = signal<SideTab>("layers");
