// The native window: webview/webview 0.12 through Deno's FFI.
import { Buffer } from "node:buffer";
import { toBase64 } from "../../lib/base/bytes.ts";
import { StudioError } from "../../lib/base/errors.ts";
import type { Size } from "../../lib/image.ts";
import { MACOS } from "./native/cocoa.ts";
import { LINUX } from "./native/gtk.ts";
import { cString, type WindowControls, type WindowSystem } from "./native/system.ts";
import { WINDOWS } from "./native/win32.ts";

const WEBVIEW = {
  webview_create: { parameters: ["i32", "pointer"], result: "pointer" },
  webview_run: { parameters: ["pointer"], result: "i32" },
  webview_terminate: { parameters: ["pointer"], result: "i32" },
  webview_dispatch: { parameters: ["pointer", "pointer", "pointer"], result: "i32" },
  webview_get_window: { parameters: ["pointer"], result: "pointer" },
  webview_set_title: { parameters: ["pointer", "buffer"], result: "i32" },
  webview_set_size: { parameters: ["pointer", "i32", "i32", "i32"], result: "i32" },
  webview_navigate: { parameters: ["pointer", "buffer"], result: "i32" },
  webview_init: { parameters: ["pointer", "buffer"], result: "i32" },
  webview_eval: { parameters: ["pointer", "buffer"], result: "i32" },
  webview_bind: { parameters: ["pointer", "buffer", "function", "pointer"], result: "i32" },
  webview_return: { parameters: ["pointer", "buffer", "i32", "buffer"], result: "i32" },
  terminateAddress: { name: "webview_terminate", type: "pointer" },
} as const;

const SYSTEMS: Record<string, WindowSystem> = { linux: LINUX, darwin: MACOS, windows: WINDOWS };

/** A page that has not answered the close button for this long is hung, and gives way to the next press. */
const HUNG_MS = 3000;
/**
 * A page that keeps dying this soon after it was loaded is given up. A second death says nothing yet:
 * WebKit keeps a spare process, and what ended one may end both.
 */
const SHORT_LIFE_MS = 3000;
const MOST_SHORT_LIVES = 4;

/** The page may keep the window open, to ask about unsaved work. One that has not started cannot. */
const ASK_TO_CLOSE = `nativeWindow(
  dispatchEvent(new Event("nativeclose", { cancelable: true })) ? "close" : "stay"
)`;

/** Runs in the page before its own script, and gives it what a browser would, less Reload. */
const PAGE_BRIDGE = `
  window.close = () => nativeWindow("close");
  addEventListener("keydown", (event) => event.key === "F11" && nativeWindow("fullscreen"));
  // This listener comes first, so it marks the key as used only after the page has seen it.
  const keepPage = (event) => {
    const reloads = ["F5", "BrowserRefresh"].includes(event.key) ||
      event.ctrlKey && !event.altKey && event.code === "KeyR";
    if (reloads) event.preventDefault();
  };
  addEventListener("keydown", () => addEventListener("keydown", keepPage, { once: true }), true);
  addEventListener("DOMContentLoaded", () => {
    const showTitle = () => nativeWindow("title", document.title);
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(showTitle).observe(document.head, changes);
    showTitle();
  });`;

/** What another thread needs to close a window. */
export interface WindowHandle {
  library: string;
  address: bigint;
}

/** A window that is made, but handles no event until it is run. */
export interface NativeWindow {
  handle: WindowHandle;
  /** Shows the page, and blocks this thread until the window is closed. */
  run(url: string): void;
}

