import assert from "node:assert/strict";
import { globSync } from "node:fs";
import fc from "fast-check";
import { createProject } from "../../../designer/editor/project.ts";
import { JOBS } from "../../../designer/host/codec_jobs.ts";
import { changeFiles, listDeleted } from "../../../designer/host/journal/changes.ts";
import { Journal } from "../../../designer/host/journal/journal.ts";
import { linkedFiles } from "../../../designer/host/linked_files.ts";
import { Trash } from "../../../designer/host/trash.ts";
import { kindOfPath } from "../../../designer/protocol/file_kinds.ts";
import { StudioError } from "../../../lib/base/errors.ts";
import { scratch } from "../../support/folders.ts";

/** The image of a number, and with `layered` its project. No two have the same bytes. */
async function version(number, kind = "png", layered = false) {
  const project = createProject(16, 16);
  project.layers[0].cels[0].data.set([number, 0, 0, 255]);
  const bytes = await JOBS.encode({ project, kind });
  const layers = layered
    ? await JOBS.encode({ project, kind: "ora", image: { kind, bytes } })
    : undefined;
  return { bytes, layers };
}

/** A journal over a scratch folder. `change` agrees to whatever it is asked. */
function bench(files = {}, mostBytes) {
  const dir = scratch(files);
  const trash = new Trash(dir.at(".state"), mostBytes);
  const journal = new Journal(trash);
  const ask = (actions, more) =>
    changeFiles({ label: "Step", actions: [actions].flat(), ...more }, journal, trash);
  async function change(actions, more) {
    const reply = await ask(actions, more);
    return reply.objections ? await ask(actions, { ...more, agreed: reply.objections }) : reply;
  }
  const tabs = new Map();
  /** A `tab` knows the files that it saved last, as the page does. */
  async function write(name, number, { layered, tab } = {}) {
    const content = await version(number, kindOfPath(name), layered);
    const own = tabs.get(tab);
    const done = await change({ do: "write", path: dir.at(name), ...content }, {
      seen: own,
      ownSaves: own,
    });
    if (tab) tabs.set(tab, done.written);
  }
  const disk = () =>
    Object.fromEntries(
      globSync("*/*", { cwd: dir.path }).map((name) => [name, dir.read(name).toBase64()]),
    );
  const travel = (folder, way) => journal.travel(dir.at(folder), way);
  return Object.assign(dir, { trash, ask, change, save: write, disk, travel });
}

const [ONE, TWO] = await Promise.all([version(1), version(2)]);
const FOLDERS = ["a", "b"];
const folder = fc.constantFrom("a", "a", ...FOLDERS);
const name = fc.constantFrom("p.png", "p.png", "p.png", "q.png", "p.ico", "p_copy.png");
const MOVES = [
  fc.record({
    do: fc.constant("save"),
    folder,
    name,
    layered: fc.boolean(),
    tab: fc.constantFrom("tab1", "tab1", "tab2", undefined),
  }),
  fc.record({ do: fc.constantFrom("remove", "copy"), folder, name }),
  fc.record({ do: fc.constant("rename"), folder, name, to: name }),
  fc.record({ do: fc.constant("restore"), index: fc.nat(3) }),
  fc.record({ do: fc.constantFrom("undo", "redo"), folder }),
];
const OUTSIDE = fc.record({ do: fc.constantFrom("overwrite", "unlink"), folder, name });

