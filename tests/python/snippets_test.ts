import assert from "node:assert/strict";
import { pythonSnippet } from "../../lib/targets/python/snippets.ts";
import { USAGES } from "../../lib/targets/target.ts";
import { gif, GREEN, RED, WHITE } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";
import { frameworkOf, ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const SPINNER = gif(1, 1, [{ rows: [[RED]], delay: 20 }, { rows: [[GREEN]], delay: 20 }]);

/** For each framework, what ends a program's main loop once `is_done()`, in place of a user. */
const CLOSERS = {
  tkinter: "root.quit() if is_done() else root.after(5, close)",
  customtkinter: "root.quit() if is_done() else root.after(5, close)",
  qt: "app.exit() if is_done() else QtCore.QTimer.singleShot(5, close)",
  wx: "app.ExitMainLoop() if is_done() else wx.CallLater(5, close)",
};
const STARTERS = {
  qt: "QtCore.QTimer.singleShot(0, close)",
  wx: "wx.CallAfter(close)",
  pygame: "pygame.event.clear(); pygame.time.set_timer(pygame.QUIT, 100, 1)",
};

for (const toolkit of ["tkinter", "customtkinter 6", ...QT, "wx", "pygame", "pil"]) {
  const framework = frameworkOf(toolkit);
  testWith(TOOLKITS[toolkit] ?? ON_TK[toolkit], `every example runs on ${toolkit}`, async () => {
    const requests = [
      ...USAGES.map((usage) => ({ name: "save.png", theme: "dark", usage })),
      ...["buttons", "icons"].map((usage) => ({ name: "block.svg", usage })),
      { name: "spin.gif", kind: "animation" },
      ...framework in CLOSERS
        ? [{ name: "block.svg" }, { name: "save.png", kind: "icon" }, {
          name: "spin.gif",
          kind: "animation",
        }]
          .map((each) => ({ ...each, isSet: true }))
        : [],
    ];
    const snippets = requests.map((each) =>
      pythonSnippet({ module: "images", framework, binding: toolkit, ...each })
    );
    assert.equal(new Set(snippets).size, requests.length - (framework === "pil" ? 1 : 0));
    if (framework === "qt") assert.ok(snippets[0].split("\n")[0].includes(toolkit));

    const closer = `def close():\n    ${CLOSERS[framework] ?? "pass"}\n`;
    const starter = STARTERS[framework] ?? "root.after(0, close)";
    const programs = snippets.map((snippet) =>
      closer + snippet
        // The toolkit is started once for all.
        .replace(/^(root|app) = .*/m, "$1 = keep[0]")
        .replace(/^(root.mainloop|app.exec|app.MainLoop|while )/m, `${starter}\n$1`)
    );
    const got = await runWith(
      { ...ICONS, "spin.gif": SPINNER },
      `
      played = set()
      class Frames(list):
          def __getitem__(self, index):
              played.add(index)
              return super().__getitem__(index)
          def __iter__(self):
              return (self[index] for index in range(len(self)))
      get_frames = images.get_frames
      images.get_frames = lambda *args, **more: Frames(get_frames(*args, **more))
      results = []
      for program in ${JSON.stringify(programs)}:
          scope = {"keep": keep, "is_done": lambda: "frames" not in program or len(played) == 2}
          keep.append(scope)
          exec(program, scope)
          results.append(scope.get("image") or scope.get("icon"))
      report([[middle(shown(image, 16)) for image in results[:4]], rgba(shown(results[4], 24))[0], sorted(played)])`,
      { toolkit, env: { SDL_VIDEODRIVER: "dummy" } },
    );
    assert.deepEqual(got, [USAGES.map(() => WHITE), 24, [0, 1]]);
  });
}

Deno.test("a module's own example suits its first image", async () => {
  const cases = [
    ["a.png", ICONS["save.png"], 'image = images.get_image("a.png")'],
    ["a.svg", ICONS["block.svg"], 'icon = images.get_icon("a.svg", size=24)'],
    ["a.gif", SPINNER, 'frames = images.get_frames("a.gif")'],
  ];
  for (const [name, bytes, line] of cases) {
    using dir = withImages({ [name]: bytes });
    await generateIn(dir);
    assert.ok(dir.text("images.py").includes(`\n    ${line}\n`), line);
  }
});
