import { gtkClipboard } from "./gtk_clipboard.ts";
import { cString, type WindowSystem } from "./system.ts";

const GTK = {
  gtk_window_fullscreen: { parameters: ["pointer"], result: "void" },
  gtk_window_unfullscreen: { parameters: ["pointer"], result: "void" },
  gtk_window_get_child: { parameters: ["pointer"], result: "pointer" },
  gtk_widget_get_first_child: { parameters: ["pointer"], result: "pointer" },
  gtk_widget_get_next_sibling: { parameters: ["pointer"], result: "pointer" },
  gtk_text_view_get_type: { parameters: [], result: "usize" },
  g_type_check_instance_is_a: { parameters: ["pointer", "usize"], result: "bool" },
  gdk_file_list_get_type: { parameters: [], result: "usize" },
  gtk_drop_target_new: { parameters: ["usize", "i32"], result: "pointer" },
  gtk_event_controller_set_propagation_phase: { parameters: ["pointer", "i32"], result: "void" },
  gtk_widget_add_controller: { parameters: ["pointer", "pointer"], result: "void" },
  g_signal_connect_data: {
    parameters: ["pointer", "buffer", "function", "pointer", "pointer", "i32"],
    result: "usize",
  },
  g_signal_stop_emission_by_name: { parameters: ["pointer", "buffer"], result: "void" },
  g_value_get_boxed: { parameters: ["pointer"], result: "pointer" },
  g_slist_nth_data: { parameters: ["pointer", "u32"], result: "pointer" },
  g_file_peek_path: { parameters: ["pointer"], result: "pointer" },
} as const;

type Gtk = Deno.DynamicLibrary<typeof GTK>["symbols"];

export const LINUX: WindowSystem = {
  advice: "Install WebKitGTK 6.0; on Debian and Ubuntu: apt install libwebkitgtk-6.0-4 libvulkan1.",

  clipboardFormats: ["png"],

  prepare() {
    // Desktops match a window to its launcher and icon by this name, which would be "deno".
    Deno.dlopen("libglib-2.0.so.0", { g_set_prgname: { parameters: ["buffer"], result: "void" } })
      .symbols.g_set_prgname(cString("gui-image-studio"));
    // WebKit takes this signal from Deno's debugger, and complains unless it finds it unused.
    const SIGUSR1 = 10;
    Deno.dlopen("libc.so.6", { signal: { parameters: ["i32", "pointer"], result: "pointer" } })
      .symbols.signal(SIGUSR1, null);
  },

  attach(window, events) {
    const gtk = Deno.dlopen("libgtk-4.so.1", GTK).symbols;
    const onClose = new Deno.UnsafeCallback(
      { parameters: [], result: "i32" },
      () => Number(!events.mayClose()),
    );
    connect(gtk, window, "close-request", onClose.pointer);
    const onLost = new Deno.UnsafeCallback({ parameters: [], result: "void" }, events.onPageLost);
    const view = gtk.gtk_window_get_child(window);
    connect(gtk, view, "web-process-terminated", onLost.pointer);
    // GTK would take Ctrl+Tab to move the focus out of the page, which is all that the window has.
    silence(gtk, window, "move-focus");
    // WebKit hands keys to a hidden text view to learn their meaning, and F7 makes that one abort.
    for (let child = gtk.gtk_widget_get_first_child(view); child;) {
      if (gtk.g_type_check_instance_is_a(child, gtk.gtk_text_view_get_type())) {
        silence(gtk, child, "toggle-cursor-visible");
      }
      child = gtk.gtk_widget_get_next_sibling(child);
    }
    takeDrops(gtk, window, events.onDrop);
    return {
      setFullScreen: (on) =>
        on ? gtk.gtk_window_fullscreen(window) : gtk.gtk_window_unfullscreen(window),
      ...gtkClipboard(window),
    };
  },
};

function connect(
  gtk: Gtk,
  object: Deno.PointerValue,
  signal: string,
  handler: Deno.PointerValue,
): void {
  gtk.g_signal_connect_data(object, cString(signal), handler, null, null, 0);
}

/** Keeps an object from acting on a signal. */
function silence(gtk: Gtk, object: Deno.PointerValue, signal: string): void {
  const stop = new Deno.UnsafeCallback(
    { parameters: [], result: "void" },
    () => gtk.g_signal_stop_emission_by_name(object, cString(signal)),
  );
  connect(gtk, object, signal, stop.pointer);
}

/** Takes the files that are dropped on the window, because WebKitGTK keeps them from its pages. */
function takeDrops(gtk: Gtk, window: Deno.PointerValue, listener: (path: string) => void): void {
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
  connect(gtk, target, "drop", onDrop.pointer);
  gtk.gtk_widget_add_controller(window, target);
}
