// In Chromium, draws on a 4096x4096 image at each zoom, and opens a folder of 6,296 icons:
//   deno task bench:designer [path to Chromium]
import { type Browser, chromium, type Page } from "playwright-core";
import { formatBytes, formatDuration } from "../../lib/base/wording.ts";
import { inScratchFolder } from "../packaging/project.ts";
import { install, startOf } from "./contestants.ts";
import { output, printTable } from "./measure.ts";
import { layOut } from "./workloads.ts";

const SIDE = 4096;
const FRAMES = 300;
/** The keys that lead to each zoom: fitted, 100% and 6400%. */
const ZOOMS = [["0"], ["1"], [..."+".repeat(14)]];
const BRUSHES = [16, 128];

/** Starts the designer with its settings in the working folder, and hands its address to `use`. */
async function withDesigner(flags: string[], use: (url: string) => Promise<void>): Promise<void> {
  const [program] = startOf("pip");
  await using designer = new Deno.Command(program, {
    args: ["designer", "--no-open", "--quiet", ...flags],
    env: { XDG_CONFIG_HOME: Deno.cwd(), XDG_STATE_HOME: Deno.cwd() },
    stdout: "piped",
  }).spawn();
  const { value } = await designer.stdout.pipeThrough(new TextDecoderStream()).getReader().read();
  await use(value!.trim());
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

async function measureStroke(page: Page, size: number): Promise<string> {
  await page.getByRole("spinbutton", { name: "Size" }).fill(`${size}`);
  await page.mouse.move(600, 470);
  await page.mouse.down();
  const times = await page.evaluate(strokeInPage, FRAMES);
  // Cancelled, it leaves no step in the history to count as memory.
  await page.keyboard.press("Escape");
  await page.mouse.up();
  return frameRate(times);
}

function frameRate(times: number[]): string {
  return (1000 * (times.length - 1) / (times.at(-1)! - times[0])).toFixed(0);
}

/** The size of the page's JavaScript objects and pixel arrays, and of its whole process. */
async function measureMemory(browser: Browser, page: Page): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  await page.waitForTimeout(1000);
  await session.send("HeapProfiler.collectGarbage");
  await page.waitForTimeout(1000);
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  const system = await browser.newBrowserCDPSession();
  const { processInfo } = await system.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const ps = await output(["ps", "-o", "rss=", "-p", ids.join()]);
  const resident = ps.trim().split(/\s+/).map(Number);
  return [usedSize + backingStorageSize, Math.max(...resident) * 1024].map(formatBytes);
}

async function drawing(browser: Browser, page: Page): Promise<void> {
  await prepareImage(page);
  // The first copy for recovery is made within this time, and is no part of drawing.
  await page.waitForTimeout(15_000);
  const rows = [];
  for (const keys of ZOOMS) {
    for (const key of keys) await page.keyboard.press(key);
    const row = [await page.locator(".level").innerText()];
    for (const size of BRUSHES) row.push(await measureStroke(page, size));
    rows.push([...row, ...await measureMemory(browser, page)]);
  }
  const rates = BRUSHES.map((size) => `Frames a second, ${size} px brush`);
  printTable("Drawing on two layers of 4096x4096", ["Zoom", ...rates, "Heap", "Process"], rows);
}

/** Runs in the page: scrolls the folder by a row every few frames. */
async function scrollInPage(frames: number): Promise<number[]> {
  const grid = document.querySelector("[role=listbox][aria-label=Images]")!;
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    grid.scrollTop += 16;
  }
  if (grid.scrollTop === 0) throw new Error("the folder did not scroll");
  return times;
}

async function folderPanel(page: Page): Promise<void> {
  const shown = await page.waitForFunction(() => {
    const pictures = [...document.querySelectorAll<HTMLImageElement>("[role=option] img")];
    return pictures.length > 0 && pictures.every((each) => each.complete) && performance.now();
  });
  printTable("The folder of theme", ["First screen", "Frames a second, scrolling"], [[
    formatDuration(Number(await shown.jsonValue())),
    frameRate(await page.evaluate(scrollInPage, FRAMES)),
  ]]);
}

await inScratchFolder(async (folder) => {
  Deno.chdir(folder);
  await install();
  await layOut("theme");
  await using browser = await chromium.launch({
    executablePath: Deno.args[0] ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-background-networking"],
  });
  const visit = (flags: string[], measure: (page: Page) => Promise<void>) =>
    withDesigner(flags, async (url) => {
      await using page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
      // Chromium goes on starting for a while, on every core.
      await page.waitForTimeout(3000);
      await page.goto(url);
      await measure(page);
    });
  await visit(["--folder", "theme"], folderPanel);
  await visit([], (page) => drawing(browser, page));
});
