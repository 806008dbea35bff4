// The native window: webview/webview 0.12 through Deno's FFI.
import { StudioError } from "../../lib/base/errors.ts";
import type { Size } from "../../lib/image.ts";
import { cString, fullScreenSwitch, onGtkDrop, prepareGtk } from "./window_system.ts";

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
  webview_return: { parameters: ["pointer", "pointer", "i32", "buffer"], result: "i32" },
  terminateAddress: { name: "webview_terminate", type: "pointer" },
} as const;

const WHAT_TO_INSTALL: Record<string, string | undefined> = {
  linux: "Install WebKitGTK 6.0; on Debian and Ubuntu: apt install libwebkitgtk-6.0-4 libvulkan1.",
  windows: "Install the Microsoft Edge WebView2 Runtime.",
};

/** Runs in the page before its own script, and gives it what a browser would. */
const PAGE_BRIDGE = `
  window.close = () => nativeWindow("close");
  addEventListener("keydown", (event) => event.key === "F11" && nativeWindow("fullscreen"));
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
  const setFullScreen = fullScreenSwitch(window);
  api.webview_set_title(view, cString("GUI Image Studio"));
  api.webview_set_size(view, size.width, size.height, 0);
  if (fullScreen) setFullScreen(true);

  const onCall = new Deno.UnsafeCallback(
    { parameters: ["pointer", "pointer", "pointer"], result: "void" },
    (id, request) => {
      const [action, text] = JSON.parse(Deno.UnsafePointerView.getCString(request!));
      api.webview_return(view, id, 0, cString("null"));
      if (action === "title") api.webview_set_title(view, cString(text));
      if (action === "fullscreen") setFullScreen(fullScreen = !fullScreen);
      if (action === "close") api.webview_terminate(view);
    },
  );
  api.webview_bind(view, cString("nativeWindow"), onCall.pointer, null);
  api.webview_init(view, cString(PAGE_BRIDGE));
  if (Deno.build.os === "linux") {
    onGtkDrop(window, (detail) => {
      const event = `new CustomEvent("nativedrop", ${JSON.stringify({ detail })})`;
      api.webview_eval(view, cString(`dispatchEvent(${event})`));
    });
  }

  return {
    handle: { library, address: Deno.UnsafePointer.value(view) },
    run(url) {
      api.webview_navigate(view, cString(url));
      // The view is never destroyed: the page lives on to hand over its last edits.
      api.webview_run(view);
    },
  };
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
  try {
    const api = Deno.dlopen(library, WEBVIEW).symbols;
    if (Deno.build.os === "linux") prepareGtk();
    const view = api.webview_create(0, null);
    if (view !== null) return { api, view };
  } catch (error) {
    const cause = (error as Error).message.replaceAll("Could not open library: ", "");
    throw new StudioError(`${cause}. ${WHAT_TO_INSTALL[Deno.build.os] ?? ""}`.trim());
  }
  throw new StudioError(
    Deno.build.os === "windows"
      ? `WebView2 did not start. ${WHAT_TO_INSTALL.windows}`
      : "the display does not answer.",
  );
}
