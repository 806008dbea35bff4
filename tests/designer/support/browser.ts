// Drives the designer's page in Chromium.
import assert from "node:assert/strict";
import { chromium } from "playwright-core";
import { scratch } from "../../support/folders.ts";
import { which } from "../../support/programs.ts";
import { startHost } from "./host.ts";

/** `await using browser = await launchChromium()`. */
export function launchChromium() {
  return chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}

/** Opens the page, and collects what it throws or logs as an error in `errors`. */
export async function openPage(browser, url, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1400, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  return { page, errors };
}

/**
 * The designer and its page, started in a scratch folder that holds `files`:
 * `await using app = await designer({ files: { "a.png": bytes }, args: ["a.png"] })`.
 * The test fails if the page throws. Other options go to Playwright's context.
 */
export async function designer({ files = {}, args = [], browser, ...options } = {}) {
  await using stack = new AsyncDisposableStack();
  const dir = stack.use(scratch(files));
  const host = stack.use(await startHost(dir, args));
  browser ??= stack.use(await launchChromium());
  const { page, errors } = await openPage(browser, host.url, options);
  stack.defer(() => assert.deepEqual(errors, []));
  stack.defer(() => page.context().close());
  return Object.assign(stack.move(), { dir, host, browser, page });
}
