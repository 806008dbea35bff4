import { linkWarning } from "./drawing.ts";
import { append, closest, copy, create, type Element, tooIntricate, walk } from "./tree.ts";

/** How many elements copies may add to a file. */
const MAX_COPIED = 300_000;
const MAX_USE_DEPTH = 40;
/** Elements whose content is drawn where something refers to it. */
const REFERRED = /^(clipPath|filter|marker|mask|pattern)$/;

/** An SVG on its way from what a browser reads to what the renderer reads. */
export class Document {
  readonly warnings = new Set<string>();
  /** Holds the elements that we add. It has no parent, so nothing is inherited through it. */
  readonly additions: Element = create("defs");
  readonly #ids = new Map<string, Element>();
  #copied = 0;

  constructor(readonly root: Element) {
    for (const element of walk(root)) {
      const id = element.attributes.get("id");
      if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, element);
    }
  }

  /** The element that `#id` or `url(#id)` names. Of several with one id, it is the first. */
  find(reference = ""): Element | undefined {
    const [, a, b] = /^\s*#(.*?)\s*$|^url\(#([^)]*)\)/s.exec(reference) ?? [];
    const id = a ?? b;
    return id === undefined ? undefined : this.#ids.get(id) ?? this.#ids.get(unescapeUrl(id));
  }

  /** An id for the element that needs no escaping and that no other has. */
  idOf(element: Element): string {
    const own = element.attributes.get("id") ?? "";
    if (this.#ids.get(own) === element && /^[\w.:-]+$/.test(own)) return own;
    let id = `id${this.#ids.size}`;
    while (this.#ids.has(id)) id += "_";
    this.#ids.set(id, element);
    element.attributes.set("id", id);
    return id;
  }

  /** Adds a definition, and gives the `url()` of it. */
  define(element: Element): string {
    append(this.additions, element);
    return `url(#${this.idOf(element)})`;
  }

  copy(element: Element): Element {
    this.#copied += walk(element).length;
    if (this.#copied > MAX_COPIED) throw tooIntricate();
    return copy(element);
  }

  /** Gives each `<use>` a copy of its target as its only child, to be styled in that place. */
  copyUsed(): void {
    const uses = walk(this.root).filter(({ name }) => name === "use");
    for (const use of uses) use.children = [];
    const expand = (use: Element, open: Element[]): Element[] => {
      const target = this.find(use.attributes.get("href"));
      if (!target || open.includes(target) || closest(use, (each) => each === target)) return [];
      if (open.length > MAX_USE_DEPTH) throw tooIntricate();
      const instance = this.copy(target);
      for (const inner of walk(instance).filter(({ name }) => name === "use")) {
        for (const child of expand(inner, [...open, target])) append(inner, child);
      }
      return [instance];
    };
    // All copies are made from the file as it was.
    const instances = uses.map((use) => expand(use, []));
    uses.forEach((use, i) => instances[i].forEach((instance) => append(use, instance)));
  }

  /** Takes its id from each element that the id does not lead to. */
  dropRepeatedIds(): void {
    for (const element of [...walk(this.root), ...walk(this.additions)]) {
      const id = element.attributes.get("id");
      if (id !== undefined && this.#ids.get(id) !== element) element.attributes.delete("id");
    }
  }

  /** Warns that a link leads out of the file. */
  warnOfLink(address: string): void {
    this.warnings.add(linkWarning(address));
  }
}

/** The elements that can show in the picture: not hidden, and not merely there to be used. */
export function drawnElements(element: Element, found: Element[] = [], isShown = true): Element[] {
  const { name, attributes, parent } = element;
  if (REFERRED.test(name)) isShown = true;
  else if (name === "defs" || attributes.get("display") === "none") isShown = false;
  else if (name === "symbol" && parent?.name !== "use") isShown = false;
  if (isShown) found.push(element);
  for (const child of element.children) {
    if (typeof child !== "string") drawnElements(child, found, isShown);
  }
  return found;
}

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
