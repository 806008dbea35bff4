// What the fuzzer starts from.
import { globSync } from "node:fs";
import { ROOT } from "../packaging/project.ts";
import { FEATURES, onPage, TILES } from "../../tests/svg/features.ts";

const read = (pattern: string): Uint8Array[] =>
  globSync(pattern, { cwd: ROOT }).sort().map((path) => Deno.readFileSync(`${ROOT}/${path}`));
const texts = (pattern: string): string[] =>
  read(pattern).map((bytes) => new TextDecoder().decode(bytes));

export const PATHS = [
  "M2 2h20v20H2zM6 6l4 9-3 .5z",
  "M4 12a8 8 0 1 1 16 0A3 5 30 0 0 4 12s2 3 4 1",
  "m1 1c2 0 4 2 6 8S14 3 20 20q-4 2-9-3t-5 2",
];

const PRIMITIVES = [
  '<feGaussianBlur stdDeviation="2 1"/><feOffset dx="2" dy="1"/>',
  '<feTurbulence baseFrequency=".1" numOctaves="2"/><feDisplacementMap in="SourceGraphic" scale="4"/>',
  '<feMorphology operator="dilate" radius="2"/><feTile x="0" width="9" height="9"/>',
  '<feConvolveMatrix order="2" kernelMatrix="1 0 0 1" divisor="2"/>',
  '<feSpecularLighting specularExponent="3"><feSpotLight x="3" z="9"/></feSpecularLighting>',
  '<feComponentTransfer><feFuncR type="table" tableValues="0 1"/></feComponentTransfer><feImage href="#r"/>',
  '<feDropShadow dx="1" stdDeviation="1"/>',
];
const SHAPE = '<rect id="r" x="4" y="4" width="30" height="30" rx="2"';

export const SVGS: string[] = [
  ...[...FEATURES, ...TILES].map(([, body, root]) => onPage(body, root)),
  ...texts("tests/svg/cases/*.svg"),
  ...PRIMITIVES.flatMap((each) =>
    Array(6).fill(
      onPage(`<filter id="f" x="0" width="1.2">${each}</filter>${SHAPE} filter="url(#f)"/>`),
    )
  ),
  ...Array(6).fill(
    onPage(
      `${SHAPE} stroke="red" stroke-dasharray="2 1"><animate id="a" begin="0s;a.end" dur="1s" attributeName="x" to="9" fill="freeze"/></rect>`,
    ),
  ),
];

export const SET = JSON.stringify({
  prefix: "my",
  width: 24,
  height: 24,
  info: { name: "My", author: { name: "A" }, license: { spdx: "MIT" } },
  icons: {
    a: { body: `<path d="${PATHS[0]}"/>`, left: 1, rotate: 1 },
    b: { body: "<g/>", hidden: true },
  },
  aliases: {
    c: { parent: "a", hFlip: true, width: 30 },
    d: { parent: "c", rotate: 3 },
    e: { parent: "b" },
  },
});

export const QUERIES = [
  "lucide:save?rotate=45&flip=horizontal,vertical&stroke=1.5",
  "mdi:folder?badge=lucide:plus&badge-color=rgb(1 2 3)&badge-at=top-left",
  "bi:camera?over=ban&over-color=%23f00&badge=dot",
  "lucide:loader?spin&rotate=3deg",
];

export const XPMS = [
  '/* XPM */\nstatic char *a[] = {\n"2 2 3 1 0 0",\n"a c red m black",\n". c None",\n"b s x c #00ff00",\n"a.",\n"ba"};',
  "! XPM2\n2 1 2 2\naa c #000\nbb g gray50\naabb\n",
];

export const QRCS = [
  '<!DOCTYPE RCC [<!ENTITY p "a">]><RCC><qresource prefix="/&p;" lang="de"><file alias="b" compress="9" threshold="3" empty="true">c.png</file></qresource></RCC>',
];

/** The tables of modules, without most of the code around them. */
export const MODULES: string[] = [
  ...texts("tests/released/stored/**/{icons.py,icons.ts,whole.py,typed.ts,__init__.py}")
    .map((text) =>
      text.slice(0, 300) + text.slice(text.search(/^(_|const )ROWS/m)).slice(0, 12_000)
    ),
  ...texts("tests/released/stored/2.1/app_rc.py"),
  '_ROWS = ()\n_OTHER_FILES = (("a.txt", "text/plain", "zlib", "eJxLBAAAYgBi"),)\n_FOLLOWING = {"a": "dark"}',
  'embedded_images = {"default": {"a.png": "iVBORw0K" "GgoA"}}',
  'a = PyEmbeddedImage(b"iVBORw0K")\ncatalog["b"] = a\ndef getData():\n    return zlib.decompress("x\\x9c")',
  'qt_resource_data = b"\\x00\\x00\\x00\\x01a"\nqt_resource_name = b"\\x00\\x01\\x00\\x00\\x00a\\x00a"\n' +
  'qt_resource_struct = b"\\x00\\x00\\x00\\x00\\x00\\x02\\x00\\x00\\x00\\x01\\x00\\x00\\x00\\x01' +
  '\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x01\\x00\\x00\\x00\\x00"\nqRegisterResourceData(0x01, a)',
];

export const CODE: string[] = [
  ...texts("examples/notes/*.py"),
  `import icons, os\nA = "x" + os.path.join(B, f"{c:d}_{d['e']!r}", "%s.png" % f)\nfor n, m in [("a", 1)]:\n  icons.get_icon(n if m else A, size=(3, 4))`,
  'import * as icons from "./icons.ts";\nconst f = <T,>(x) => <a b="c">{icons.getSvg(x! / 2 ? `a${b}` : "url(c.png)")}</a>; // d',
  '<ui><pixmap>:/a.png</pixmap><string a="b.png">&quot;&#65;</string></ui> a { b: url("c.png") } /* d */',
];

export const IMAGES = { png: read("examples/icons/*.png"), avif: read("tests/codecs/alpha.avif") };