/** Makes the moves, and checks after each that no version has gone that should stay. */
async function play(app, moves) {
  const owed = new Set(Object.values(app.disk()));
  for (const [index, move] of moves.entries()) {
    const [file, before] = [`${move.folder}/${move.name}`, app.disk()];
    const path = app.at(file);
    try {
      if (move.do === "save") {
        await app.save(file, 10 + index, { layered: move.layered, tab: move.tab });
      } else if (move.do === "undo" || move.do === "redo") app.travel(move.folder, move.do);
      else if (move.do === "overwrite") {
        app.write(file, (await version(10 + index, file.slice(-3))).bytes);
      } else if (move.do === "unlink") before[file] && Deno.removeSync(path);
      else if (move.do === "rename") {
        await app.change({ do: "rename", from: path, to: app.at(move.folder, move.to) });
      } else if (move.do !== "restore") await app.change({ do: move.do, path });
      else {
        const deleted = listDeleted(app.trash).sort((a, b) => a.path.localeCompare(b.path));
        if (deleted[move.index]) await app.change({ do: "restore", ids: deleted[move.index].ids });
      }
    } catch (error) {
      if (!(error instanceof StudioError)) throw error;
      assert.deepEqual(app.disk(), before, "a refused step changes nothing");
    }
    const after = app.disk();
    for (const [each, bytes] of Object.entries(before)) {
      if (after[each] !== bytes && ["overwrite", "unlink"].includes(move.do)) owed.delete(bytes);
    }
    for (const [each, bytes] of Object.entries(after)) {
      if (before[each] !== bytes) owed.add(bytes);
    }
    const kept = app.trash.list().map(({ backup }) => Deno.readFileSync(backup.path).toBase64());
    const there = new Set([...Object.values(after), ...kept]);
    assert.ok(owed.isSubsetOf(there), `a version is lost after move ${index}`);
  }
}

const START = { "a/p.png": ONE.bytes, "b/q.png": TWO.bytes };
const runs = (...kinds) => fc.array(fc.oneof(...kinds), { minLength: 6, maxLength: 24 });

