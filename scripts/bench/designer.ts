// Draws on a 4096x4096 image in Chromium, and prints the frame rate and memory at each zoom:
// deno task bench:designer [path to Chromium]
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";

const SIDE = 4096;
const FRAMES = 300;
/** The keys that lead to each zoom: fitted, 100% and 6400%. */
const ZOOMS = [["0"], ["1"], [..."+".repeat(14)]];
const BRUSHES = [16, 128];

async function startDesigner(home: string) {
  const main = fileURLToPath(new URL("../../cli/main.ts", import.meta.url));
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--quiet", main, "designer", "--no-open"],
    env: { XDG_CONFIG_HOME: home, XDG_STATE_HOME: home },
    stdout: "piped",
  }).spawn();
  const { value } = await child.stdout.pipeThrough(new TextDecoderStream()).getReader().read();
  return { child, url: value!.trim() };
}

/** A layer full of a gradient, so that every pixel is in memory, and an empty one above it. */
async function prepareImage(page: Page): Promise<void> {
  await page.getByRole("button", { name: "New…" }).click();
  for (const name of ["Width", "Height"]) {
    await page.getByRole("spinbutton", { name }).fill(`${SIDE}`);
  }
  await page.getByRole("button", { name: "Create" }).click();
  await page.locator(".canvas").waitFor();
  await page.keyboard.press("g");
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.move(800, 600);
  await page.mouse.up();
  for (const key of ["Shift+N", "b"]) await page.keyboard.press(key);
}

/** Runs in the page: moves the held pointer about 20 screen pixels for every frame. */
async function strokeInPage(frames: number): Promise<number[]> {
  const canvas = document.querySelector(".canvas")!;
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    canvas.dispatchEvent(
      new PointerEvent("pointermove", {
        isPrimary: true,
        clientX: 600 + 300 * Math.sin(frame / 15),
        clientY: 470 + 300 * Math.sin(frame / 19),
      }),
    );
  }
  return times;
}

async function measureStroke(page: Page, size: number): Promise<number> {
  await page.getByRole("spinbutton", { name: "Size" }).fill(`${size}`);
  await page.mouse.move(600, 470);
  await page.mouse.down();
  const times = await page.evaluate(strokeInPage, FRAMES);
  // Cancelled, it leaves no step in the history to count as memory.
  await page.keyboard.press("Escape");
  await page.mouse.up();
  return Math.round(10_000 * FRAMES / (times[FRAMES] - times[0])) / 10;
}

/** Megabytes of the page's JavaScript objects and pixel arrays, and of its whole process. */
async function measureMemory(browser: Browser, page: Page) {
  const session = await page.context().newCDPSession(page);
  await page.waitForTimeout(1000);
  await session.send("HeapProfiler.collectGarbage");
  await page.waitForTimeout(1000);
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  const system = await browser.newBrowserCDPSession();
  const { processInfo } = await system.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const ps = await new Deno.Command("ps", { args: ["-o", "rss=", "-p", ids.join()] }).output();
  const resident = new TextDecoder().decode(ps.stdout).trim().split(/\s+/).map(Number);
  return {
    "heap MB": Math.round((usedSize + backingStorageSize) / 1e6),
    "process MB": Math.round(Math.max(...resident) * 1024 / 1e6),
  };
}

const home = await Deno.makeTempDir();
const { child, url } = await startDesigner(home);
try {
  await using browser = await chromium.launch({
    executablePath: Deno.args[0] ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-background-networking"],
  });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(url);
  await prepareImage(page);
  // The first copy for recovery is made within this time, and is no part of drawing.
  await page.waitForTimeout(15_000);
  const table: Record<string, object> = {};
  for (const keys of ZOOMS) {
    for (const key of keys) await page.keyboard.press(key);
    const rates = [];
    for (const size of BRUSHES) rates.push([`fps, ${size} px`, await measureStroke(page, size)]);
    const zoom = await page.locator(".level").innerText();
    table[zoom] = { ...Object.fromEntries(rates), ...await measureMemory(browser, page) };
  }
  console.table(table);
} finally {
  child.kill();
  await child.status;
  await Deno.remove(home, { recursive: true });
}
