import type { SampleTheme } from "./options.ts";

/** A bright, a middle and a deep tone for each hue, once round the colour wheel. */
const WHEEL = {
  red: ["#ff8a7a", "#ee4347", "#ad1f38"],
  orange: ["#ffb05c", "#f5761f", "#b5440f"],
  amber: ["#ffd557", "#eda012", "#b3650a"],
  lime: ["#b4e254", "#68b022", "#37741c"],
  green: ["#62e09a", "#1fab5e", "#0f6e4a"],
  teal: ["#52e0cb", "#10a79e", "#0b6670"],
  sky: ["#6cd6fb", "#159fe0", "#0f5c9e"],
  blue: ["#6fb1ff", "#2f74f0", "#1e43ad"],
  indigo: ["#989dff", "#5a58ea", "#36309f"],
  violet: ["#c49bff", "#8d4df0", "#5726a8"],
  magenta: ["#f092f5", "#c93fd4", "#7f2194"],
  pink: ["#ff93bd", "#ee4590", "#a61d64"],
} as const;

/** The name of a hue. */
export type Hue = keyof typeof WHEEL;

/** The hues, in the order of the wheel. */
export const HUES = Object.keys(WHEEL) as Hue[];

/** The hues for skies and gradients. Those between orange and green turn muddy there. */
export const SKY_HUES: readonly Hue[] = HUES.slice(HUES.indexOf("teal"));

export const WHITE = "#ffffff";
export const NIGHT = "#14161f";

/** The colours of one sample in one theme. */
export interface Palette {
  /** The accent, and the two ends of its gradient. */
  main: string;
  from: string;
  to: string;
  /** For a second part beside the accent. */
  second: string;
  /** For details on top of the accent. */
  on: string;
  /** A quiet fill, and what reads well on it. */
  soft: string;
  ink: string;
  /** Behind everything, where the format has no transparency. */
  background: string;
  /**
   * A colour for backgrounds, from 0 (nearly black) through 0.5 (full) to 1 (nearly white), `turn`
   * hues further round the wheel. The theme shifts it.
   */
  tone(lightness: number, turn?: number): string;
}

/** The colour that lies `share` of the way from one to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (color: string, at: number) => parseInt(color.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => channel(from, at) * (1 - share) + channel(to, at) * share);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** The palette for a place on the wheel, which may lie between two hues. */
export function paletteOf(hue: number, theme: SampleTheme): Palette {
  const at = (lightness: number, turn = 0) => shade(hue + turn, lightness);
  const usual: Palette = {
    main: at(0.5),
    from: at(0.66),
    to: at(0.46),
    second: at(0.33),
    on: WHITE,
    soft: at(0.89),
    ink: at(0.33),
    background: at(0.97),
    tone: at,
  };
  switch (theme) {
    case "default":
      return usual;
    case "light":
      return {
        ...usual,
        main: at(0.39),
        from: at(0.48),
        to: at(0.34),
        second: at(0.22),
        soft: at(0.92),
        ink: at(0.25),
        background: WHITE,
        tone: (lightness, turn) => at(0.3 + lightness * 0.7, turn),
      };
    case "dark":
      return {
        main: at(0.68),
        from: at(0.79),
        to: at(0.62),
        second: at(0.47),
        on: at(0.1),
        soft: at(0.15),
        ink: at(0.78),
        background: at(0.03),
        tone: (lightness, turn) => at(lightness * (0.2 + lightness * 0.28), turn),
      };
    case "colorful":
      return {
        ...usual,
        main: at(0.52, -1),
        from: at(0.68),
        to: at(0.5, -2),
        second: at(0.42, -3),
        soft: at(0.86, 2),
        ink: at(0.36, -1),
        background: at(0.93, 3),
        tone: (lightness, turn = 0) => at(0.08 + lightness * 0.8, turn + lightness * 3 - 2.5),
      };
  }
}

function shade(hue: number, lightness: number): string {
  const tones = [0, 1].map((next) => {
    const [bright, middle, deep] = WHEEL[HUES.at((Math.floor(hue) + next) % HUES.length)!];
    const ramp = [[0, NIGHT], [0.3, deep], [0.5, middle], [0.7, bright], [1, WHITE]] as const;
    const upper = Math.max(1, ramp.findIndex(([stop]) => stop >= Math.min(1, lightness)));
    const [[low, from], [high, to]] = [ramp[upper - 1], ramp[upper]];
    return mix(from, to, (lightness - low) / (high - low));
  });
  return mix(tones[0], tones[1], hue - Math.floor(hue));
}
