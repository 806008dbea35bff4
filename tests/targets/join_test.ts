// Joining the parts of the Python runtime.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import fc from "fast-check";
import { joinParts } from "../../lib/targets/python/join.ts";
import { scratch } from "../support/folders.ts";
import { program, PYTHON, python, ROOT, testWith } from "../support/programs.ts";

const NEEDS = [program(PYTHON, "python3")];

/** Prints the numbers of the pairs that differ in more than docstrings and leading imports. */
const COMPARE = `
import ast, json, sys

def code_of(text):
    tree = ast.parse(text)
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef)):
            node.body = node.body[ast.get_docstring(node) is not None:]
    is_import = lambda node: isinstance(node, (ast.Import, ast.ImportFrom))
    is_opening = lambda node: is_import(node) or isinstance(node, ast.If) and all(map(is_import, node.body))
    return [ast.dump(node) for node in tree.body if not is_opening(node)]

print([i for i, (part, joined) in enumerate(json.load(open(sys.argv[1]))) if code_of(part) != code_of(joined)])
`;

async function assertSameCode(parts) {
  using dir = scratch({
    "pairs.json": JSON.stringify(parts.map((part) => [part, joinParts([part])])),
  });
  const wrong = JSON.parse(await python(COMPARE, [dir.at("pairs.json")]));
  assert.deepEqual(wrong.map((i) => parts[i]), []);
}

testWith(NEEDS, "each part keeps its code", async () => {
  const paths = globSync(`${ROOT}lib/targets/python/parts/[a-z]*.py`);
  assert.ok(paths.length > 40);
  await assertSameCode(paths.map((path) => Deno.readTextFileSync(path)));
});

testWith(
  NEEDS,
  "nothing inside a string is taken for a comment, a docstring or indentation",
  async () => {
    const line = fc.constantFrom(
      "# note",
      "    # note",
      "if x:",
      "    'doc'",
      "import os",
      "        a  # b",
      '\\"\\"\\"',
      "",
      "it's",
    );
    const part = fc.tuple(fc.array(line, { maxLength: 6 }), line, line).map((
      [lines, short, comment],
    ) =>
      `"""Title."""\n\nimport os\n\n\ndef _f():\n    """Doc."""\n    # ${comment} "\n` +
      `    return """${lines.join("\n")} """, "${short}", '  # "'  # ${comment}\n`
    );
    await assertSameCode(fc.sample(part, { seed: 34, numRuns: 300 }));
  },
);

testWith(NEEDS, "the parts are a package that takes its images as an argument", async () => {
  const output = await python(
    `from parts import Catalog, Images
one, other = (Images(Catalog({}, [(name, "default", "", "png", 1, 1, "QUJD")])) for name in ("a.png", "b.png"))
print(one.names(), other.names(), other.get_bytes("b"))`,
    [],
    { cwd: `${ROOT}lib/targets/python` },
  );
  assert.equal(output, "['a.png'] ['b.png'] b'ABC'\n");
});
