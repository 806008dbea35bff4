// get_icon on a dark background, for icons that are not in one plain grey.
import assert from "node:assert/strict";
import { LIGHT_INK, svg } from "../python/icons.ts";
import { assertNear, runWith, TOOLKITS } from "../python/support.ts";
import { png, RED, WHITE } from "../support/images.ts";
import { testWith } from "../support/programs.ts";
import { BLACK, blockRows, blockSvg } from "./icons.ts";

const grey = (level) => [level, level, level, 255];
const [LEFT, RIGHT] = ['<path d="M2 4h9v16H2z"', '<path d="M13 4h9v16h-9z"'];
/** The left part lies on the right one. */
const [ON_PAPER, PAPER] = ['<path d="M4 7h6v10H4z"', '<path d="M1 1h22v22H1z"'];
const ACCENT = '<path d="M0 0h2v2H0z" fill="red"/>';
const KDE = "<style>.ColorScheme-Text{color:#333}.ColorScheme-ViewBackground{color:#fff}</style>";

/** Each file, with the colours of its left and its right part on dark. */
const CASES = {
  "half.svg": [svg(`${LEFT} fill="currentColor"/>${RIGHT} fill="#000"/>`), LIGHT_INK, LIGHT_INK],
  "half-accent.svg": [
    svg(`${LEFT} fill="currentColor"/>${RIGHT} style="fill:#333"/>${ACCENT}`),
    LIGHT_INK,
    LIGHT_INK,
  ],
  "sign.svg": [
    svg(
      `${PAPER} fill="#fd4"/>${ON_PAPER} fill="#000"/><path d="M0 0h24v1H0z" fill="currentColor"/>`,
    ),
    BLACK,
    [255, 221, 68, 255],
  ],
  "paper.svg": [svg(`${PAPER} fill="#fff"/>${ON_PAPER} fill="currentColor"/>`), BLACK, WHITE],
  "kde-paper.svg": [
    svg(
      `${KDE}${PAPER} class="ColorScheme-ViewBackground" fill="currentColor"/>` +
        `${ON_PAPER} class="ColorScheme-Text" fill="currentColor"/>`,
    ),
    LIGHT_INK,
    grey(43),
  ],
  "kde-group.svg": [
    svg(
      '<style>*{color:#333}</style><g class="ColorScheme-Text" fill="currentColor">' +
        `${LEFT}/></g>${RIGHT} fill="red"/>`,
    ),
    LIGHT_INK,
    RED,
  ],
  "tones-symbolic.svg": [
    svg(`${PAPER} fill="#ddd"/>${ON_PAPER} fill="#555"/>`),
    grey(85),
    grey(221),
  ],
  "slate.svg": [blockSvg("#34495e"), LIGHT_INK, LIGHT_INK],
  "shaded.png": [png(blockRows((_, y) => grey(8 * (y - 4)))), LIGHT_INK, LIGHT_INK],
};

testWith(
  TOOLKITS.pil,
  "every part of an icon shows on dark, and no detail is painted over",
  async () => {
    const files = Object.fromEntries(Object.entries(CASES).map(([name, [file]]) => [name, file]));
    const got = await runWith(
      files,
      `
    def parts(name, theme):
        icon = images.get_icon(name, 24, theme=theme, framework="pil").convert("RGBA")
        return [icon.getpixel((x, 12)) for x in (8, 15)]
    report([{name: parts(name, theme) for name in images.names()} for theme in ("dark", "light")])`,
    );
    for (const [name, [, ...expected]] of Object.entries(CASES)) {
      assert.doesNotThrow(() => assertNear(got[0][name], expected, 4), name);
    }
    assertNear(got[1]["tones-symbolic.svg"], [grey(85), grey(221)]);
    assertNear(got[1]["kde-paper.svg"], [grey(51), WHITE]);
  },
);
