// The server beside a native window, whose event loop blocks the main thread.
import { StudioError } from "../../lib/base/errors.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { type Server, type ServerOptions, startServer } from "./server.ts";
import { closeWindow, type WindowHandle } from "./window.ts";

export type Order = { start: ServerOptions; window: WindowHandle } | "stop";
export type Report = { url: string } | { failure: string } | "stopped";

const parent = runtime.parentPort();
let server: Server | undefined;

parent.onMessage(async (message) => {
  const order = message as Order;
  if (order === "stop") {
    await server?.stop();
    return parent.send("stopped" satisfies Report);
  }
  try {
    // The main thread would hear of either only once the window is closed.
    server = await startServer(order.start, console.error);
    runtime.onInterrupt(() => closeWindow(order.window));
    parent.send({ url: server.url } satisfies Report);
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    parent.send({ failure: error.message } satisfies Report);
  }
});
