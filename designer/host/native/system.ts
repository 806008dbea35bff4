// What the webview library has no call for is asked of each platform's own toolkit.
import type { FormatName } from "../../../lib/codecs/formats.ts";

export const cString = (text: string): Uint8Array<ArrayBuffer> =>
  new TextEncoder().encode(`${text}\0`);

export interface WindowEvents {
  /** The user wants to close the window. Gives whether it may close now. */
  mayClose(): boolean;
  onDrop(path: string): void;
  /** The process that runs the page has died. */
  onPageLost(): void;
}

export interface ClipboardContent {
  type: string;
  bytes: Uint8Array;
}

export interface WindowControls {
  setFullScreen(on: boolean): void;
  /** Puts a picture on the clipboard, given as a file of each of the system's `clipboardFormats`. */
  copyImage(files: Uint8Array<ArrayBuffer>[]): void;
  /**
   * Where the page cannot read every kind of image itself. A promise would not settle while the
   * window's loop blocks this thread, hence the callback.
   */
  readClipboard?(types: string[], done: (content?: ClipboardContent) => void): void;
}

export interface WindowSystem {
  /** What must be done before the library is loaded. A `StudioError` says why there can be no window. */
  prepare(): void;
  /** What to do if the library does not load, or makes no window. */
  advice: string;
  clipboardFormats: FormatName[];
  attach(window: Deno.PointerValue, events: WindowEvents): WindowControls;
}
