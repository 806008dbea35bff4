/** What an ICNS element of some type holds. */
export interface PictureType {
  /** In pixels. */
  side: number;
  /** For a type that holds RGB, the type of the element that holds its alpha. */
  mask?: string;
}

/**
 * The types that hold a picture in full colour. Of two with one side, the earlier is for an ordinary
 * screen and the later for a dense one.
 */
export const PICTURE_TYPES: ReadonlyMap<string, PictureType> = new Map(Object.entries({
  ic04: { side: 16 },
  icp4: { side: 16, mask: "s8mk" },
  is32: { side: 16, mask: "s8mk" },
  icsb: { side: 18 },
  sb24: { side: 24 },
  ic05: { side: 32 },
  icp5: { side: 32, mask: "l8mk" },
  il32: { side: 32, mask: "l8mk" },
  ic11: { side: 32 },
  icsB: { side: 36 },
  ih32: { side: 48, mask: "h8mk" },
  SB24: { side: 48 },
  icp6: { side: 64 },
  ic12: { side: 64 },
  ic07: { side: 128 },
  it32: { side: 128, mask: "t8mk" },
  ic08: { side: 256 },
  ic13: { side: 256 },
  ic09: { side: 512 },
  ic14: { side: 512 },
  ic10: { side: 1024 },
}));

/** The types that are written for each side. Finder garbles a PNG of 16 or 32 pixels in an app. */
export const WRITTEN_TYPES: ReadonlyMap<number, readonly string[]> = new Map([
  [16, ["is32"]],
  [32, ["il32", "ic11"]],
  [48, ["ih32"]],
  [64, ["ic12"]],
  [128, ["ic07"]],
  [256, ["ic08", "ic13"]],
  [512, ["ic09", "ic14"]],
  [1024, ["ic10"]],
]);

/** The sides of the pictures that macOS asks an application for. */
export const ICNS_SIDES: readonly number[] = [16, 32, 64, 128, 256, 512, 1024];
