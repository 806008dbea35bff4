import { release } from "node:os";
import { StudioError } from "../../../lib/base/errors.ts";
import { cString, type WindowSystem } from "./system.ts";

/** objc_msgSend has no one signature, so it is named once for each that we use. */
const OBJC = {
  sel_registerName: { parameters: ["buffer"], result: "pointer" },
  objc_getClass: { parameters: ["buffer"], result: "pointer" },
  class_addMethod: { parameters: ["pointer", "pointer", "function", "buffer"], result: "bool" },
  send: {
    name: "objc_msgSend",
    parameters: ["pointer", "pointer", "pointer", "pointer", "pointer"],
    result: "pointer",
  },
  sendBytes: {
    name: "objc_msgSend",
    parameters: ["pointer", "pointer", "buffer", "usize"],
    result: "pointer",
  },
} as const;

/** The kernel of macOS 15, for which the webview library is built. */
const LEAST_DARWIN = 24;
const FULL_SCREEN_PRIMARY = 1n << 7n;

/**
 * macOS sends the editing keys to a view only through a menu, and the library makes none. The page
 * hears each key first, so its own Undo and Copy still win on the canvas. A capital adds Shift.
 */
const MENUS: Record<string, [title: string, action: string, key: string][]> = {
  "GUI Image Studio": [["Hide", "hide:", "h"], ["Quit", "performClose:", "q"]],
  Edit: [
    ["Undo", "undo:", "z"],
    ["Redo", "redo:", "Z"],
    ["Cut", "cut:", "x"],
    ["Copy", "copy:", "c"],
    ["Paste", "paste:", "v"],
    ["Select All", "selectAll:", "a"],
  ],
};

type Id = Deno.PointerValue;

export const MACOS: WindowSystem = {
  advice: "",

  clipboardFormats: ["png"],

  prepare() {
    if (parseInt(release()) < LEAST_DARWIN) {
      throw new StudioError("the window needs macOS 15 or later.");
    }
  },

  attach(window, events) {
    const objc = Deno.dlopen("/usr/lib/libobjc.A.dylib", OBJC).symbols;
    const selector = (name: string) => objc.sel_registerName(cString(name));
    const named = (name: string) => objc.objc_getClass(cString(name));
    const send = (
      target: Id,
      name: string,
      first: Id = null,
      second: Id = null,
      third: Id = null,
    ) => objc.send(target, selector(name), first, second, third);
    const string = (text: string) =>
      objc.sendBytes(named("NSString"), selector("stringWithUTF8String:"), cString(text), 0n);

    const bar = send(named("NSMenu"), "new");
    const addItem = (menu: Id, title: string, action: Id, key: string) =>
      send(menu, "addItemWithTitle:action:keyEquivalent:", string(title), action, string(key));
    for (const [title, items] of Object.entries(MENUS)) {
      const menu = send(send(named("NSMenu"), "alloc"), "initWithTitle:", string(title));
      for (const [label, action, key] of items) addItem(menu, label, selector(action), key);
      send(addItem(bar, title, null, ""), "setSubmenu:", menu);
    }
    const application = send(named("NSApplication"), "sharedApplication");
    send(application, "setMainMenu:", bar);

    // Quit in the Dock goes past the window. The answer 0 cancels it, and the page closes if it may.
    const shouldQuit = new Deno.UnsafeCallback(
      { parameters: [], result: "usize" },
      () => events.mayClose() ? 1n : 0n,
    );
    const ofApplication = send(application, "delegate");
    objc.class_addMethod(
      send(ofApplication, "class"),
      selector("applicationShouldTerminate:"),
      shouldQuit.pointer,
      cString("Q@:@"),
    );

    // The library's delegate hears only of a close that is decided. A window notes what its delegate
    // answers to when it is set, so it is set again.
    const delegate = send(window, "delegate");
    const shouldClose = new Deno.UnsafeCallback(
      { parameters: [], result: "bool" },
      events.mayClose,
    );
    objc.class_addMethod(
      send(delegate, "class"),
      selector("windowShouldClose:"),
      shouldClose.pointer,
      cString("c@:@"),
    );
    send(window, "setDelegate:");
    send(window, "setDelegate:", delegate);

    send(window, "setCollectionBehavior:", Deno.UnsafePointer.create(FULL_SCREEN_PRIMARY));
    return {
      setFullScreen: () => void send(window, "toggleFullScreen:"),
      copyImage([png]) {
        const board = send(named("NSPasteboard"), "generalPasteboard");
        const data = objc.sendBytes(
          named("NSData"),
          selector("dataWithBytes:length:"),
          png,
          BigInt(png.length),
        );
        send(board, "clearContents");
        send(board, "setData:forType:", data, string("public.png"));
      },
    };
  },
};
