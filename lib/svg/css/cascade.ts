import type { Document } from "../document.ts";
import { INK } from "../ink.ts";
import { childrenOf, type Element, inherited, tooIntricate, walk } from "../tree.ts";
import { FONT_SIZE, readLength } from "./numbers.ts";
import { PROPERTIES, type Property } from "./properties.ts";
import { SHORTHANDS } from "./shorthands.ts";
import { type Declaration, parseRules, replaceCalls } from "./syntax.ts";

/** A declared value, and the shorthand that it is still to be taken out of. */
interface Candidate {
  value: string;
  shorthand?: string;
}

type Variables = ReadonlyMap<string, string | undefined>;

const KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i;
const MAX_VALUE_LENGTH = 1_000_000;
const ORDER = new Map([...PROPERTIES.keys()].map((name, i) => [name, i]));
/** The elements whose size and place CSS can set. */
const SIZED = /^(rect|circle|ellipse|image|use)$/;
/** The attributes that hold one length on a shape, which may have units that only CSS knows. */
const GEOMETRY = /^(c?[xy]|r[xy]?|width|height)$/;
/** A length that the renderer cannot read. */
const CSS_LENGTH = /rem|ch|v[whm]|\(/i;

/**
 * Works out each element's style as a browser does, and writes it into the element's attributes.
 * What the element inherits is left to its ancestors. A transform that CSS sets gets the prefix
 * `css:`, as its syntax differs from the attribute's.
 */
export async function applyStyles(document: Document): Promise<void> {
  const styles = walk(document.root)
    .filter((each) => /(^|xhtml\})style$/.test(each.name) && !isCopy(each));
  const sheets = styles.length > 0
    ? new (await import("./sheets.ts")).Sheets(document, styles)
    : undefined;
  const parsed = new Map<string, Declaration[]>();
  const inline = (style = "") => {
    if (!parsed.has(style)) {
      parsed.set(style, parseRules(style, true).filter((each) => "name" in each));
    }
    return parsed.get(style)!;
  };

  // Selectors must see the attributes as the file has them, so all matching comes first.
  const declared = new Map(
    walk(document.root).map((element) => {
      const [ordinary, important] = sheets?.match(element) ?? [[], []];
      const own = inline(element.attributes.get("style"));
      const usual = [...ordinary, ...own.filter((each) => !each.important)];
      return [element, [
        ...usual,
        ...sheets?.endOfAnimations(usual) ?? [],
        ...important,
        ...own.filter((each) => each.important),
      ]];
    }),
  );
  const visit = (element: Element, outer: Variables) => {
    const variables = variablesOf(declared.get(element)!, outer);
    computeStyle(element, declared.get(element)!, variables);
    for (const child of childrenOf(element)) visit(child, variables);
  };
  visit(document.root, sheets?.variables ?? new Map());
}

function isCopy({ parent }: Element): boolean {
  return parent !== undefined && (parent.name === "use" || isCopy(parent));
}

function variablesOf(declarations: Declaration[], outer: Variables): Variables {
  const own = new Map(
    declarations.filter(({ name }) => name.startsWith("--")).map((each) => [each.name, each.value]),
  );
  if (own.size === 0) return outer;
  const variables = new Map(outer);
  const lookUp = (name: string): string | undefined => {
    const value = own.get(name);
    own.delete(name);
    if (value !== undefined && (!KEYWORD.test(value) || /^initial$/i.test(value))) {
      // A variable that leads back to itself finds nothing.
      variables.set(name, undefined);
      if (!KEYWORD.test(value)) variables.set(name, substitute(value, lookUp));
    }
    return variables.get(name);
  };
  for (const name of own.keys()) lookUp(name);
  return variables;
}

function substitute(
  value: string,
  lookUp: (name: string) => string | undefined,
): string | undefined {
  const result = replaceCalls(
    value,
    "var",
    ([name, ...fallback]) =>
      lookUp(name) ?? (fallback.length > 0 ? substitute(fallback.join(), lookUp) : undefined),
  );
  if (result && result !== value && result.length > MAX_VALUE_LENGTH) throw tooIntricate();
  return result?.trim();
}

