import { chromium } from "playwright-core";
import { which } from "./programs.ts";

/** `await using browser = await launchChromium()`. */
export function launchChromium() {
  return chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
}
