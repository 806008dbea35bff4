// Any sequence of setting, replacing and deleting icons ends right, with no crash and no growth.
import assert from "node:assert/strict";
import { BLUE, gif, GREEN, RED, solid, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { frameworkOf, ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const FILES = {
  "save.png": solid(RED, 16),
  "dark_save.png": solid(WHITE, 16),
  "open.png": solid(GREEN, 16),
  "dark_open.png": solid(BLUE, 16),
  "spin.gif": gif(1, 1, [RED, BLUE].map((each) => ({ rows: [[each]], delay: 20 })), { repeats: 0 }),
};

for (const toolkit of ["tkinter", "customtkinter 6", ...QT, "wx"]) {
  const framework = frameworkOf(toolkit);
  testWith(
    { ...TOOLKITS, ...ON_TK }[toolkit],
    `seeded sequences of set_icon in ${toolkit}`,
    async () => {
      const [wrong, errors, growth] = await runWith(
        FILES,
        `
      errors = []
      def note(*error):
          errors.append(repr(error))
          sys.__excepthook__(*error)
      sys.excepthook = keep[0].report_callback_exception = note
      keep.append(images._STATE)
      import sequences, sequences.in_${framework.replace(/^tkinter/, "tk")} as toolkit
      wrong, growth = sequences.run(images, toolkit)
      report([wrong, errors, growth])`,
        // With this, the C library overwrites freed memory, so that using it crashes for certain.
        { toolkit, framework, env: { MALLOC_PERTURB_: "165" } },
      );
      assert.deepEqual([wrong, errors], [[], []]);
      console.log(growth);
      assert.ok(growth < 300, `${growth} more objects`);
    },
  );
}
