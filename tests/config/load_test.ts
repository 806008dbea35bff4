import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Ajv } from "ajv";
import fc from "fast-check";
import { FLAGS } from "../../cli/commands/generate.ts";
import { longName } from "../../cli/command.ts";
import { loadBuildFile } from "../../lib/config/load.ts";
import { jsonSchema } from "../../lib/config/schema.ts";
import { resolveOptions } from "../../lib/generate/options.ts";
import { StudioError } from "../../mod.ts";
import { scratch } from "../support/folders.ts";

const YAML = `# Café
assets_dir: assets/art
output_dir: src/resources
resources:
  - { folder: icons, output: icons.py, quality: 95, formats: [png, svg] }
  - folder: images
    exclude: ["*.tmp", "*_backup.*"]
    recursive: true
samples: { enabled: true, output: test_samples, count: 15, size: "64x64" }
`;
const DATA = {
  assets_dir: "assets/art",
  output_dir: "src/resources",
  resources: [
    { folder: "icons", output: "icons.py", quality: 95, formats: ["png", "svg"] },
    { folder: "images", exclude: ["*.tmp", "*_backup.*"], recursive: true },
  ],
  samples: { enabled: true, output: "test_samples", count: 15, size: "64x64" },
};

/** The plan, or the error's message, with the scratch folder's path taken out. */
function load(content) {
  using dir = scratch({ "b.yml": content });
  const relative = (text) => text.replaceAll(`${dir.path}/`, "");
  try {
    return JSON.parse(relative(JSON.stringify(loadBuildFile(dir.at("b.yml")))));
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    return relative(error.message);
  }
}

Deno.test("every way that people save a build file reads the same", () => {
  const expected = {
    resources: [
      {
        folder: "assets/art/icons",
        output: "src/resources/icons.py",
        quality: 95,
        formats: ["png", "svg"],
      },
      {
        folder: "assets/art/images",
        output: "src/resources/images.py",
        exclude: ["*.tmp", "*_backup.*"],
        recursive: true,
      },
    ],
    samples: { output: "test_samples", count: 15, size: { width: 64, height: 64 } },
  };
  const json = JSON.stringify(DATA, null, "\t");
  const forms = {
    yaml: YAML,
    json,
    "one-line JSON": JSON.stringify(DATA),
    "JSON with comments and a trailing comma": `// note\n${
      json.replace('"resources"', '/* a\nb */ "resources"').replace(/\n}$/, ", // end\n}")
    }`,
    "BOM and CRLF": `\ufeff${YAML.replaceAll("\n", "\r\n")}`,
    "pasted from a web page": "```yaml\n" +
      YAML.replace(/^ +|(?<=[:-]) /gm, (spaces) => "\u00a0".repeat(spaces.length)) + "\n```\n",
    "UTF-16LE": Buffer.from(`\ufeff${json}`, "utf16le"),
    "UTF-16BE with no BOM": Buffer.from(YAML, "utf16le").swap16(),
    "a comment in a legacy code page": Buffer.from(YAML, "latin1"),
    backslashes: YAML.replaceAll("/", "\\"),
    "backslashes in double quotes": YAML.replace("assets/art", '"assets\\art"').replace(
      "src/resources",
      '"src\\resources"',
    ),
    "escaped backslashes": json.replaceAll("/", "\\\\"),
    "other spellings": YAML.replace("[png, svg]", '".PNG, Svg"').replace("95", '"95"').replace(
      "recursive: true",
      "recursive: Yes",
    ).replace('"64x64"', "64"),
    "anchors and empty values": `version: 1\n${
      YAML.replace("recursive: true", "<<: { recursive: true }\n    prefix:")
    }`,
  };
  for (const [name, content] of Object.entries(forms)) {
    assert.deepEqual(load(content), expected, name);
  }
  assert.equal(load("resources: [{ folder: 2024, prefix: 01 }]").resources[0].prefix, "01");
});

Deno.test("every key of an entry reaches the job", () => {
  const entry = {
    folder: "in",
    output: "a/",
    used_in: "src,tools",
    icons_in: "all",
    keep: ["flags/*"],
    set: "my.json",
    quality: 50,
    recursive: true,
    formats: "png,jpeg",
    exclude: ["*.bak"],
    include: ["art"],
    files: "*.ogg",
    originals: true,
    prefix: "ui/",
    module_name: "art",
    framework: "qt",
    themes: ["Sepia"],
    sizes: [16, "own"],
    ink: ["logo"],
    no_ink: "flags/*",
    optimize: true,
    convert: "webp",
    max_size: "9x8",
    slim: true,
    runtime: "code.py",
    no_pillow: true,
    stub: true,
    skip_invalid: true,
    jobs: 3,
    usage: "icons",
    no_examples: false,
  };
  const keys = JSON.parse(jsonSchema()).properties.resources.items.else.properties;
  assert.deepEqual(Object.keys(entry), Object.keys(keys));
  const resolved = (entry) => {
    const [options] = load(JSON.stringify({ resources: [entry] })).resources;
    return JSON.parse(JSON.stringify(resolveOptions(options)));
  };
  assert.deepEqual(resolved(entry), {
    folder: "in",
    code: {
      usedIn: ["src", "tools"],
      keepsFolder: false,
      keep: ["flags/*"],
      sets: ["my.json"],
      importName: "a",
    },
    output: "a/",
    isPackage: true,
    runtime: "code.py",
    stub: true,
    language: ".py",
    scan: {
      recursive: true,
      formats: ["png", "jpg"],
      exclude: ["*.bak"],
      include: ["art"],
      files: ["*.ogg"],
    },
    originals: true,
    naming: { themes: ["sepia"], prefix: "ui/" },
    packing: {
      quality: 50,
      optimize: true,
      convert: "webp",
      maxSize: { width: 9, height: 8 },
      sizes: [16, "own"],
      drawsIcons: true,
    },
    inkPatterns: { ink: ["logo"], noInk: ["flags/*"] },
    module: {
      moduleName: "art",
      folder: { name: "in" },
      prefix: "ui/",
      prefixThemes: true,
      slim: true,
      runtime: resolved(entry).module.runtime,
      pillow: false,
      command: resolved(entry).module.command,
      framework: "qt",
      usage: "icons",
    },
    skipInvalid: true,
    force: false,
    jobs: 3,
  });
  assert.equal(resolved({ ...entry, no_examples: true }).module.usage, undefined);
});

