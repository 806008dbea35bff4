import type { Rgba } from "../../lib/image.ts";

export { parseHex } from "../../lib/effects/hex_color.ts";

/** Hue in degrees; saturation and value from 0 to 1. */
export interface Hsv {
  hue: number;
  saturation: number;
  value: number;
}

/** `#rrggbb`, or `#rrggbbaa` where it is not opaque. CSS reads both. */
export function toHex(colour: Rgba): string {
  const channels = colour[3] === 255 ? colour.slice(0, 3) : colour;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export function toHsv([red, green, blue]: Rgba): Hsv {
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  const sixths = range === 0
    ? 0
    : most === red
    ? (green - blue) / range + 6
    : most === green
    ? (blue - red) / range + 2
    : (red - green) / range + 4;
  return { hue: sixths % 6 * 60, saturation: most && range / most, value: most / 255 };
}

export function fromHsv({ hue, saturation, value }: Hsv, alpha: number): Rgba {
  const channel = (offset: number) => {
    const k = (offset + hue / 60) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1))));
  };
  return [channel(5), channel(3), channel(1), alpha];
}

/** The colour `share` of the way from one to the other. A transparent end adds no tint. */
export function mixColours(from: Rgba, to: Rgba, share: number): Rgba {
  const alpha = from[3] + (to[3] - from[3]) * share;
  const weight = alpha === 0 ? share : to[3] * share / alpha;
  const channel = (index: number) => Math.round(from[index] + (to[index] - from[index]) * weight);
  return [channel(0), channel(1), channel(2), Math.round(alpha)];
}
