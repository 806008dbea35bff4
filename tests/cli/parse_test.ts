import assert from "node:assert/strict";
import fc from "fast-check";
import { flagsOf, spellings } from "../../cli/command.ts";
import { loadCommands } from "../../cli/commands.ts";
import { command as extract } from "../../cli/commands/extract.ts";
import { command as generate } from "../../cli/commands/generate.ts";
import { command as inspect } from "../../cli/commands/inspect.ts";
import { parse } from "../../cli/parse.ts";
import { OptionError } from "../../mod.ts";

Deno.test("flags read as people type them", () => {
  const cases = [
    [["--quality=90", "-q70"], { quality: 70 }],
    [["-o", "-"], { output: "-" }],
    [["--prefix=-x=y"], { prefix: "-x=y" }],
    [["--prefix", ""], { prefix: "" }],
    [["--formats", "PNG, .Jpeg", "--formats", "tif", "gif"], {
      formats: ["png", "jpg", "tiff", "gif"],
    }],
    [["--exclude", "*.{a,b},my file*"], { exclude: ["*.{a,b}", "my file*"] }],
    [["--framework", "Qt", "--no-examples"], { framework: "qt", examples: false }],
    [["-rv"], { recursive: true, verbose: true }],
    [["-vrq70"], { recursive: true, verbose: true, quality: 70 }],
    [["-ro", "a.py"], { recursive: true, output: "a.py" }],
    ...["64x48", "64X48", "64×48", " 64 x 48"].map((
      size,
    ) => [["--max-size", size], { maxSize: { width: 64, height: 48 } }]),
    [["--max-size", "64"], { maxSize: { width: 64, height: 64 } }],
  ];
  for (const [words, flags] of cases) {
    assert.deepEqual(parse(["-f", "x", ...words], generate), {
      flags: { folder: "x", ...flags },
      args: [],
    });
  }
  assert.deepEqual(parse(["--themes", "dark", "icons"], inspect), {
    flags: { themes: ["dark"] },
    args: ["icons"],
  });
  assert.deepEqual(parse(["--", "--odd"], inspect).args, ["--odd"]);
});

Deno.test("a mistake is named, with the nearest right word", () => {
  const cases = [
    [["icons"], 'unexpected argument "icons" (values follow a flag, as in --folder)'],
    [["--fodler", "x"], 'unknown flag --fodler (did you mean "--folder"?)'],
    [["-folder", "x"], 'unknown flag -folder (did you mean "--folder"?)'],
    [["--out", "x"], 'unknown flag --out (did you mean "--output"?)'],
    [["-recursive"], 'unknown flag -recursive (did you mean "--recursive"?)'],
    [["-rz"], "unknown flag -rz"],
    [["--zebra"], "unknown flag --zebra"],
    [["-f", "--recursive"], "-f needs a value: -f PATH"],
    [["-f", "x", "--recursive=no"], "--recursive takes no value"],
    [["-f", "x", "-q", "-5"], '--quality: "-5" is not a whole number from 1 to 100'],
    [["-f", "x", "--max-size", "0x4"], '--max-size: "0x4" is not a size such as 64x48 or 64'],
    [["-f", "x", "--convert", "gif"], '--convert: "gif" is not one of png, jpg, webp'],
  ];
  for (const [words, message] of cases) {
    assert.equal(parse(words, generate).mistake?.message, message);
  }
  assert.equal(parse(["a.py"], extract).mistake.message, "--output DIR is required");
});

Deno.test("any words give flags or a usage error, and every example parses", async () => {
  for (const command of await loadCommands()) {
    const names = flagsOf(command).flatMap((entry) => spellings(...entry));
    assert.equal(new Set(names).size, names.length, `${command.name} has a flag twice`);
    const word = fc.oneof(fc.constantFrom(...names, "--", "-", "1", "png", "2x2"), fc.string());
    fc.assert(
      fc.property(fc.array(word), (words) => {
        const { mistake } = parse(words, command);
        return mistake === undefined || mistake instanceof OptionError;
      }),
      { seed: 4, numRuns: 300 },
    );
    for (const [line] of command.examples) {
      const words = (line.split(">")[0].match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((each) =>
        each.replace(/^["']|["']$/g, "")
      );
      assert.equal(parse(words, command).mistake, undefined, line);
    }
  }
});
