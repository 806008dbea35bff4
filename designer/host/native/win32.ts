import { StudioError } from "../../../lib/base/errors.ts";
import type { WindowSystem } from "./system.ts";
import { windowsClipboard } from "./win32_clipboard.ts";

const USER32 = {
  SetWindowLongW: { parameters: ["pointer", "i32", "u32"], result: "u32" },
  SetWindowLongPtrW: { parameters: ["pointer", "i32", "function"], result: "pointer" },
  CallWindowProcW: { parameters: ["pointer", "pointer", "u32", "usize", "isize"], result: "isize" },
  SetWindowPos: {
    parameters: ["pointer", "pointer", "i32", "i32", "i32", "i32", "u32"],
    result: "i32",
  },
  ShowWindow: { parameters: ["pointer", "i32"], result: "i32" },
} as const;

/** What webview.dll imports that is no part of Windows. */
const RUNTIME = ["vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll"];

const [GWL_STYLE, GWLP_WNDPROC] = [-16, -4];
const [SW_MAXIMIZE, SW_RESTORE] = [3, 9];
const [VISIBLE_POPUP, VISIBLE_OVERLAPPED_WINDOW] = [0x90000000, 0x10cf0000];
/** SWP_FRAMECHANGED, with SWP_NOSIZE, SWP_NOMOVE and SWP_NOZORDER. */
const ONLY_THE_FRAME = 0x20 | 0x1 | 0x2 | 0x4;
const WM_CLOSE = 0x10;

export const WINDOWS: WindowSystem = {
  advice: "Install the Microsoft Edge WebView2 Runtime.",

  // Older programs know only bitmaps.
  clipboardFormats: ["png", "bmp"],

  prepare() {
    for (const name of RUNTIME) {
      try {
        Deno.dlopen(name, {});
      } catch {
        throw new StudioError(
          `${name} is missing. Install the Microsoft Visual C++ Redistributable for x64.`,
        );
      }
    }
  },

  attach(window, events) {
    const user32 = Deno.dlopen("user32.dll", USER32).symbols;
    // The library answers WM_CLOSE by destroying the window, and the page with it.
    const filter = new Deno.UnsafeCallback(
      { parameters: ["pointer", "u32", "usize", "isize"], result: "isize" },
      (target, message, first, second): bigint =>
        message === WM_CLOSE && !events.mayClose()
          ? 0n
          : user32.CallWindowProcW(usual, target, message, first, second),
    );
    const usual: Deno.PointerValue = user32.SetWindowLongPtrW(window, GWLP_WNDPROC, filter.pointer);
    return {
      copyImage: windowsClipboard(window),
      // A maximised window without a frame covers the task bar too.
      setFullScreen(on) {
        user32.ShowWindow(window, SW_RESTORE);
        user32.SetWindowLongW(window, GWL_STYLE, on ? VISIBLE_POPUP : VISIBLE_OVERLAPPED_WINDOW);
        // Windows keeps the old frame's measures until it is told.
        user32.SetWindowPos(window, null, 0, 0, 0, 0, ONLY_THE_FRAME);
        if (on) user32.ShowWindow(window, SW_MAXIMIZE);
      },
    };
  },
};
