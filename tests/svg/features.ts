// Small SVGs that a renderer of SVG 1.1 alone gets wrong: a name, the content, and the root's
// attributes. Each is 64 pixels square.

const BOX = 'x="12" y="16" width="32" height="20"';
const rect = (attributes = "") => `<rect ${BOX} ${attributes}/>`;
const styled = (style: string) => rect(`style="${style}"`);
const sheet = (css: string, body = `<g class="g">${rect('id="i" class="a b"')}</g>`) =>
  `<style>${css}</style>${body}`;
const text = (attributes: string, words = "Hab") =>
  `<text x="4" y="40" font-family="Arial" ${attributes}>${words}</text>`;
const GRADIENT =
  '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>';
const MASK = '<mask id="m"><circle cx="28" cy="26" r="12" fill="#444"/></mask>';
const CLIP = '<clipPath id="c"><circle cx="28" cy="26" r="12"/></clipPath>';
const LINE = 'd="M18 20L32 40L48 24" fill="none" stroke="red" stroke-width="3"';
const HALF = 'viewBox="0 0 32 32"';
const SQUARE = '<rect x="2" y="4" width="20" height="20" fill="green"/>';

const stripes = (attributes: string, more = "") =>
  `<pattern id="p" ${attributes}><rect width="2.1" height="9" fill="navy"/></pattern>${more}` +
  `<rect width="64" height="64" fill="url(#${more ? "q" : "p"})"/>`;
const TILE = 'width="5.3" height="4.3" patternUnits="userSpaceOnUse"';

export const TILES = [
  ["a tile of no whole size", stripes(`${TILE} x="1"`)],
  ["a tile by shares of the box", stripes('width=".15" height=".11"')],
  [
    "an inherited, turned tile",
    stripes(TILE, '<pattern id="q" href="#p" patternTransform="rotate(45) scale(2)"/>'),
  ],
];

