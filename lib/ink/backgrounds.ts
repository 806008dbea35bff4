// The two backgrounds that an icon has to show on, and whether a colour does.
import type { Rgb } from "../effects/pixels.ts";

export const BACKGROUNDS = ["dark", "light"] as const;
export type Background = typeof BACKGROUNDS[number];

/** Whether a theme is one of them. */
export function isBackground(theme: string): theme is Background {
  return BACKGROUNDS.includes(theme as Background);
}

/** The greys of a usual dark and light window, and of the ink that a module uses on each. */
export const GREYS: Record<Background, { background: number; ink: number }> = {
  dark: { background: 43, ink: 240 },
  light: { background: 240, ink: 28 },
};

/** With less contrast than this, a colour vanishes. */
export const LEAST_CONTRAST = 2;

const LINEAR = Float64Array.from({ length: 256 }, (_, level) => {
  const share = level / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
});

/** The contrast ratio, as WCAG defines it, of a colour that lies on a background with an alpha of up to 255. */
export function contrast(color: Rgb, alpha: number, background: Background): number {
  const [red, green, blue] = linearOn(color, alpha, background);
  const ratio = (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) /
    (LINEAR[GREYS[background].background] + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The CIELAB coordinates of such a colour. */
export function labOn(color: Rgb, alpha: number, background: Background): Rgb {
  const [red, green, blue] = linearOn(color, alpha, background);
  const curve = (share: number): number =>
    share > 216 / 24389 ? Math.cbrt(share) : (24389 / 27 * share + 16) / 116;
  const x = curve((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
  const y = curve(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = curve((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

function linearOn([red, green, blue]: Rgb, alpha: number, background: Background): Rgb {
  const grey = GREYS[background].background;
  const shown = (level: number): number => LINEAR[Math.round(grey + (level - grey) * alpha / 255)];
  return [shown(red), shown(green), shown(blue)];
}
