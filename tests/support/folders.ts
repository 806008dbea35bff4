import { dirname, join } from "node:path";
import "./environment.ts";

/**
 * A scratch folder that holds the given files (relative path: text or bytes) and is removed at the
 * end of the block: `using dir = scratch({ "a.png": bytes })`.
 */
export function scratch(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "gui-image-studio-test-" }));
  const dir = {
    path,
    at: (...parts) => join(path, ...parts),
    read: (name) => Deno.readFileSync(join(path, name)),
    text: (name) => Deno.readTextFileSync(join(path, name)),
    list: (name = "") => [...Deno.readDirSync(join(path, name))].map((e) => e.name).sort(),
    write(name, content) {
      Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      Deno.writeFileSync(join(path, name), bytes);
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) dir.write(name, content);
  return dir;
}
