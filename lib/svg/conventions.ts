// The ways in which the icon themes of KDE and GNOME say which parts of an SVG take the text's colour.
import { isNearGrey } from "../ink/neutral.ts";
import { readSimpleColor } from "./ink.ts";
import { childrenOf, copy, type Element } from "./tree.ts";

/** KDE's classes for text. The others, such as `NegativeText` and `Highlight`, are meant as colours. */
const KDE_TEXT = /(^|\s)ColorScheme-(View|Button)?Text(\s|$)/;
/** GNOME's classes for parts that have a colour. */
const GNOME_COLORED = /(^|\s)(warning|error|success)(\s|$)/;

/**
 * A copy of a tree in which those parts are in `currentColor`, or undefined if it follows neither
 * convention. GNOME paints all of a symbolic icon; we leave it what has a colour.
 */
export function withMarkedInk(root: Element, text: string, isGnomes: boolean): Element | undefined {
  if (!isGnomes && !text.includes("ColorScheme-")) return undefined;
  const marked = copy(root);
  const addStyle = ({ attributes }: Element, declaration: string): void => {
    attributes.set("style", `${attributes.get("style") ?? ""};${declaration}`);
  };
  const visit = (element: Element, isColored: boolean): void => {
    const classes = element.attributes.get("class") ?? "";
    isColored ||= GNOME_COLORED.test(classes);
    if (KDE_TEXT.test(classes) || isGreyIn(element, "color") && !isColored && isGnomes) {
      addStyle(element, "color:initial!important");
    }
    for (const paint of isGnomes && !isColored ? ["fill", "stroke"] : []) {
      if (isGreyIn(element, paint)) addStyle(element, `${paint}:currentColor`);
    }
    // The brightness of a mask is no colour.
    for (const child of childrenOf(element)) if (child.name !== "mask") visit(child, isColored);
  };
  visit(marked, false);
  return marked;
}

function isGreyIn({ attributes }: Element, property: string): boolean {
  const declared = new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;\\s]+)`)
    .exec(attributes.get("style") ?? "")?.[1];
  const color = readSimpleColor(declared ?? attributes.get(property) ?? "");
  return color !== undefined && isNearGrey(color);
}
