// What our own window gives the page in place of the browser's clipboard.
import type { FormatName } from "../../../lib/codecs/formats.ts";

interface NativeClipboard {
  formats: FormatName[];
  /** Takes one picture as a file of each of those formats, in base64. */
  write(files: string[]): Promise<unknown>;
  /** The first of these media types that the clipboard has, with its content in base64. */
  read?(types: string[]): Promise<{ type: string; data: string } | null>;
}

export function nativeClipboard(): NativeClipboard | undefined {
  return (globalThis as { nativeClipboard?: NativeClipboard }).nativeClipboard;
}
