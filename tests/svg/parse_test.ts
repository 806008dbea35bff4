import assert from "node:assert/strict";
import { parseXml, XmlElement, XmlText } from "npm:@rgrove/parse-xml@4.2.3";
import fc from "fast-check";
import { ImageError } from "../../lib/base/errors.ts";
import { parseSvg } from "../../lib/svg/parse.ts";

const joined = (...parts) => fc.tuple(...parts).map((all) => all.flat().join(""));
const pieces = (...more) =>
  fc.array(
    fc.constantFrom(
      "a",
      " ",
      "\n",
      "\r\n",
      "\t",
      ">",
      "é",
      "/",
      "=",
      "&amp;",
      "&lt;",
      "&#65;",
      "&#x1F600;",
      "&#10;",
      ...more,
    ),
    { maxLength: 4 },
  );
const attribute = (name) =>
  fc.oneof(
    fc.constant(""),
    joined(fc.constant(` ${name}="`), pieces("'"), fc.constant('"')),
    joined(fc.constant(`\n${name} = '`), pieces('"'), fc.constant("'")),
  );
const attributes = joined(attribute("d"), attribute("stroke-width"));
const { content } = fc.letrec((tie) => ({
  content: joined(fc.array(tie("node"), { maxLength: 4 })),
  node: fc.oneof(
    { maxDepth: 4 },
    joined(pieces('"', "'")),
    fc.constantFrom("<!-- <g> - & -->", "<![CDATA[<b>&amp;]]>", "<?pi <g> ?>"),
    joined(fc.constant("<path"), attributes, fc.constantFrom("/>", " />")),
    joined(
      fc.constant("<g"),
      attributes,
      fc.constant(">"),
      tie("content"),
      fc.constantFrom("</g>", "</g\n>"),
    ),
  ),
}));
const file = joined(
  fc.constantFrom("", '<?xml version="1.0"?>\n', '<!-- a --><!DOCTYPE svg PUBLIC "a" "b>">'),
  fc.constant("<svg>"),
  content,
  fc.constantFrom("</svg>", "</svg>\n<!-- end -->"),
);

const outline = (name, pairs, children) =>
  `<${name} ${JSON.stringify([...pairs])}>${children.join("")}</>`;
const ours = (node) =>
  typeof node === "string" ? node : outline(node.name, node.attributes, node.children.map(ours));
const theirs = (node) =>
  node instanceof XmlElement
    ? outline(node.name, Object.entries(node.attributes), node.children.map(theirs))
    : node instanceof XmlText
    ? node.text
    : "";

Deno.test("any XML is read as a general parser reads it", () => {
  const property = fc.property(file, (text) => {
    assert.equal(ours(parseSvg(text)), theirs(parseXml(text).root));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

Deno.test("XML with a piece missing is read as a general parser reads it, or else refused", () => {
  const property = fc.property(
    file,
    fc.nat(),
    fc.integer({ min: 1, max: 5 }),
    (whole, at, length) => {
      const text = whole.slice(0, at % whole.length) + whole.slice(at % whole.length + length);
      let expected;
      try {
        expected = parseXml(text).root;
      } catch {
        // We pass over some faults that have no bearing on the picture.
      }
      if (expected?.name === "svg") return assert.equal(ours(parseSvg(text)), theirs(expected));
      try {
        parseSvg(text);
      } catch (error) {
        assert.ok(error instanceof ImageError, error);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

Deno.test("a fault is told with its line", () => {
  const cases = [
    ["<svg>\n<g></a></svg>", /line 2: 'g' is closed by 'a'/],
    ["<svg>\n\n<g d=1/></svg>", /line 3: a tag is not well formed/],
    ["<svg>a & b</svg>", /line 1: & is not a valid character/],
    ["<svg/>\n<g/>", /line 2: there is text after its closing tag/],
    ["<svg><g>", /cut short/],
  ];
  for (const [text, message] of cases) assert.throws(() => parseSvg(text), message);
});
