import { spawn } from "node:child_process";
import process from "node:process";

/** Whether a window or a browser could be shown at all. */
export function hasDisplay(): boolean {
  if (process.platform === "darwin" || process.platform === "win32") return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Shows an address in the user's browser. `onFailure` hears if that turns out not to work. */
export function openBrowser(url: string, onFailure: (reason: string) => void): void {
  const [program, ...args] = process.env.BROWSER && !/[%:]/.test(process.env.BROWSER)
    ? [process.env.BROWSER]
    : process.platform === "darwin"
    ? ["open"]
    : process.platform === "win32"
    ? ["rundll32", "url.dll,FileProtocolHandler"]
    : ["xdg-open"];
  try {
    // In a group of its own, so that Ctrl-C here does not close the user's other tabs.
    spawn(program, [...args, url], { stdio: "ignore", detached: true })
      .on("error", () => onFailure(`${program} cannot be run`))
      .on("exit", (code) => code && onFailure(`${program} failed`))
      .unref();
  } catch {
    onFailure(`${program} cannot be run`);
  }
}