Deno.test("no run of steps and outside changes loses a version", async () => {
  const property = fc.asyncProperty(
    runs(MOVES[0], MOVES[0], ...MOVES, OUTSIDE, OUTSIDE),
    async (moves) => {
      using app = bench(START);
      const undos = FOLDERS.flatMap((folder) => moves.map(() => ({ do: "undo", folder })));
      await play(app, [...moves, ...undos]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("undoing all restores every byte, and redoing brings all back", async () => {
  const property = fc.asyncProperty(runs(MOVES[0], ...MOVES), async (moves) => {
    using app = bench(START);
    const start = app.disk();
    await play(app, moves);
    const end = app.disk();
    const counts = FOLDERS.map((folder) => {
      let count = 0;
      for (let done; (done = app.travel(folder, "undo")); count++) {
        assert.deepEqual(done.passedOver, []);
      }
      return count;
    });
    assert.deepEqual(app.disk(), start);
    FOLDERS.forEach((folder, at) =>
      Array.from({ length: counts[at] }, () => app.travel(folder, "redo"))
    );
    assert.deepEqual(app.disk(), end);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("a step belongs to its folder", async () => {
  using app = bench(START);
  await app.change({ do: "stock", folder: app.at("a"), name: "lucide:save" });
  assert.equal(app.travel("b", "undo"), undefined);
  assert.deepEqual(app.list("a"), ["LICENSE-lucide.txt", "p.png", "save.svg"]);
});

Deno.test("Undo leaves a file that was touched up since, and names it", async () => {
  using app = bench(START);
  await app.save("a/twin.png", 3);
  app.write("a/twin.png", TWO.bytes);
  assert.deepEqual(app.travel("a", "undo").passedOver, [{
    path: app.at("a/twin.png"),
    why: "changed",
  }]);
  assert.deepEqual(app.read("a/twin.png"), TWO.bytes);
});

Deno.test("a read-only file is asked about, kept, and stays read-only", async () => {
  using app = bench(START);
  const path = app.at("a/p.png");
  Deno.chmodSync(path, 0o444);
  const write = { do: "write", path, bytes: TWO.bytes };
  assert.equal((await app.ask(write)).objections[0].why, "readOnly");
  await app.change(write);
  assert.deepEqual(Deno.readFileSync(app.trash.list()[0].backup.path), ONE.bytes);
  assert.equal(Deno.statSync(path).mode & 0o777, 0o444);
});

Deno.test("a tab's own saves are not listed, unless a question promised it", async () => {
  using app = bench(START);
  const listed = () => listDeleted(app.trash).map(({ backup }) => Deno.readFileSync(backup.path));
  for (const number of [3, 4, 5]) await app.save("a/p.png", number, { tab: 1 });
  assert.deepEqual(listed(), [ONE.bytes]);
  Deno.chmodSync(app.at("a/p.png"), 0o444);
  await app.save("a/p.png", 6, { tab: 1 });
  app.trash.close();
  assert.deepEqual(new Set(listed()), new Set([ONE.bytes, (await version(5)).bytes]));
  assert.equal(app.trash.list().length, 2);
});

Deno.test("every save is a step, and they are undone in their order", async () => {
  using app = bench(START);
  const states = [];
  for (const [number, name] of ["a/p.png", "a/q.png", "a/p.png"].entries()) {
    states.unshift(app.disk());
    await app.save(name, 3 + number, { tab: name });
  }
  for (const state of states) {
    app.travel("a", "undo");
    assert.deepEqual(app.disk(), state);
  }
});

Deno.test("the question names each file that goes without having been chosen", async () => {
  using app = bench({ "a/old.svg": "<svg/>" });
  await app.save("a/p.png", 3, { layered: true });
  const { objections } = await app.ask([
    { do: "write", path: app.at("a/p.png"), bytes: TWO.bytes },
    ...["a/old.svg", "a/none.svg"].map((name) => ({
      do: "remove",
      path: app.at(name),
      isOutdated: true,
    })),
  ]);
  assert.deepEqual(objections.map(({ path, why }) => [path, why]), [
    [app.at("a/p.ora"), "staleLayers"],
    [app.at("a/p.png"), "exists"],
    [app.at("a/old.svg"), "outdated"],
  ]);
});

Deno.test("layers never go into, or come from, a project that is another's", async () => {
  for (const [first, second] of [["p.jpg", "p.jpeg"], ["p.jpeg", "p.jpg"]]) {
    const foreign = await JOBS.encode({ project: createProject(1, 1), kind: "ora" });
    using app = bench({ "a/i.ora": foreign });
    const projectOf = (name) => linkedFiles(app.at("a", name))?.project;
    await app.save(`a/${first}`, 3, { layered: true });
    await app.save(`a/${second}`, 200);
    assert.deepEqual([projectOf(first), projectOf(second)], [app.at("a/p.ora"), undefined]);
    await app.save(`a/${second}`, 100, { layered: true });
    await app.save("a/i.png", 5, { layered: true });
    assert.deepEqual(
      [first, second, "i.png"].map(projectOf),
      ["p.ora", `${second}.ora`, "i.png.ora"].map((name) => app.at("a", name)),
    );
    assert.deepEqual(app.read("a/i.ora"), foreign);
  }
});

Deno.test("a PNG and an ICO of one name each have layers, which go where the image goes", async () => {
  using app = bench(START);
  await app.save("a/p.png", 3, { layered: true });
  await app.save("a/p.ico", 4, { layered: true });
  assert.deepEqual(app.list("a"), ["p.ico", "p.ico.ora", "p.ora", "p.png"]);
  await app.save("a/p.png", 5);
  assert.deepEqual(app.list("a"), ["p.ico", "p.ico.ora", "p.png"]);
  await app.change({ do: "remove", path: app.at("a/p.ico") });
  assert.deepEqual(app.list("a"), ["p.png"]);
  assert.equal(listDeleted(app.trash).find(({ path }) => path.endsWith(".ico")).ids.length, 2);
});

Deno.test("beyond the limit the oldest versions go, and Undo says so", async () => {
  using app = bench(START, 1);
  for (const number of [3, 4]) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    await app.save("a/p.png", number);
  }
  assert.deepEqual(app.travel("a", "undo").passedOver, []);
  assert.equal(app.travel("a", "undo").passedOver[0].why, "forgotten");
  assert.deepEqual(app.read("a/p.png"), (await version(3)).bytes);
});

Deno.test("an application icon made of pixels outdates the SVG of an earlier one", async () => {
  const black = { width: 1, height: 1, data: Uint8ClampedArray.of(0, 0, 0, 255) };
  const { outdated } = await JOBS.appIcon({ source: [black], name: "app" });
  assert.deepEqual(outdated, ["hicolor/scalable/apps/app.svg"]);
});
