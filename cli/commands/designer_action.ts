import { resolve } from "node:path";
import { hasDisplay, openBrowser } from "../../designer/host/browser.ts";
import { pageScript } from "../../designer/host/page_script.ts";
import type { ServerOptions } from "../../designer/host/server.ts";
import { userFolders } from "../../designer/host/user_folders.ts";
import type { Wishes } from "../../designer/protocol/messages.ts";
import { FileError, OptionError, StudioError } from "../../lib/base/errors.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import type { Action, Invocation } from "../command.ts";
import { leaveOwnConsole } from "../integration/console.ts";
import { DEFAULT_SIZE, type FLAGS } from "./designer.ts";

type Start = Invocation<typeof FLAGS>;

export const run: Action<typeof FLAGS> = async (start) => {
  const { flags, reporter, signal } = start;
  if (flags.browser && flags.noOpen) {
    throw new OptionError("--browser and --no-open cannot be used together");
  }
  const wishes = wishesOf(start);
  if (!flags.noOpen && !hasDisplay()) {
    throw new StudioError(
      "there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set); " +
        "--no-open serves the designer and prints its address",
    );
  }
  const options: ServerOptions = {
    port: flags.port,
    script: await pageScript(),
    wishes,
    native: false,
    workingFolder: resolve(),
    folders: userFolders(),
  };
  signal.throwIfAborted();
  if (!flags.browser && !flags.noOpen && await showWindow(start, options)) return;
  if (flags.size || flags.fullscreen) {
    reporter.warn("--size and --fullscreen have no effect in a browser");
  }
  await serve(start, options);
};

/** The files and the folder to show. The folder may stand among the files. */
function wishesOf({ flags, args }: Start): Wishes {
  const files: string[] = [];
  let { folder } = flags;
  if (folder !== undefined && statIfAny(folder)?.kind !== "folder") {
    throw new FileError(folder, "no such folder");
  }
  for (const path of [...args, ...flags.file ?? []]) {
    const kind = statIfAny(path)?.kind;
    if (kind === undefined) throw new FileError(path, "no such file; --new starts a new image");
    if (kind !== "folder") files.push(resolve(path));
    else if (folder === undefined) folder = path;
    else throw new OptionError(`only one folder can be open, not also "${path}"`);
  }
  const { theme, new: newImage = false } = flags;
  return { files, folder: folder && resolve(folder), newImage, theme };
}

/** Runs until the window is closed. If there can be no window, it says why and gives false. */
async function showWindow({ flags, reporter }: Start, options: ServerOptions): Promise<boolean> {
  if (!("Deno" in globalThis)) {
    reporter.note("Using the browser: the npm package cannot open a window of its own.");
    return false;
  }
  const { openWindow, runInWindow } = await import("../../designer/host/in_window.ts");
  const { size = DEFAULT_SIZE, fullscreen = false } = flags;
  const window = await openWindow(options.folders.cache, size, fullscreen).catch((error) => {
    if (!(error instanceof StudioError)) throw error;
    reporter.warn(`using the browser, as no window can be opened: ${error.message}`);
  });
  if (!window) return false;
  leaveOwnConsole();
  await runInWindow(window, { ...options, native: true });
  return true;
}

/** Serves until Ctrl-C. */
async function serve({ flags, reporter, signal }: Start, options: ServerOptions): Promise<void> {
  const { startServer } = await import("../../designer/host/server.ts");
  const server = await startServer(options, (error) => reporter.error(error));
  reporter.stdout.write(`${server.url}\n`);
  if (!flags.noOpen) {
    openBrowser(server.singleUseUrl, (why) => reporter.warn(`${why}; open the address yourself`));
  }
  reporter.note("The designer is at this address until you press Ctrl-C.");
  if (!signal.aborted) await new Promise((done) => signal.addEventListener("abort", done));
  await server.stop();
}
