import assert from "node:assert/strict";
import { scratch } from "../../support/folders.ts";
import { cli } from "../../support/programs.ts";
import { spawnDesigner, startHost } from "../support/host.ts";
import { eventually } from "../../support/waiting.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };
const onLinux = { ignore: Deno.build.os !== "linux" };

Deno.test("what cannot work is refused before anything starts", onLinux, async () => {
  using dir = scratch();
  const cases = [
    [[], 1, /there is no display.*--no-open/],
    [["--no-open", "--browser"], 2, /cannot be used together/],
    [["--no-open", "--file", "a.png"], 1, /a\.png: no such file/],
    [["--no-open", "--folder", "icons"], 1, /icons: no such folder/],
  ];
  for (const [args, expected, message] of cases) {
    const { code, stderr } = await cli(["designer", ...args], { cwd: dir.path, env: NO_DISPLAY });
    assert.match(stderr, message);
    assert.equal(code, expected);
  }
});

Deno.test("--no-open serves the flags' wishes, and drops nothing into the folder", async () => {
  using dir = scratch({ "a.png": "", "b.png": "", "icons/.keep": "" });
  await using host = await startHost(dir, ["a.png", "icons", "--file", "b.png", "--theme", "dark"]);
  const html = await (await fetch(host.url)).text();
  const json = /name="launch" content="(.*)"/.exec(html)[1].replaceAll("&#34;", '"');
  const { files, folder, theme } = JSON.parse(json);
  assert.deepEqual([files, folder, theme], [
    [dir.at("a.png"), dir.at("b.png")],
    dir.at("icons"),
    "dark",
  ]);

  const { port } = new URL(host.url);
  const second = await cli(["designer", "--no-open", "--port", port]);
  assert.match(second.stderr, new RegExp(`port ${port}: it is in use`));
  assert.equal((await host.stop("SIGINT")).code, 130);
  assert.deepEqual(dir.list(), ["a.png", "b.png", "icons"]);
});

Deno.test("where no window can be opened, it says why and uses the browser", onLinux, async () => {
  using dir = scratch({
    "browser": '#!/bin/sh\necho "$1" > draft && mv draft address\n',
    "libs/libwebkitgtk-6.0.so.4": "not a library",
  });
  Deno.chmodSync(dir.at("browser"), 0o755);
  const env = { DISPLAY: "unused", BROWSER: dir.at("browser"), LD_LIBRARY_PATH: dir.at("libs") };
  for (const [args, warns] of [[[], true], [["--browser"], false]]) {
    await using host = spawnDesigner(dir, args, env);
    const url = await host.address();
    await eventually(() =>
      dir.list().includes("address") && host.printed.stderr.includes("Ctrl-C")
    );
    assert.equal(/apt install libwebkitgtk-6\.0-4/.test(host.printed.stderr), warns);
    const response = await fetch(dir.text("address").trim());
    assert.deepEqual([response.url, response.redirected], [url, true]);
    assert.match(await response.text(), /GUI Image Studio/);
    Deno.removeSync(dir.at("address"));
  }
});
