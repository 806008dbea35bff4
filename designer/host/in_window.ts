import { StudioError } from "../../lib/base/errors.ts";
import type { Size } from "../../lib/image.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import type { ServerOptions } from "./server.ts";
import type { Order, Report } from "./server_worker.ts";
import { createWindow, type NativeWindow } from "./window.ts";
import { unpackWindowLibrary } from "./window_library.ts";

/** Makes the native window, or throws a `StudioError` that says why there can be none. */
export async function openWindow(
  cacheFolder: string,
  size: Size,
  fullScreen: boolean,
): Promise<NativeWindow> {
  return createWindow(await unpackWindowLibrary(cacheFolder), size, fullScreen);
}

/** Serves the page from a worker and shows it in the window, until that is closed. */
export async function runInWindow(window: NativeWindow, options: ServerOptions): Promise<void> {
  const worker = runtime.startWorker(new URL("./server_worker.ts", import.meta.url));
  const ask = (order: Order) =>
    new Promise<Report>((resolve, reject) => {
      worker.onMessage((report) => resolve(report as Report));
      worker.onError(reject);
      worker.send(order);
    });
  try {
    const report = await ask({ start: options, window: window.handle }) as Exclude<Report, string>;
    if ("failure" in report) throw new StudioError(report.failure);
    window.run(report.url);
    await ask("stop");
  } finally {
    worker.stop();
  }
}