/** Makes the window, on the main thread as macOS demands. A `StudioError` says why it cannot. */
export function createWindow(library: string, size: Size, fullScreen: boolean): NativeWindow {
  const { api, view } = createView(library);
  const window = api.webview_get_window(view);

  api.webview_set_title(view, cString("GUI Image Studio"));
  api.webview_set_size(view, size.width, size.height, 0);
  const evaluate = (script: string) => api.webview_eval(view, cString(script));

  let address = "";
  let askedAt: number | undefined;
  let reloadedAt = -Infinity;
  let shortLives = 0;
  const controls = SYSTEMS[Deno.build.os].attach(window, {
    mayClose() {
      askedAt ??= performance.now();
      if (performance.now() - askedAt > HUNG_MS) return true;
      evaluate(ASK_TO_CLOSE);
      return false;
    },
    onDrop: (detail) =>
      evaluate(`dispatchEvent(new CustomEvent("nativedrop", ${JSON.stringify({ detail })}))`),
    // The new page offers the work that the old one had handed over.
    onPageLost() {
      shortLives = performance.now() - reloadedAt < SHORT_LIFE_MS ? shortLives + 1 : 0;
      reloadedAt = performance.now();
      askedAt = undefined;
      if (shortLives > MOST_SHORT_LIVES) api.webview_terminate(view);
      else api.webview_navigate(view, cString(address));
    },
  });
  if (fullScreen) controls.setFullScreen(true);

  const onCall = new Deno.UnsafeCallback(
    { parameters: ["pointer", "pointer", "pointer"], result: "void" },
    (id, request) => {
      const [action, value] = JSON.parse(Deno.UnsafePointerView.getCString(request!));
      // The library frees the id when this returns, and the clipboard answers later.
      const caller = cString(Deno.UnsafePointerView.getCString(id!));
      const answer = (result: unknown, status = 0) =>
        api.webview_return(view, caller, status, cString(JSON.stringify(result)));
      if (action === "paste") {
        return controls.readClipboard!(
          value,
          (found) => answer(found ? { type: found.type, data: toBase64(found.bytes) } : null),
        );
      }
      try {
        if (action === "copy") {
          controls.copyImage(
            value.map((file: string) => new Uint8Array(Buffer.from(file, "base64"))),
          );
        }
        answer(null);
      } catch (error) {
        answer(String(error), 1);
      }
      if (action === "title") api.webview_set_title(view, cString(value));
      if (action === "fullscreen") controls.setFullScreen(fullScreen = !fullScreen);
      if (action === "stay") askedAt = undefined;
      if (action === "close") api.webview_terminate(view);
    },
  );
  api.webview_bind(view, cString("nativeWindow"), onCall.pointer, null);
  api.webview_init(view, cString(PAGE_BRIDGE + clipboardBridge(controls)));

  return {
    handle: { library, address: Deno.UnsafePointer.value(view) },
    run(url) {
      api.webview_navigate(view, cString(address = url));
      // The view is never destroyed: the page lives on to hand over its last edits.
      api.webview_run(view);
    },
  };
}

/** The page's side of this is ui/connection/native.ts. */
function clipboardBridge({ readClipboard }: WindowControls): string {
  return `
window.nativeClipboard = {
  formats: ${JSON.stringify(SYSTEMS[Deno.build.os].clipboardFormats)},
  write: (files) => nativeWindow("copy", files),
  read: ${readClipboard && `(types) => nativeWindow("paste", types)`},
};`;
}

/** Makes `run` return, from any thread. */
export function closeWindow({ library, address }: WindowHandle): void {
  const api = Deno.dlopen(library, WEBVIEW).symbols;
  api.webview_dispatch(Deno.UnsafePointer.create(address), api.terminateAddress, null);
}

function createView(library: string): {
  api: Deno.DynamicLibrary<typeof WEBVIEW>["symbols"];
  view: Deno.PointerObject;
} {
  const { prepare, advice } = SYSTEMS[Deno.build.os];
  try {
    prepare();
    const api = Deno.dlopen(library, WEBVIEW).symbols;

    const view = api.webview_create(0, null);
    if (view !== null) return { api, view };
  } catch (error) {
    if (error instanceof StudioError) throw error;
    const cause = (error as Error).message.replaceAll("Could not open library: ", "");
    throw new StudioError(`${cause}. ${advice}`.trim());
  }
  throw new StudioError(
    Deno.build.os === "windows"
      ? `WebView2 did not start. ${advice}`
      : "the display does not answer.",
  );
}
