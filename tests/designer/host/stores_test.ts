// What the designer keeps for the user. The literal files here are promises: they must always read.
import assert from "node:assert/strict";
import { createProject } from "../../../designer/editor/project.ts";
import { Journal } from "../../../designer/host/journal/journal.ts";
import { Recovery } from "../../../designer/host/recovery.ts";
import { Settings } from "../../../designer/host/settings.ts";
import { Trash } from "../../../designer/host/trash.ts";
import { scratch } from "../../support/folders.ts";

/** Above any system's highest process number. */
const GONE = 2 ** 30;
const snapshot = { name: "a.png", leftOut: [], project: createProject(1, 1) };

function recoveryIn(dir, isOpen = () => false) {
  const recovery = new Recovery(dir.path, isOpen);
  return Object.assign(recovery, { [Symbol.dispose]: () => recovery.close() });
}

Deno.test("version 1 of the recovery data reads", () => {
  const json = '{"value":{"name":"a.png","leftOut":[],"project":{"width":1,"height":1,"layers":' +
    '[{"name":"L","opacity":1,"visible":true,"cels":[{"width":1,"height":1,"data":' +
    '{"$bytes":[0,4,true]}}]}],"frames":[{"delay":100}],"plays":0}}}';
  const text = (value) => new TextEncoder().encode(value);
  const file = [
    ...text("GUI Image Studio recovery 1\n"),
    0,
    0,
    0,
    json.length,
    ...text(json),
    1,
    2,
    3,
    4,
  ];
  using dir = scratch({ [`recovery/${GONE}-p-1.recovery`]: Uint8Array.from(file) });
  using recovery = recoveryIn(dir);
  const [{ name, picture }] = recovery.list();
  assert.deepEqual([name, ...picture.data], ["a.png", 1, 2, 3, 4]);
});

Deno.test("work is offered unless a running designer has it open", () => {
  using dir = scratch();
  using recovery = recoveryIn(dir, (page) => page === "open");
  const offered = [Recovery.idOf("reloaded", 1), `${GONE}-killed-1`, `${Deno.ppid}-reused-1`];
  for (const id of [...offered, Recovery.idOf("open", 1), `${Deno.ppid}-running-1`]) {
    recovery.autosave(id, snapshot);
  }
  Deno.utimeSync(dir.at("recovery", `${offered[2]}.recovery`), 1000, 1000);
  assert.deepEqual(recovery.list().map(({ id }) => id).sort(), offered.sort());
});

Deno.test("recovery data that is damaged or newer is named, and left alone", () => {
  using dir = scratch({
    [`recovery/${GONE}-p-1.recovery`]: "GUI Image Studio recovery 1\ncut",
    [`recovery/${GONE}-p-2.recovery`]: "GUI Image Studio recovery 4\n",
  });
  using recovery = recoveryIn(dir);
  assert.deepEqual(recovery.list().map(({ problem }) => problem).sort(), [
    "kept by a newer GUI Image Studio",
    "the data is damaged or cut short",
  ]);
  assert.equal(dir.list("recovery").length, 2);
});

Deno.test("two designers' settings add up", () => {
  using dir = scratch({ "settings.json": '{"version":1,"values":{"theme":"dark"}}' });
  const [one, other] = [new Settings(dir.path), new Settings(dir.path)];
  one.set("a", 1);
  other.set("b", [2]);
  assert.deepEqual(one.values(), { theme: "dark", a: 1, b: [2] });
});

Deno.test("two designers keep each other's palettes, and each can delete one", () => {
  using dir = scratch();
  const [one, other] = [new Settings(dir.path), new Settings(dir.path)];
  one.set("palettes", ["old"], []);
  one.set("palettes", ["old", "warm"], ["old"]);
  other.set("palettes", ["cold"], ["old"]);
  assert.deepEqual(one.values().palettes, ["cold", "warm"]);
});

Deno.test("settings that are damaged or newer are never lost", () => {
  for (
    const [old, keptAs] of [['{"version":2}', "settings.json"], ["{,", "settings.json.damaged"]]
  ) {
    using dir = scratch({ "settings.json": old });
    const settings = new Settings(dir.path);
    assert.deepEqual(settings.values(), {});
    settings.set("a", 1);
    assert.equal(dir.text(keptAs), old);
  }
});

Deno.test("version 1 of a deleted image is restored, even into a folder that is gone", () => {
  using dir = scratch({ "deleted/x/a.png": "pixels" });
  const path = dir.at("icons/a.png");
  dir.write("deleted/x/deleted.json", JSON.stringify({ version: 1, path, deletedAt: 0 }));
  const trash = new Trash(dir.path);
  new Journal(trash).apply({ label: "", folder: dir.path }, [{ path, content: trash.list()[0] }]);
  assert.deepEqual([dir.text("icons/a.png"), dir.list("deleted")], ["pixels", []]);
});
