import type { Bitmap } from "../image.ts";
import type { Checked, ColorParameter, NumberParameter, Parameter } from "./parameters.ts";

/** The groups of effects with their labels, in the order of menus and lists. */
export const EFFECT_CATEGORIES = {
  geometry: "Geometry",
  color: "Colour",
  filter: "Filters",
  transparency: "Transparency",
} as const;

type Parameters = Readonly<Record<string, Parameter>>;

/** One row of the effects table. */
export interface Effect<Name extends string = string, P extends Parameters = Parameters> {
  /** As typed on the command line. */
  name: Name;
  /** For a menu. */
  label: string;
  /** One sentence. */
  summary: string;
  category: keyof typeof EFFECT_CATEGORIES;
  /** Whether the result can have another size than the source. */
  changesSize: boolean;
  /** By name, the most important first. */
  parameters: P;
  /**
   * Makes a new bitmap from checked values. An effect that measures its source measures `first`, the
   * first frame, so that an animation does not flicker.
   */
  run(bitmap: Bitmap, values: { [Key in keyof P]: Checked<P[Key]> }, first: Bitmap): Bitmap;
}

/** Types an effect's `run` by its parameters, and gives the row in the table's common shape. */
export function defineEffect<const Name extends string, const P extends Parameters>(
  effect: Effect<Name, P>,
): Effect<Name> {
  return effect as Effect<Name>;
}

/** A share from 0 to 1. */
export function fraction(label: string, initial: number, hint?: string): NumberParameter {
  return { kind: "number", label, hint, min: 0, max: 1, step: 0.01, default: initial };
}

/** A multiplier, which has no natural upper end. */
export function factor(label: string, initial: number, hint?: string): NumberParameter {
  return { ...fraction(label, initial, hint), max: 100, slider: [0, 3] };
}

/** A whole number from 0 to 255. */
export function level(label: string, initial: number, hint?: string): NumberParameter {
  return { kind: "integer", label, hint, min: 0, max: 255, step: 1, default: initial };
}

/** A length in whole pixels. */
export function pixels(label: string, initial: number, hint?: string): NumberParameter {
  return { ...level(label, initial, hint), max: 65535, slider: [0, 512], unit: "px" };
}

/** How far a blur reaches: the Gaussian's standard deviation. */
export function radius(label: string, initial: number): NumberParameter {
  return { ...pixels(label, initial), kind: "number", max: 1000, step: 0.1, slider: [0, 32] };
}

/** An opaque colour. */
export function color(initial: string): ColorParameter {
  return { kind: "color", label: "Colour", default: initial };
}
