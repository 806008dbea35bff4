// GTK's clipboard. WebKitGTK's changes translucent pixels, and gives its pages no image but a PNG.
import { cString, type WindowControls } from "./system.ts";

const GDK = {
  gtk_widget_get_clipboard: { parameters: ["pointer"], result: "pointer" },
  gdk_content_provider_new_for_bytes: { parameters: ["buffer", "pointer"], result: "pointer" },
  gdk_clipboard_set_content: { parameters: ["pointer", "pointer"], result: "i32" },
  gdk_clipboard_get_formats: { parameters: ["pointer"], result: "pointer" },
  gdk_content_formats_contain_mime_type: { parameters: ["pointer", "buffer"], result: "i32" },
  gdk_clipboard_read_async: {
    parameters: ["pointer", "buffer", "i32", "pointer", "function", "pointer"],
    result: "void",
  },
  gdk_clipboard_read_finish: {
    parameters: ["pointer", "pointer", "pointer", "pointer"],
    result: "pointer",
  },
  g_intern_string: { parameters: ["buffer"], result: "pointer" },
  g_bytes_new: { parameters: ["buffer", "usize"], result: "pointer" },
  g_bytes_unref: { parameters: ["pointer"], result: "void" },
  g_object_unref: { parameters: ["pointer"], result: "void" },
  g_memory_output_stream_new_resizable: { parameters: [], result: "pointer" },
  g_memory_output_stream_get_data: { parameters: ["pointer"], result: "pointer" },
  g_memory_output_stream_get_data_size: { parameters: ["pointer"], result: "usize" },
  g_output_stream_splice_async: {
    parameters: ["pointer", "pointer", "i32", "i32", "pointer", "function", "pointer"],
    result: "void",
  },
} as const;

const CLOSE_BOTH_STREAMS = 3;

export function gtkClipboard(
  window: Deno.PointerValue,
): Pick<WindowControls, "copyImage" | "readClipboard"> {
  const gdk = Deno.dlopen("libgtk-4.so.1", GDK).symbols;
  const clipboard = gdk.gtk_widget_get_clipboard(window);

  // One callback serves every wait; its last argument says which has ended.
  const waits = new Map<bigint, (result: Deno.PointerValue) => void>();
  let started = 0n;
  const onReady = new Deno.UnsafeCallback(
    { parameters: ["pointer", "pointer", "pointer"], result: "void" },
    (_source, result, key) => {
      const id = Deno.UnsafePointer.value(key);
      waits.get(id)!(result);
      waits.delete(id);
    },
  );
  function thenDo(
    next: (result: Deno.PointerValue) => void,
  ): [typeof onReady.pointer, Deno.PointerValue] {
    waits.set(++started, next);
    return [onReady.pointer, Deno.UnsafePointer.create(started)];
  }

  function readAll(stream: Deno.PointerValue, done: (bytes: Uint8Array) => void): void {
    const memory = gdk.g_memory_output_stream_new_resizable();
    gdk.g_output_stream_splice_async(
      memory,
      stream,
      CLOSE_BOTH_STREAMS,
      0,
      null,
      ...thenDo(() => {
        const bytes = new Uint8Array(Number(gdk.g_memory_output_stream_get_data_size(memory)));
        if (bytes.length > 0) {
          Deno.UnsafePointerView.copyInto(gdk.g_memory_output_stream_get_data(memory)!, bytes);
        }
        gdk.g_object_unref(memory);
        gdk.g_object_unref(stream);
        done(bytes);
      }),
    );
  }

  return {
    copyImage([png]) {
      const bytes = gdk.g_bytes_new(png, BigInt(png.length));
      const provider = gdk.gdk_content_provider_new_for_bytes(cString("image/png"), bytes);
      gdk.gdk_clipboard_set_content(clipboard, provider);
      gdk.g_object_unref(provider);
      gdk.g_bytes_unref(bytes);
    },

    readClipboard(types, done) {
      const formats = gdk.gdk_clipboard_get_formats(clipboard);
      const type = types.find((each) =>
        gdk.gdk_content_formats_contain_mime_type(formats, cString(each))
      );
      if (type === undefined) return done();
      const list = BigUint64Array.of(
        Deno.UnsafePointer.value(gdk.g_intern_string(cString(type))),
        0n,
      );
      gdk.gdk_clipboard_read_async(
        clipboard,
        list,
        0,
        null,
        ...thenDo((result) => {
          const stream = gdk.gdk_clipboard_read_finish(clipboard, result, null, null);
          if (stream) readAll(stream, (bytes) => done({ type, bytes }));
          else done();
        }),
      );
    },
  };
}
