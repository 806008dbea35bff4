// The modules of images that the Python package holds.
import { join } from "node:path";
import { createBitmap, stillImage } from "../../lib/image.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { element, group } from "../../lib/samples/svg.ts";
import { encodeImage, type Frame, generate, type Image } from "../../mod.ts";
import { ARTWORK, type Artwork, type Theme } from "./artwork.ts";
import { inScratchFolder } from "./project.ts";

/** Programs ask for these at any size, so each has a much sharper variant. */
const SCALES = [1, 4];
const FRAME_DELAY = 100;
const LARGE = stillImage(createBitmap(256, 256));

/** Writes the built-in images' module into the package's folder, and those that get their rows at run time. */
export function writeImageModules(packageFolder: string): Promise<void> {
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
    // For a program that imports no toolkit, so that they name none for a freezer to pack.
    const program = join(folder, "program.py");
    await Deno.writeTextFile(program, "");
    const forAnyToolkit = { usedIn: [program], keep: ["*"] };
    await generate({ ...forAnyToolkit, folder, output: join(packageFolder, "embedded_images.py") });
    // Its rows are replaced at run time. A module has the code for animations and for large
    // pictures only if it holds one.
    await Deno.writeFile(join(folder, "large.png"), await encodeImage(LARGE, "png"));
    const keep = ["animation.gif", "large.png"];
    const output = join(packageFolder, "_adopted_images.py");
    await generate({
      ...forAnyToolkit,
      folder,
      keep,
      exclude: ["*@4x.*", "dark_*", "light_*"],
      output,
    });
    // Its rows are added at run time. It has the code for icons that spin, and for large ones.
    const stock = join(packageFolder, "_stock_images.py");
    const spinner = ["lucide:loader?spin", "large.png"];
    await generate({ ...forAnyToolkit, folder, keep: spinner, sizes: [1], output: stock });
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
