import { chromium } from "playwright-core";
import { findChromium } from "./programs.ts";

/** `await using browser = await launchChromium()`. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--accept-lang=en-US",
    ],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
}
