// The ways in which icons say which parts of an SVG take the text's colour: KDE's classes, GNOME's
// file names, and the dark greys that an editor leaves beside `currentColor`.
import type { Rgb } from "../effects/pixels.ts";
import { GREYS } from "../ink/backgrounds.ts";
import { isNearGrey } from "../ink/neutral.ts";
import { hexColor, readSimpleColor } from "./ink.ts";
import { childrenOf, copy, type Element } from "./tree.ts";

/** KDE's classes for text and for backgrounds. Others, such as `Highlight`, are meant as colours. */
const KDE_ROLE = /(?:^|\s)ColorScheme-(?:View|Button)?(\w+)/;
const KDE_BACKGROUND = /class=["'][^"']*ColorScheme-(View|Button)?Background/;
/** GNOME's classes for parts that have a colour. */
const GNOME_COLORED = /(^|\s)(warning|error|success)(\s|$)/;

const PAINTS = ["color", "fill", "stroke"];
/** Greys that differ by no more than this are one tone. */
const ONE_TONE = 48;
/** The lightest grey that is taken for black. */
const DARK_GREY = 80;

/** A copy of a tree in which some parts are in `currentColor`. */
export interface Marked {
  root: Element;
  /** Whether it has lighter greys too, which the ink might be mistaken for. */
  hasOtherGreys: boolean;
}

/**
 * Marks the ink by KDE's or GNOME's convention, if the SVG follows one. GNOME paints all of a symbolic
 * icon. We paint only its darkest tone of grey, and leave it what has a colour.
 */
export function withMarkedInk(root: Element, text: string, isGnomes: boolean): Marked | undefined {
  if (!isGnomes && !text.includes("ColorScheme-")) return undefined;
  const marked = withKdeColors(root, { Text: "initial" });
  const greys = isGnomes ? statedGreys(marked) : [];
  const darkest = greys.reduce((least, { level }) => Math.min(least, level), 255);
  const inks = greys.filter(({ level }) => level - darkest <= ONE_TONE);
  inks.forEach(markAsInk);
  return { root: marked, hasOtherGreys: inks.length < greys.length };
}

/** A copy of a tree in which black and dark greys are ink, or undefined if it states none. */
export function withDarkGreysAsInk(root: Element): Element | undefined {
  const marked = copy(root);
  const greys = statedGreys(marked).filter(({ level }) => level <= DARK_GREY);
  greys.forEach(markAsInk);
  return greys.length > 0 ? marked : undefined;
}

/** The ink alone cannot suit an icon of KDE's to a dark theme if it has a background too. */
export function inKdeDarkColors(root: Element, text: string): Element | undefined {
  if (!KDE_BACKGROUND.test(text)) return undefined;
  const [Text, Background] = [GREYS.dark.ink, GREYS.dark.background].map((level) =>
    hexColor([level, level, level])
  );
  return withKdeColors(root, { Text, Background });
}

/** A copy in which KDE's classes have these colours. A rule for `*` would undo a group's, so its parts get it too. */
function withKdeColors(root: Element, colors: Partial<Record<string, string>>): Element {
  const visit = (element: Element, inherited?: string): void => {
    const role = KDE_ROLE.exec(element.attributes.get("class") ?? "")?.[1];
    const hasOwnColor = statedIn(element, "color") !== undefined;
    const color = role ? colors[role] : hasOwnColor ? undefined : inherited;
    if (typeof color === "string") addStyle(element, `color:${color}!important`);
    for (const child of paintedChildren(element)) visit(child, color);
  };
  const changed = copy(root);
  visit(changed);
  return changed;
}

interface StatedGrey {
  element: Element;
  property: string;
  level: number;
}

function statedGreys(element: Element): StatedGrey[] {
  if (GNOME_COLORED.test(element.attributes.get("class") ?? "")) return [];
  const own = PAINTS.flatMap((property) => {
    const color: Rgb | undefined = readSimpleColor(statedIn(element, property) ?? "");
    return color && isNearGrey(color) ? [{ element, property, level: color[1] }] : [];
  });
  return [...own, ...paintedChildren(element).flatMap(statedGreys)];
}

function markAsInk({ element, property }: StatedGrey): void {
  addStyle(element, property === "color" ? "color:initial!important" : `${property}:currentColor`);
}

/** The brightness of a mask is no colour. */
function paintedChildren(element: Element): Element[] {
  return childrenOf(element).filter(({ name }) => name !== "mask");
}

function statedIn({ attributes }: Element, property: string): string | undefined {
  const declared = new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;\\s]+)`)
    .exec(attributes.get("style") ?? "")?.[1];
  return declared ?? attributes.get(property);
}

function addStyle({ attributes }: Element, declaration: string): void {
  attributes.set("style", `${attributes.get("style") ?? ""};${declaration}`);
}