Deno.test("each mistake is told with its line", () => {
  const cases = [
    [YAML.replace("quality", "qualty"), 'b.yml:5: unknown key "qualty" (did you mean "quality"?)'],
    [
      YAML.replace("recursive: true", "maxSize: 3"),
      'b.yml:8: unknown key "maxSize" (did you mean "max_size"?)',
    ],
    [YAML.replace("95", "195"), 'b.yml:5: quality: "195" is not a whole number from 1 to 100'],
    [
      YAML.replace("svg", "sgv"),
      'b.yml:5: formats: "sgv" is not one of png, jpg, gif, bmp, ico, tiff, webp, svg, icns, cur, xpm, xbm, pnm, avif (did you mean "svg"?)',
    ],
    [YAML.replace("folder: images", "prefix: x"), 'b.yml:6: "folder" is missing'],
    [
      YAML.replace("recursive: true", "output: ./Icons.py"),
      "b.yml:8: the entry on line 5 writes src/resources/Icons.py too",
    ],
    [
      YAML.replace("icons.py", "icons.txt"),
      'b.yml:5: the output "src/resources/icons.txt" must end in',
    ],
    [
      YAML.replace('["*.tmp", "*_backup.*"]', "*.tmp"),
      'b.yml:7: a value that starts with * needs quotes, as in "*.tmp"',
    ],
    [
      YAML.replace("    recursive", "\trecursive"),
      "b.yml:8: not valid YAML or JSON: tabs are not allowed",
    ],
    [`${YAML}output_dir: x`, "b.yml:10: not valid YAML or JSON: map keys must be unique"],
    [
      Buffer.from(YAML.replace("icons,", "icônes,"), "latin1"),
      "b.yml:5: this line is not in UTF-8",
    ],
    [
      JSON.stringify({ ...DATA, resources: "icons" }, null, 2),
      'b.yml:4: resources: expected a list, but found "icons"',
    ],
    [`version: 2\n${YAML}`, "b.yml:1: version: version 2 needs a newer"],
    ["", "b.yml:1: expected keys such as"],
    ["assets_dir: x", "b.yml:1: there is nothing to build"],
    [YAML.padEnd(1_000_001), "b.yml: past the limit of 1 MB"],
    [YAML.replace("95", "x").replace("15", "y"), "b.yml has 2 mistakes"],
  ];
  for (const [content, message] of cases) {
    const result = load(content);
    assert.ok(result.includes?.(message), `${JSON.stringify(result)} should say ${message}`);
  }
});

Deno.test("a mutated build file gives a plan or our own error", () => {
  const edit = fc.tuple(
    fc.nat(YAML.length),
    fc.nat(9),
    fc.constantFrom("", ..."{}[]:,-\"'\n\t *&!|>?\\\0", "<<: ", "&a [*a]", "!!int "),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const result = load(
        edits.reduce(
          (text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length),
          YAML,
        ),
      );
      return typeof result === "string" ? /b.yml:\d/.test(result) : Array.isArray(result.resources);
    }),
    { seed: 5, numRuns: 600 },
  );
});

Deno.test("the JSON Schema agrees with the reader, and has every option of generate", () => {
  const schema = JSON.parse(jsonSchema());
  const isValid = new Ajv().compile(schema);
  const entries = [
    {},
    { max_size: 64 },
    { convert: "jpeg" },
    { themes: "a,b" },
    { quality: 0 },
    { qualty: 1 },
    { framework: "gtk" },
    { max_size: "big" },
    { folder: undefined },
    { folder: undefined, used_in: ["src"] },
    { folder: undefined, qrc: "a.qrc", threshold: 50 },
    { folder: undefined, qrc: ["a.qrc", "b.qrc"], quality: 50 },
    { qrc: "a.qrc" },
    { root: "/icons" },
  ];
  const verdicts = entries.map((entry) => {
    const text = JSON.stringify({ ...DATA, resources: [{ folder: "x", ...entry }] });
    assert.equal(isValid(JSON.parse(text)), typeof load(text) === "object", text);
    return isValid(JSON.parse(text));
  });
  assert.equal(verdicts.filter(Boolean).length, 6);

  const options = Object.keys(FLAGS).filter((key) =>
    !["check", "watch", "force", "noCache"].includes(key)
  );
  assert.deepEqual(
    Object.keys(schema.properties.resources.items.else.properties),
    options.map((key) => longName(key, FLAGS[key]).slice(2).replaceAll("-", "_")),
  );
});
