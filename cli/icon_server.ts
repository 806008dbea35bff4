// Draws stock icons for the Python package, which starts this program when its cache lacks one.
//
// Each line of its input is `[name, size]` in JSON, with 0 for no size. Each answer is one line of
// JSON too: the `rows` that a module would have, or an `error`.
import { toBase64 } from "../lib/base/bytes.ts";
import { StudioError } from "../lib/base/errors.ts";
import { LIMITS } from "../lib/base/limits.ts";
import { Catalogue } from "../lib/icons/catalogue.ts";
import { makeIcon } from "../lib/icons/stock.ts";
import { packSvg } from "../lib/svg/pack.ts";
import { inkText } from "../lib/targets/module_writer.ts";

/** A program asks for most of its icons as it starts, and need not keep this memory after that. */
const IDLE_MILLISECONDS = 5000;

async function answer([name, size]: [string, number]): Promise<object> {
  try {
    const { svg } = await makeIcon(name, new Catalogue());
    const statedSizes = size > 0 ? [Math.min(size, LIMITS.svgSide)] : undefined;
    const packing = { quality: 100, optimize: false, drawsIcons: true, statedSizes };
    const { renditions } = await packSvg(new TextEncoder().encode(svg), packing);
    const rows = renditions.map((
      each,
    ) => [each.variant, each.width, each.height, toBase64(each.bytes), inkText(each)]);
    return { rows };
  } catch (error) {
    if (error instanceof StudioError) return { error: error.message };
    throw error;
  }
}

// Ctrl-C in the terminal is for the program, whose end closes our input.
Deno.addSignalListener("SIGINT", () => {});
let idle: ReturnType<typeof setTimeout> | undefined;
let rest = "";
for await (const text of Deno.stdin.readable.pipeThrough(new TextDecoderStream())) {
  clearTimeout(idle);
  const lines = (rest + text).split("\n");
  rest = lines.pop()!;
  for (const line of lines) console.log(JSON.stringify(await answer(JSON.parse(line))));
  idle = setTimeout(() => Deno.exit(), IDLE_MILLISECONDS);
}
Deno.exit();
