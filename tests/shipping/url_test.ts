import assert from "node:assert/strict";
import { smokeTest } from "../../scripts/smoke.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { ROOT } from "../support/programs.ts";
import { must } from "./support.ts";

/** Serves the source as a code host's raw files are: as plain text. Our settings are out of reach. */
function serveSource() {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const path = new URL(request.url).pathname.slice(1);
    if (!/^(cli|lib|designer)\//.test(path)) return new Response(null, { status: 404 });
    return new Response(await Deno.readFile(ROOT + path), {
      headers: { "Content-Type": "text/plain; charset=utf-8" },
    });
  });
}

Deno.test("deno run and deno install work from a URL, with an empty cache", async () => {
  await using server = serveSource();
  using dir = scratch({ "a.png": solid(RED) });
  const url = `http://127.0.0.1:${server.addr.port}/cli/main.ts`;
  const fresh = [`DENO_DIR=${dir.at("cache")}`, `XDG_CACHE_HOME=${dir.at("cache")}`];
  await smokeTest(["env", ...fresh, Deno.execPath(), "run", "-A", "--quiet", url]);

  const PATH = `PATH=${dir.at("bin")}:${Deno.execPath().replace(/\/deno$/, "")}:/usr/bin:/bin`;
  const shell = (...words) =>
    must("env", [...fresh, PATH, `XDG_DATA_HOME=${dir.path}`, ...words], { cwd: dir.path });
  await shell("deno", "install", "-g", "-A", "--root", dir.path, "-n", "gui-image-studio", url);
  await shell("gui-image-studio", "integrate");
  assert.match(await shell("gui-image-studio-generate", "-f", "a.png"), /^Wrote embedded_images/);
});
