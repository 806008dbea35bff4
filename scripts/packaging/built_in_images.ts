// The generated Python of the Python package: its runtime, and its module of built-in images.
import { join } from "node:path";
import { renderSvg } from "../../lib/svg/render.ts";
import { element, group } from "../../lib/samples/svg.ts";
import { encodeImage, type Frame, generate, type Image } from "../../mod.ts";
import { ARTWORK, type Artwork, type Theme } from "./artwork.ts";
import { buildOnce } from "./build_cache.ts";
import { inScratchFolder } from "./project.ts";

/** Programs ask for these at any size, so each has a much sharper variant. */
const SCALES = [1, 4];
const FRAME_DELAY = 100;
const FILES = ["embedded_images.py", "_runtime.py"];

/** Writes both into the package's folder. */
export function writeImageModules(packageFolder: string): Promise<void> {
  return buildOnce("python", packageFolder, generateInto);
}

function generateInto(packageFolder: string): Promise<void> {
  return inScratchFolder(async (folder) => {
    for (const [stem, artwork] of Object.entries(ARTWORK)) {
      for (const theme of artwork.themes) {
        for (const scale of SCALES) {
          const format = artwork.frames ? "gif" : "png";
          const name = `${theme}_${stem}@${scale}x.${format}`;
          const image = await render(artwork, theme, scale);
          await Deno.writeFile(join(folder, name), await encodeImage(image, format));
        }
      }
    }
    // For a program that imports no toolkit, so that the module names none for a freezer to pack.
    const at = (name: string): string => join(folder, name);
    await Deno.writeTextFile(at("__init__.py"), "");
    const [output, runtime] = FILES.map(at);
    await generate({ usedIn: [at("__init__.py")], keep: ["*"], folder, output, runtime });
    for (const name of FILES) await Deno.copyFile(at(name), join(packageFolder, name));
  });
}

async function render(artwork: Artwork, theme: Theme, scale: number): Promise<Image> {
  const { frames: count = 1, draw } = artwork;
  const size = { width: artwork.width * scale, height: artwork.height * scale };
  const frames: Frame[] = [];
  for (let i = 0; i < count; i++) {
    const look = { "stroke-linecap": "round", "stroke-linejoin": "round" };
    const drawing = group({ ...look, transform: `scale(${scale})` }, draw(theme, i / count));
    const svg = element("svg", { xmlns: "http://www.w3.org/2000/svg", ...size }, drawing);
    frames.push({ ...await renderSvg(svg), delay: count > 1 ? FRAME_DELAY : 0 });
  }
  return { ...size, frames, plays: 0 };
}

if (import.meta.main) await writeImageModules(Deno.args[0]);
