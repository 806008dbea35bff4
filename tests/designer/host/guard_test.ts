import assert from "node:assert/strict";
import { pack } from "../../../designer/protocol/wire.ts";
import { bitmapOf, pngOf } from "../support/pictures.ts";
import { serve } from "./server.ts";

const png = await pngOf(2, 2, [1, 2, 3, 255]);
const SECRET = "the user's private notes";

Deno.test("only the right token, Host and Origin are served", async () => {
  await using host = await serve({ "a.png": png });
  const { host: authority, port, pathname, hostname } = new URL(host.url);
  assert.equal(hostname, "127.0.0.1");
  const body = await new Blob(pack({ path: host.dir.at("a.png") })).bytes();
  const routes = [
    ["", {}],
    ["page.js", {}],
    [`thumbnail?path=${host.dir.at("a.png")}`, {}],
    ["api/open", { method: "POST", body }],
  ];
  const cases = [
    [pathname, {}, 200],
    [pathname, { Host: `localhost:${port}`, Origin: `http://localhost:${port}` }, 200],
    [pathname, { Origin: `http://${authority}` }, 200],
    ["/", {}, 403],
    [`${pathname.slice(0, -2)}/`, {}, 403],
    [`/${"x".repeat(pathname.length - 2)}/`, {}, 403],
    [pathname, { Host: `rebound.example:${port}` }, 403],
    [pathname, { Host: `127.0.0.1:${port}.example` }, 403],
    [pathname, { Origin: "http://site.example" }, 403],
    [pathname, { Origin: `http://${authority}0` }, 403],
    [pathname, { Origin: "null" }, 403],
  ];
  for (const [route, options] of routes) {
    for (const [prefix, headers, expected] of cases) {
      const { status } = await host.send(prefix + route, { ...options, headers });
      assert.equal(status, expected, JSON.stringify([prefix + route, headers]));
    }
  }
  assert.equal((await host.send("/events")).status, 403);
});

Deno.test("each run has its own token, and a browser's address works once", async () => {
  await using host = await serve();
  await using other = await serve();
  assert.equal((await host.send(new URL(other.url).pathname)).status, 403);
  const first = await host.send(host.singleUseUrl);
  assert.equal(new URL(first.headers.location, host.url).href, host.url);
  assert.equal((await host.send(host.singleUseUrl)).status, 403);
});

Deno.test("the page has a strict policy, and a setting in it stays text", async () => {
  await using host = await serve();
  await host.call("saveSetting", { key: "theme", value: '"><script>alert(1)</script>' });
  const { headers, text } = await host.send("");
  assert.match(headers["content-security-policy"], /^default-src 'none'; script-src 'self';/);
  assert.doesNotMatch(headers["content-security-policy"], /unsafe|\*/);
  assert.equal(text.match(/<script/g).length, 1);
  assert.match(text, /content="light dark"/);
});

Deno.test("oversized, unknown and malformed requests are refused", async () => {
  await using host = await serve();
  const post = (method, options) => host.send(`api/${method}`, { method: "POST", ...options });
  assert.equal((await post("open", { headers: { "Content-Length": 1_000_001 } })).status, 413);
  assert.equal((await post("change", { headers: { "Content-Length": 3e9 } })).status, 413);
  assert.equal((await post("open", { headers: { "Transfer-Encoding": "chunked" } })).status, 411);
  assert.equal((await host.send("api/places")).status, 404);
  await assert.rejects(host.call("constructor"), /404/);
  await assert.rejects(host.call("open", { path: 7 }), /malformed path/);
  await assert.rejects(host.call("forgetDeleted", { ids: ["../.."] }), /malformed id/);
  const short = { ...bitmapOf(2, 2, [0, 0, 0, 0]), width: 3 };
  await assert.rejects(host.call("appIcon", { source: [short], name: "a" }), /malformed source/);
  assert.match((await post("open", { body: "nonsense" })).text, /damaged or cut short/);
});

Deno.test("a file that is not an image or a project cannot be read", async () => {
  await using host = await serve({ "notes.txt": SECRET, "notes.png": SECRET, "image.txt": png });
  Deno.symlinkSync("notes.txt", host.dir.at("link.png"));
  for (const name of ["notes.txt", "notes.png", "image.txt", "link.png"]) {
    const path = host.dir.at(name);
    await assert.rejects(host.call("open", { path }), new RegExp(`${name}: not an image`));
    await assert.rejects(host.change({ do: "copy", path }), /not an image/);
    const failure = JSON.parse((await host.send(`thumbnail?path=${path}`)).text);
    assert.deepEqual([failure.path, failure.reason.slice(0, 12)], [path, "not an image"]);
  }
  const { files } = await host.call("listFolder", { path: host.dir.path });
  assert.deepEqual(files.map(({ name }) => name), ["link.png", "notes.png"]);
});

Deno.test("a file that is not an image, a project or a module cannot be written", async () => {
  const files = { "notes.txt": SECRET, "app.py": SECRET, "icons/a.png": png };
  await using host = await serve(files);
  const { at } = host.dir;
  Deno.symlinkSync("notes.txt", at("link.png"));
  const { stamp } = await host.call("locate", { folder: at(), typed: "link.png" });
  const generate = (output) => ["generate", { page: "p", folder: at("icons"), output }];
  const agreed = ["notes.txt", "link.png"].map((name) => ({ path: at(name), stamp }));
  const change = (action) => ["change", { label: "", actions: [action], agreed }];
  const rename = (from, to) => change({ do: "rename", from: at(from), to: at(to) });
  const write = (path, bytes = png) => change({ do: "write", path, bytes });
  const refused = [
    [...write(at("notes.txt")), /not a palette/],
    [...write(at("notes.txt"), new TextEncoder().encode("#fff")), /not a palette/],
    ["readPalette", { path: at("notes.txt") }, /not a palette: line 1 is not a colour$/],
    ["readPalette", { path: at("app.py") }, /not a palette$/],
    [...write(at("new.sh")), /by its extension/],
    [...write(at("new.png"), new TextEncoder().encode("#!")), /not an image/],
    [...write(at("new.jpg")), /cannot write PNG data under this name/],
    [...write("new.png"), /not an absolute path/],
    [...write(at("link.png")), /a link to a file/],
    [...change({ do: "remove", path: at("notes.txt") }), /by its extension/],
    [...rename("notes.txt", "notes.png"), /by its extension/],
    [...rename("icons/a.png", "a.py"), /by its extension/],
    [...generate(at("app.py")), /not a generated module/],
    [...generate(at("new.txt")), /must end in one of/],
  ];
  for (const [method, request, why] of refused) {
    await assert.rejects(host.call(method, request), why);
  }
  assert.deepEqual(host.dir.list(), ["app.py", "icons", "link.png", "notes.txt"]);
  assert.deepEqual([host.dir.text("notes.txt"), host.dir.text("app.py")], [SECRET, SECRET]);
});