export const FEATURES = [
  [
    "percentages in a symbol",
    '<symbol id="s"><circle cx="50%" cy="50%" r="40%"/></symbol><use href="#s" x="8" width="30" height="40"/>',
  ],
  [
    "a blur on its side",
    `<filter id="f" x="-1" width="3"><feGaussianBlur stdDeviation="5 0"/></filter>${
      rect('transform="rotate(90 32 32)" filter="url(#f)"')
    }`,
  ],
  [
    "a shadow from far off the page",
    '<filter id="f"><feDropShadow dx="90" stdDeviation="1"/></filter><rect x="-9000" width="8940" height="40" filter="url(#f)"/>',
  ],
  [
    "a translucent displacement map",
    `<filter id="f" x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB"><feFlood flood-color="#c04080" flood-opacity=".5"/><feDisplacementMap in="SourceGraphic" scale="24" xChannelSelector="R" yChannelSelector="G"/></filter>${
      rect('filter="url(#f)"')
    }`,
  ],
  ["an unclosed block", sheet("rect{fill:green} a{--t:b{c:f(d}")],
  ["a number too large", rect('transform="rotate(1e999)" transform-origin="32 32"')],
  ["specificity", sheet("#i{fill:green} .a.b{fill:red} rect{fill:blue}")],
  ["order", sheet(".b{fill:red} .a{fill:green}")],
  ["important", sheet(".a{fill:green!important}", rect('class="a" style="fill:red"'))],
  [
    "important inline",
    sheet(".a{fill:red!important}", rect('class="a" style="fill:green ! IMPORTANT"')),
  ],
  ["rule over attribute", sheet("*{fill:green}", rect('fill="red"'))],
  [
    "selectors",
    sheet("g>:not(.x):nth-child(1):is(rect,path){fill:green} g:has(rect){stroke:blue}"),
  ],
  ["siblings", sheet("g~rect[x^='1']{fill:green}", `<g/><g/>${rect()}`)],
  ["where", sheet("rect{fill:green} :where(#i){fill:red}")],
  ["states", sheet(".a:hover,.a:focus,.a::before,.b{fill:green} .a:hover{fill:red}")],
  ["invalid selector", sheet(".a{fill:green} .a:nonsense,.a{fill:red}")],
  ["attribute selector", sheet('[fill="red"]{fill:green}', rect('fill="red"'))],
  ["escapes", sheet(".w-1\\/2{fill:green}", rect('class="w-1/2"'))],
  ["nesting", sheet(".g{stroke:blue; rect{fill:green; &amp;.a{stroke-width:6}}}")],
  [
    "layers",
    sheet(
      "@layer x,y; @layer y{.a{fill:green}} @layer x{#i{fill:red;stroke:red}} rect{stroke:blue}",
    ),
  ],
  ["comments", sheet("<![CDATA[/* } */ .a{/*;*/fill:/**/green;;}]]>")],
  ["unclosed rule", sheet(".a{fill:green")],
  ["dark media", sheet(".a{fill:green}@media (prefers-color-scheme:dark){.a{fill:red}}")],
  [
    "light media",
    sheet(
      "@media screen and (prefers-color-scheme: light){.a{fill:green}}@media print{.a{fill:red}}",
    ),
  ],
  ["negated media", sheet("@media not all and (prefers-color-scheme:dark){.a{fill:green}}")],
  [
    "width media",
    sheet(
      "@media (min-width:32px) and (width &lt; 5em){.a{fill:green}}@media (max-width:20px){.a{fill:red}}",
    ),
  ],
  ["media attribute", `<style media="print">rect{fill:red}</style>${rect('fill="green"')}`],
  [
    "supports",
    sheet("@supports (fill:oklch(0 0 0)){.a{fill:green}}@supports not (color:red){.a{fill:red}}"),
  ],
  ["invalid value", styled("fill:green;fill:nonsense;stroke:blue;stroke-width:6;stroke-width:-1")],
  ["invalid attribute", `<g fill="green">${rect('fill="#12345" opacity="x"')}</g>`],
  ["empty value", `<g fill="green">${rect('fill="" style="stroke:"')}</g>`],
  ["upper case", styled("FILL:GREEN;Stroke:RGB(0,0,255);stroke-width:4PX;stroke-linejoin:ROUND")],
  [
    "keywords",
    `<g fill="red" stroke="blue" opacity=".7">${
      styled("fill:initial;stroke:unset;opacity:inherit")
    }</g>`,
  ],
  ["all", `<g fill="green">${rect('fill="red" style="all:unset;width:30px;height:30px"')}</g>`],
  ["inherited variable", `<g style="--c:green">${rect('fill="var(--c)"')}</g><g style="--c:red"/>`],
  ["variable out of scope", `<g style="--c:red"/>${styled("fill:var(--c,var(--d,rgb(0,128,0)))")}`],
  ["missing variable", `<g fill="green">${rect('fill="red" style="fill:var(--no)"')}</g>`],
  ["circular variable", styled("--a:var(--b);--b:var(--a);fill:var(--a,green)")],
  [
    "variable in a colour",
    styled("--c:0 128 0;--w:3px;fill:rgb(var(--c)/50%);stroke:blue;stroke-width:calc(var(--w)*2)"),
  ],
  [
    "registered variable",
    sheet('@property --c{syntax:"*";inherits:true;initial-value:green}.a{fill:var(--c)}'),
  ],
  [
    "variable through use",
    sheet(
      ":root{--c:red}",
      `<defs>${
        rect('id="r" style="fill:var(--c)"')
      }</defs><use href="#r" style="--c:green"/><use href="#r" y="22" style="--c:blue"/>`,
    ),
  ],
  [
    "selector into use",
    sheet(
      "defs .a{fill:red} .a{stroke:blue} use{fill:green}",
      `<defs>${rect('id="r" class="a"')}</defs><use href="#r"/>`,
    ),
  ],
  [
    "symbol",
    '<symbol id="s" viewBox="0 0 4 4"><circle cx="50%" cy="50%" r="2" fill="currentColor"/></symbol><use href="#s" x="8" width="40" height="40" style="color:green"/>',
  ],
  [
    "circular use",
    `<g id="a">${rect()}<use href="#b"/></g><defs><g id="b"><use href="#a"/></g></defs>`,
  ],
  ...[
    "#0a08",
    "#00aa0080",
    "rebeccapurple",
    "rgb(10% 60% 20% / .5)",
    "rgba(0,128.5,0,50%)",
    "hsl(.4turn 80 40)",
    "hwb(120 10% 30%)",
    "lab(50 -50 40)",
    "lch(50 60 140)",
    "oklab(.6 -.1 .1)",
    "oklch(70% .4 145)",
    "color(display-p3 0 1 0)",
    "color-mix(in srgb,red 30%,blue)",
    "color-mix(in oklab,currentColor 40%,transparent)",
    "rgb(from red b r g)",
    "CanvasText",
    "light-dark(green,red)",
  ].map((color) => [color, rect(`color="teal" fill="${color}"`)]),
  ["dark scheme", rect('fill="light-dark(red,green)"'), 'style="color-scheme:dark"'],
  ["both schemes", rect('fill="light-dark(green,red)"'), 'style="color-scheme:light dark"'],
  [
    "stop colours",
    sheet("stop{stop-color:currentColor;stop-opacity:60%}", GRADIENT + rect('fill="url(#g)"')),
    'color="green"',
  ],
  ["percent opacity", styled("opacity:50%;fill-opacity:calc(1/2)")],
  ["quoted links", GRADIENT + CLIP + rect(`fill="url('#g')" clip-path="url( '#c' )"`)],
  ["odd ids", GRADIENT.replace('"g"', '"é (1)"') + rect(`fill="url('#%C3%A9 (1)')"`)],
  ["repeated id", GRADIENT + GRADIENT.replace("red", "lime") + rect('fill="url(#g)"')],
  ["paint fallback", rect('fill="url(#no) green" stroke="url(#no)"')],
  ["dead links", rect('filter="url(#no)" mask="url(#no)" clip-path="url(#no)"')],
  ["mask type in a rule", sheet("mask{mask-type:alpha}", MASK + rect('mask="url(#m)"'))],
  ["mask mode", MASK + styled("mask-image:url(#m);mask-mode:alpha")],
  [
    "blend",
    `<circle cx="30" cy="30" r="24" fill="yellow"/>${styled("fill:cyan;mix-blend-mode:multiply")}`,
  ],
  [
    "filter functions",
    styled("fill:red;filter:hue-rotate(120deg) drop-shadow(6px 6px 0 oklch(.5 .2 260))"),
  ],
  [
    "display",
    sheet(
      ".x{display:none}.a{display:block}",
      `<circle class="x" r="60"/>${rect('class="a" display="none"')}`,
    ),
  ],
  [
    "visibility",
    `<g style="visibility:hidden"><circle r="60"/>${styled("visibility:visible")}</g>`,
  ],
  [
    "geometry",
    sheet(
      "circle{r:20px;cx:50%;cy:2em}rect{rx:8px;width:50px}path{d:path('M0 0H20V20')}",
      `<circle/><path/>${rect('fill="green"')}`,
    ),
  ],
  [
    "units",
    '<rect x="1rem" y="1em" width="50vw" height="calc(50% - 4px)" stroke="red" stroke-width=".25rem"/>',
  ],
  ...[
    "transform:translate(10px,25%)",
    "transform:rotate(.1turn);transform-origin:center",
    "transform:scaleX(-1) translateX(-100%)",
    "transform:rotateY(180deg);transform-origin:50% 50%",
    "transform:rotate(90deg);transform-box:fill-box;transform-origin:center",
    "transform:scale(.5);transform-box:fill-box",
    "transform:skewX(20deg);transform-origin:bottom right",
    "rotate:30deg;scale:.8 1.2;translate:10px -10px",
    "transform:translate3d(8px,8px,0) scale3d(1,.5,1)",
    "transform:none",
    "transform:rotate(45)",
    "transform:matrix(1,.2,0,1,4,4)",
    "rotate:10deg",
    "clip-path:circle(40%)",
    "clip-path:inset(2px 8px round 6px)",
    "clip-path:ellipse(10px 50% at left)",
    "clip-path:polygon(0 0,100% 0,50% 100%)",
    "clip-path:path('M0 0H30L0 30') view-box",
  ].map((style) => [style, rect(`transform="translate(4 8)" style="${style}"`)]),
  [
    "box of a group",
    '<g style="transform:rotate(60deg);transform-box:fill-box;transform-origin:50% 50%"><path d="M10 30q20-30 40 0z"/><circle r="6" transform="translate(30 44)"/></g>',
  ],
  [
    "origin with an offset view",
    rect('transform="rotate(40)" transform-origin="center"'),
    'viewBox="-10 -10 80 80"',
  ],
  [
    "nested svg",
    `<svg x="8" y="8" width="40" height="40" ${HALF} transform="rotate(10)" opacity=".5">${SQUARE}</svg>`,
  ],
  ...[
    'style="background:#fc0"',
    'style="background-color:rgb(0 0 255/.5);opacity:.5"',
    'style="background:light-dark(#fff,#000)"',
    'transform="rotate(30)"',
    'transform="scale(-1 1)"',
    'style="transform:translate(10px,0) rotate(90deg)"',
    'style="border-radius:50%;background:red"',
    'style="padding:8px;border:4px solid blue"',
    'style="margin:6px auto"',
    'opacity=".4"',
    'style="filter:drop-shadow(8px 8px 0 red)"',
    'style="clip-path:circle(40%)"',
    'style="width:20px;height:1em"',
    'x="20" y="20"',
    'style="display:none"',
  ].map((root) => [`root ${root}`, SQUARE, `${HALF} ${root}`]),
  ["root rule", sheet("svg{background:teal;fill:white}")],
  [
    "non-scaling stroke",
    '<circle cx="4" cy="4" r="3" transform="scale(8)" fill="none" stroke="red" stroke-width="4" stroke-dasharray="12 6" style="vector-effect:non-scaling-stroke"/>',
  ],
  [
    "stretched non-scaling stroke",
    '<rect x="1" y="4" width="6" height="20" transform="scale(8 2)" fill="gold" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke"/>',
  ],
  [
    "path length",
    '<circle cx="32" cy="32" r="24" fill="none" stroke="red" stroke-width="8" pathLength="100" stroke-dasharray="70 100" stroke-dashoffset="-5"/>',
  ],
  ["paint order", styled("fill:gold;stroke:red;stroke-width:10;paint-order:stroke")],
  [
    "marker shorthand",
    sheet(
      "svg>path{marker:url(#k)}",
      `<marker id="k" refX="1.5" refY="1.5"><circle cx="1.5" cy="1.5" r="1.5" fill="context-stroke"/></marker><path ${LINE}/><path ${
        LINE.replace("red", "blue")
      } transform="translate(0 18)"/>`,
    ),
  ],
  [
    "reversed marker",
    `<marker id="k" viewBox="0 0 10 10" refX="2" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse"><path d="M0 0L10 5L0 10z"/></marker><path ${LINE} marker-start="url(#k)" marker-end="url(#k)"/>`,
  ],
  [
    "context through use",
    `<defs>${
      rect('id="r" fill="context-stroke" stroke="context-fill"')
    }</defs><use href="#r" fill="red" stroke="green" stroke-width="4"/>`,
  ],
  [
    "language",
    `<switch><circle r="60" systemLanguage="de"/><g requiredExtensions="x"/>${
      rect('systemLanguage="fr, en-US"')
    }</switch>`,
  ],
  [
    "focal radius",
    '<radialGradient id="g" fr="30%"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></radialGradient><rect width="64" height="64" fill="url(#g)"/>',
  ],
  ["gradient transform", sheet("#g{transform:rotate(60deg)}", GRADIENT + rect('fill="url(#g)"'))],
  ["link", `<a href="https://example.com" fill="green">${rect()}</a>`],
  [
    "shadow primitive",
    '<filter id="f" x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB"><feDropShadow dx="8" dy="8" stdDeviation="1" flood-color="#248" flood-opacity=".8"/></filter>' +
    rect('fill="gold" filter="url(#f)"'),
  ],
  [
    "offset in a mirror",
    `<g transform="matrix(-1 0 0 1 64 0)">${styled("fill:gold;filter:drop-shadow(10px 4px)")}</g>`,
  ],
  [
    "filter with a vast region",
    '<filter id="f" x="-50" y="-50" width="100" height="100"><feOffset dx="4"/><feComposite in2="SourceGraphic" operator="arithmetic" k2="1" k3=".5"/></filter>' +
    rect('fill="green" filter="url(#f)"'),
  ],
  [
    "layer in a vast layer",
    `<g opacity=".9"><circle r="900" fill="gold"/>${rect('opacity=".8"')}</g>`,
  ],
  [
    "layer in a vast clipped page",
    `<circle r="900" fill="gold"/>${rect('opacity=".8"')}`,
    'style="background:red"',
  ],
  ["inherited currentColor", `<g fill="currentColor" color="red">${rect('color="green"')}</g>`],
  ["units on a line", '<line x1="1rem" x2="3rem" y2="80vh" stroke="red" stroke-width="6"/>'],
  [
    "no marker on a rectangle",
    '<marker id="k"><circle r="3"/></marker>' +
    rect('fill="none" stroke="red" stroke-width="6" marker-start="url(#k)"'),
  ],
  ["comment in an attribute", rect('fill="/* leaf */green"')],
  ["reverted layer", sheet("@layer{rect{fill:green}}rect{fill:revert-layer}")],
  ["selector of another browser", sheet("rect,::-moz-selection{fill:red}")],
  ["no box of its own", `<g style="display:contents" opacity=".3" fill="red">${rect()}</g>`],
  ["smooth curve after an arc", '<path d="M10 30a20 20 0 0 1 40 0s-60 0-30 30" fill="#00f"/>'],
  ["blur", '<circle cx="32" cy="32" r="8" style="filter:blur(6px)"/>'],
  [
    "symbol with a size",
    `<symbol id="s" width="40" height="20" ${HALF} opacity=".5">${SQUARE}</symbol><use href="#s" x="8"/><use href="#s" y="20" height="40"/>`,
  ],
  [
    "window of a nested svg",
    '<svg x="20" y="10" width="50%" height="20"><circle cx="50%" cy="50%" r="18"/></svg><svg y="40" height="4" overflow="visible"><circle r="12"/></svg>',
  ],
];

/** Text with CSS, and the same in plain SVG. A browser is no measure here, as its fonts differ. */
export const TEXTS = [
  [text(""), text('font-size="16"')],
  [
    text('style="font:italic 650 26px/2 Arial,sans-serif"'),
    text('font-size="26" font-style="italic" font-weight="bold"'),
  ],
  [
    `<g font-size="large">${text('style="font-size:1.5em;letter-spacing:-.1em"')}</g>`,
    text('font-size="27" letter-spacing="-2.7"'),
  ],
  [text('style="text-transform:uppercase;font-size:1.5rem"'), text('font-size="24"', "HAB")],
  [text('style="white-space:pre"', "H   b"), text('xml:space="preserve"', "H   b")],
  [`<g dominant-baseline="central"><g>${text("")}</g></g>`, text('dominant-baseline="central"')],
  [text("", 'H<a href="#x" fill="red">a</a>b'), text("", 'H<tspan fill="red">a</tspan>b')],
];

export function onPage(body: string, root = "") {
  const view = root.includes("viewBox") ? "" : 'viewBox="0 0 64 64"';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" ${view} ${root}>${body}</svg>`;
}
