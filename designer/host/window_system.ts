// What the webview library has no call for is asked of the platform's own toolkit.

export const cString = (text: string): Uint8Array<ArrayBuffer> =>
  new TextEncoder().encode(`${text}\0`);

/** Gives the function that takes this window into full screen and out of it. */
export function fullScreenSwitch(window: Deno.PointerValue): (on: boolean) => void {
  if (Deno.build.os === "darwin") {
    const objc = Deno.dlopen("/usr/lib/libobjc.A.dylib", {
      sel_registerName: { parameters: ["buffer"], result: "pointer" },
      objc_msgSend: { parameters: ["pointer", "pointer", "usize"], result: "void" },
    }).symbols;
    const send = (selector: string, argument: bigint): void =>
      objc.objc_msgSend(window, objc.sel_registerName(cString(selector)), argument);
    const FULL_SCREEN_PRIMARY = 1n << 7n;
    send("setCollectionBehavior:", FULL_SCREEN_PRIMARY);
    return () => send("toggleFullScreen:", 0n);
  }
  if (Deno.build.os === "windows") {
    const user32 = Deno.dlopen("user32.dll", {
      SetWindowLongW: { parameters: ["pointer", "i32", "u32"], result: "u32" },
      ShowWindow: { parameters: ["pointer", "i32"], result: "i32" },
    }).symbols;
    const [GWL_STYLE, SW_MAXIMIZE, SW_RESTORE] = [-16, 3, 9];
    const [VISIBLE_POPUP, VISIBLE_OVERLAPPED_WINDOW] = [0x90000000, 0x10cf0000];
    // A maximised window without a frame covers the task bar too.
    return (on) => {
      user32.SetWindowLongW(window, GWL_STYLE, on ? VISIBLE_POPUP : VISIBLE_OVERLAPPED_WINDOW);
      user32.ShowWindow(window, on ? SW_MAXIMIZE : SW_RESTORE);
    };
  }
  const gtk = Deno.dlopen("libgtk-4.so.1", {
    gtk_window_fullscreen: { parameters: ["pointer"], result: "void" },
    gtk_window_unfullscreen: { parameters: ["pointer"], result: "void" },
  }).symbols;
  return (on) => on ? gtk.gtk_window_fullscreen(window) : gtk.gtk_window_unfullscreen(window);
}

/** What must be done on Linux before the first window is made. */
export function prepareGtk(): void {
  // Desktops match a window to its launcher and icon by this name, which would be "deno".
  Deno.dlopen("libglib-2.0.so.0", { g_set_prgname: { parameters: ["buffer"], result: "void" } })
    .symbols.g_set_prgname(cString("gui-image-studio"));
  // WebKit takes this signal from Deno's debugger, and complains unless it finds it unused.
  const SIGUSR1 = 10;
  Deno.dlopen("libc.so.6", { signal: { parameters: ["i32", "pointer"], result: "pointer" } })
    .symbols.signal(SIGUSR1, null);
}

/** Takes the files that are dropped on a GTK window, because WebKitGTK keeps them from its pages. */
export function onGtkDrop(window: Deno.PointerValue, listener: (path: string) => void): void {
  const gtk = Deno.dlopen("libgtk-4.so.1", {
    gdk_file_list_get_type: { parameters: [], result: "usize" },
    gtk_drop_target_new: { parameters: ["usize", "i32"], result: "pointer" },
    gtk_event_controller_set_propagation_phase: { parameters: ["pointer", "i32"], result: "void" },
    gtk_widget_add_controller: { parameters: ["pointer", "pointer"], result: "void" },
    g_signal_connect_data: {
      parameters: ["pointer", "buffer", "function", "pointer", "pointer", "i32"],
      result: "usize",
    },
    g_value_get_boxed: { parameters: ["pointer"], result: "pointer" },
    g_slist_nth_data: { parameters: ["pointer", "u32"], result: "pointer" },
    g_file_peek_path: { parameters: ["pointer"], result: "pointer" },
  }).symbols;
  const onDrop = new Deno.UnsafeCallback(
    { parameters: ["pointer", "pointer", "f64", "f64", "pointer"], result: "i32" },
    (_target, value) => {
      const files = gtk.g_value_get_boxed(value);
      for (let i = 0, file; (file = gtk.g_slist_nth_data(files, i)); i++) {
        const path = gtk.g_file_peek_path(file);
        if (path) listener(Deno.UnsafePointerView.getCString(path));
      }
      return 1;
    },
  );
  const [ACTION_COPY, PHASE_CAPTURE] = [1, 1];
  const target = gtk.gtk_drop_target_new(gtk.gdk_file_list_get_type(), ACTION_COPY);
  gtk.gtk_event_controller_set_propagation_phase(target, PHASE_CAPTURE);
  gtk.g_signal_connect_data(target, cString("drop"), onDrop.pointer, null, null, 0);
  gtk.gtk_widget_add_controller(window, target);
}