function computeStyle(element: Element, declarations: Declaration[], variables: Variables): void {
  const { attributes } = element;
  const isSized = SIZED.test(element.name);
  const candidates = new Map<string, Candidate[]>();
  const add = (name: string, candidate: Candidate) => {
    if (!PROPERTIES.has(name) || !isSized && GEOMETRY.test(name)) return;
    candidates.set(name, [candidate, ...candidates.get(name) ?? []]);
  };
  for (const [name, value] of attributes) {
    const property = PROPERTIES.get(name);
    if (/^([xy][12]?|width|height)$/.test(name) && !isSized && CSS_LENGTH.test(value)) {
      const axis = /^(x|width)/.test(name) ? "width" : "height";
      attributes.set(name, String(readLength(value, element, axis) ?? value));
    }
    if (!property || property.hasOwnSyntax && !(isSized && GEOMETRY.test(name))) continue;
    attributes.delete(name);
    if (!property.isCssOnly) add(name, { value: value.replace(/\/\*.*?\*\//gs, "").trim() });
  }
  for (const { name, value } of declarations) {
    const longhands = name === "all" && KEYWORD.test(value)
      ? [...PROPERTIES.keys()]
      : SHORTHANDS.get(name)?.[0];
    if (!longhands) add(name, { value });
    else for (const longhand of longhands) add(longhand, { value, shorthand: name });
  }
  attributes.delete("style");
  attributes.delete("class");

  for (const name of [...candidates.keys()].sort((a, b) => ORDER.get(a)! - ORDER.get(b)!)) {
    const value = winner(name, candidates.get(name)!, element, variables);
    const isAutomatic = value === "auto" && GEOMETRY.test(name);
    if (value !== undefined && !isAutomatic) attributes.set(attributeFor(name), value);
  }
  setInk(element);
  // The renderer looks for `currentColor` where a paint is declared, not where it is used.
  for (const name of attributes.has("color") ? ["fill", "stroke"] : []) {
    if (inherited(element, name) === "currentColor") attributes.set(name, "currentColor");
  }
}

function attributeFor(property: string): string {
  return /^(transform|translate|rotate|scale)$/.test(property) ? `css:${property}` : property;
}

/** The value of the strongest valid candidate. Undefined leaves the property unset. */
function winner(
  name: string,
  candidates: Candidate[],
  element: Element,
  variables: Variables,
): string | undefined {
  const property = PROPERTIES.get(name)!;
  for (const { value: declared, shorthand } of candidates) {
    let value = substitute(declared, (variable) => variables.get(variable));
    if (value && shorthand && !KEYWORD.test(value)) {
      const [longhands, split] = SHORTHANDS.get(shorthand)!;
      const parts = split(value);
      value = parts && (parts[longhands.indexOf(name)] ?? "initial");
    }
    if (value?.toLowerCase() === "revert-layer") continue;
    if (value && KEYWORD.test(value)) return keywordValue(value, name, property, element);
    const result = value && property.read(value, element);
    if (value && result !== undefined) return result;
    // A value with a variable in it wins even if it turns out invalid.
    if (/var\(/i.test(declared)) return undefined;
  }
}

function keywordValue(
  keyword: string,
  name: string,
  { initial }: Property,
  { parent }: Element,
): string | undefined {
  if (/^inherit$/i.test(keyword)) {
    return initial ? undefined : parent?.attributes.get(attributeFor(name));
  }
  if (name === "transform") return "none";
  return /^initial$/i.test(keyword) ? initial : undefined;
}

/** The ink enters at the root, and is black in a mask, whose brightness it must not change. */
function setInk(element: Element): void {
  const { attributes, parent, name } = element;
  if (!parent && !attributes.has("font-size")) attributes.set("font-size", String(FONT_SIZE));
  if (parent && name !== "mask") return;
  for (const property of ["color", "fill", "stroke"]) {
    const value = inherited(element, property) ?? PROPERTIES.get(property)!.initial!;
    if (!parent) attributes.set(property, value);
    else if (value.includes(INK)) attributes.set(property, value.replaceAll(INK, "#000"));
  }
}
