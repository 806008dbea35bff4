import assert from "node:assert/strict";
import fc from "fast-check";
import { LiteralError, readLiteral } from "../../lib/targets/literal.ts";
import { quote } from "../../lib/targets/quote.ts";
import { parseModule } from "../../lib/targets/read_module.ts";
import { scratch } from "../support/folders.ts";
import { program, PYTHON, python, testWith } from "../support/programs.ts";

const TEXT = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.array(fc.constantFrom('"', "'", "\\", "\n", "\r", "\0", "\u2028", "u", "#", "</script>", "🙂"))
    .map((list) => list.join("")),
);

Deno.test("literals read as Python reads them", () => {
  const cases = [
    [`("a" 'b' + """c"d""") # end`, 'abc"d'],
    [`("a",)`, ["a"]],
    [`[1, (), // note\n ["x",],]`, [1, [], ["x"]]],
    [String.raw`b'\x41\101\u00e9\U0001F642\n\q' r'\n'`, "AAé🙂\n\\q\\n"],
    [`{"a": {}, '__proto__': 2}`, new Map([["a", new Map()], ["__proto__", 2]])],
  ];
  for (const [source, value] of cases) assert.deepEqual(readLiteral(source, 0), value, source);
});

testWith(
  [program(PYTHON, "python3")],
  "quoted text means the same in Python, in JavaScript and to our reader",
  async () => {
    const texts = fc.sample(TEXT, { seed: 2, numRuns: 500 });
    const list = `[${texts.map(quote).join(",\n")}]`;
    assert.deepEqual(readLiteral(list, 0), texts);
    assert.deepEqual(eval(list), texts);
    using dir = scratch({ "texts.py": `import json\nr"""${list}"""\nprint(json.dumps(${list}))` });
    assert.deepEqual(JSON.parse(await python("import texts", [], { cwd: dir.path })), texts);
  },
);

Deno.test("a cut or mutated module gives images or our own error", () => {
  const sources = [
    '_ROWS: X = (\n    ("a\\u00e9.png", "dark", "", "png", 1, 1, "QUJD"),\n    ("b", "c", "@2x", "png", 1, 1, ("a\\u00e9.png", "dark", "")),\n)',
    `EMBEDDED_IMAGES = {"t": {"a": ("QU" +\n "JD"), 'b': '''QUJD'''}} # {`,
  ];
  assert.deepEqual(sources.map((source) => parseModule(source).length), [2, 2]);
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(40),
    fc.constantFrom("", ...`"'\\(){}[],:+#\n1r`, "\\U99999999", "(".repeat(9999)),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...sources),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (source, edits) => {
        for (const [at, length, text] of edits) {
          const start = at % (source.length + 1);
          source = source.slice(0, start) + text + source.slice(start + length % 4 * length);
        }
        try {
          return parseModule(source).every(({ bytes, name }) =>
            bytes instanceof Uint8Array && typeof name === "string"
          );
        } catch (error) {
          return error instanceof LiteralError;
        }
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});
