import { color, serializeRGB } from "npm:@csstools/css-color-parser@4.2.8";
import { hexColor, INK } from "../ink.ts";
import { parseNodes, replaceCalls } from "./syntax.ts";

/** The CSS parser gives up on more brackets than fit in this. */
const LONGEST_COLOR = 500;

/** The system colours that drawings use, as a browser has them in the light scheme. */
const SYSTEM_COLORS = new Map(Object.entries({
  accentcolor: "#0075ff",
  accentcolortext: "#fff",
  buttonborder: "#000",
  buttonface: "#efefef",
  buttontext: "#000",
  canvas: "#fff",
  canvastext: "#000",
  field: "#fff",
  fieldtext: "#000",
  graytext: "#808080",
  linktext: "#00e",
  window: "#fff",
  windowframe: "#000",
  windowtext: "#000",
}));

/**
 * Any CSS colour in a form that the renderer knows, or undefined if it is none. One that is mixed
 * from the ink stays as it is until the ink is known.
 *
 * @param current What `currentColor` is inside a function.
 */
export function readColor(value: string, current = "#000", isDark = false): string | undefined {
  if (/^#([\da-f]{3}){1,2}$/i.test(value)) return value;
  if (value.length > LONGEST_COLOR) return undefined;
  const chosen = replaceCalls(
    value,
    "light-dark",
    (pair) => pair.length === 2 ? pair[isDark ? 1 : 0] : undefined,
  );
  if (chosen === undefined) return undefined;
  if (chosen !== value) return readColor(chosen, current, isDark);
  if (/^currentcolor$/i.test(value)) return "currentColor";

  const known = value.replace(
    /\b[a-z]+\b/gi,
    (word) =>
      /^currentcolor$/i.test(word) ? current : SYSTEM_COLORS.get(word.toLowerCase()) ?? word,
  );
  const rgba = toRgba(known.replaceAll(INK, "#000"));
  return rgba && known.includes(INK) ? known : rgba;
}

function toRgba(value: string): string | undefined {
  const nodes = parseNodes(value.trim());
  const data = nodes.length === 1 && color(nodes[0]);
  if (!data || typeof data.alpha !== "number") return undefined;
  // Browsers clip a colour that lies outside sRGB.
  const [red, green, blue] = serializeRGB(data, false).toString().match(/[\d.]+(e-\d+)?/g)!
    .map(Number);
  return hexColor([red, green, blue, 255 * (data.alpha || 0)]);
}
