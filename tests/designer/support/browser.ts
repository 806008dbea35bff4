// Drives the designer's page in Chromium.
import assert from "node:assert/strict";
import { launchChromium } from "../../support/chromium.ts";
import { scratch } from "../../support/folders.ts";
import { startHost } from "./host.ts";

/** The tests share one browser, and each has a context of its own in it. */
let launched;
Deno.test.afterAll(async () => await (await launched)?.close());

/** Opens the page, and collects what it throws or logs as an error in `errors`. */
async function openPage(browser, url, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1400, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => {
    // Chromium logs each request that the host refuses or is gone for. The page deals with those.
    const isRefusal = /^Failed to load resource: .*(status of 400|net::)/.test(message.text());
    if (message.type() === "error" && !isRefusal) errors.push(message.text());
  });
  await page.goto(url);
  return { page, errors };
}

/**
 * The designer and its page, started in a scratch folder that holds `files`:
 * `await using app = await designer({ files: { "a.png": bytes }, args: ["a.png"] })`.
 * The test fails if the page throws. Other options go to Playwright's context.
 */
export async function designer({ files = {}, args = [], ...options } = {}) {
  await using stack = new AsyncDisposableStack();
  const dir = stack.use(scratch(files));
  let host = await startHost(dir, args);
  stack.defer(() => host[Symbol.asyncDispose]());
  const browser = await (launched ??= launchChromium());
  const { page, errors } = await openPage(browser, host.url, options);
  stack.defer(() => assert.deepEqual(errors, []));
  stack.defer(() => page.context().close());

  /** Ends the process with a signal, and shows a new one's page. Gives the old one's status. */
  async function restart(signal, args = []) {
    const status = await host.stop(signal);
    await host[Symbol.asyncDispose]();
    host = await startHost(dir, args);
    await page.goto(host.url);
    return status;
  }
  return Object.assign(stack.move(), { dir, browser, page, restart, stop: () => host.stop() });
}
