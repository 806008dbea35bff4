import type { Document } from "../document.ts";
import { OWN_FONT } from "../drawing.ts";
import { schemeOf } from "../scheme.ts";
import { type Element, textOf, tooIntricate, walk } from "../tree.ts";
import { holds, matchesMedia, type Medium } from "./conditions.ts";
import { pageOf } from "./numbers.ts";
import { isSupported } from "./properties.ts";
import { compileSelectors, type Matcher } from "./selectors.ts";
import {
  asFunction,
  commaList,
  type Declaration,
  parseRules,
  type Rule,
  unquote,
  words,
} from "./syntax.ts";

interface StyleRule extends Matcher {
  declarations: Declaration[];
  layer: Layer;
  order: number;
}

interface Layer {
  inner: Map<string | symbol, Layer>;
  /** Rules in a layer of higher rank win. */
  rank: number;
}

const MAX_SELECTOR_LENGTH = 100_000;

/** The `<style>` elements of a document. */
export class Sheets {
  /** The initial values that `@property` gives variables. */
  readonly variables = new Map<string, string>();
  readonly #document: Document;
  readonly #medium: Medium;
  readonly #rules = new Map<string, StyleRule[]>();
  /** By an animation's name, the declarations of its last frame. */
  readonly #endings = new Map<string, Declaration[]>();
  #count = 0;

  constructor(document: Document, styles: Element[]) {
    this.#document = document;
    this.#medium = { ...pageOf(document.root), scheme: schemeOf(document.root) };
    const top: Layer = { inner: new Map(), rank: 0 };
    for (const style of styles) {
      const isCss = /^(text\/css)?$/i.test(style.attributes.get("type")?.trim() ?? "");
      if (isCss && matchesMedia(style.attributes.get("media") ?? "", this.#medium)) {
        this.#add(parseRules(textOf(style)), top);
      }
    }
    let rank = 0;
    const number = (layer: Layer) => {
      layer.inner.forEach(number);
      layer.rank = rank++;
    };
    number(top);
  }

  /** The declarations that apply to an element, ordinary and important, each the weakest first. */
  match(element: Element): [Declaration[], Declaration[]] {
    const classes = element.attributes.get("class")?.split(/\s+/) ?? [];
    const keys = ["", `#${element.attributes.get("id")}`, ...classes.map((name) => `.${name}`)];
    const rules = keys.flatMap((key) => this.#rules.get(key) ?? [])
      .filter(({ matches }) => matches(element));
    const sorted = (important: boolean) =>
      rules.sort((a, b) =>
        (a.layer.rank - b.layer.rank) * (important ? -1 : 1) || a.specificity - b.specificity ||
        a.order - b.order
      ).flatMap(({ declarations }) => declarations.filter((each) => each.important === important));
    return [sorted(false), sorted(true)];
  }

  /** What the animations that these declarations start leave behind when they end. */
  endOfAnimations(declarations: readonly Declaration[]): Declaration[] {
    if (this.#endings.size === 0) return [];
    const values = new Map(
      declarations.map(({ name, value }) => [name.replace(/^-webkit-/, ""), value]),
    );
    const lists = [...values].filter(([name]) => name.startsWith("animation")).map(([, value]) =>
      commaList(value)
    );
    const count = Math.max(0, ...lists.map(({ length }) => length));
    return Array.from(
      { length: count },
      (_, i) => lists.flatMap((list) => words(list[i % list.length])),
    ).flatMap((parts) => {
      const has = (pattern: RegExp): boolean => parts.some((part) => pattern.test(part));
      const stays = has(/^(forwards|both)$/i) && !has(/^(infinite|paused)$|reverse$/i);
      return stays ? parts.flatMap((part) => this.#endings.get(unquote(part)) ?? []) : [];
    });
  }

  #add(items: (Rule | Declaration)[], layer: Layer, selectors?: string): void {
    let declarations: Declaration[] | undefined;
    for (const item of items) {
      if ("prelude" in item) {
        declarations = undefined;
        if (item.prelude.startsWith("@")) this.#addAtRule(item, layer, selectors);
        else this.#add(item.body!, layer, selectors ? nest(item.prelude, selectors) : item.prelude);
      } else if (selectors) (declarations ??= this.#newRule(selectors, layer)).push(item);
    }
  }

  #newRule(selectors: string, layer: Layer): Declaration[] {
    const rule = { declarations: [], layer, order: this.#count++ };
    for (const matcher of compileSelectors(selectors)) {
      const rules = this.#rules.get(matcher.key) ?? [];
      rules.push({ ...matcher, ...rule });
      this.#rules.set(matcher.key, rules);
    }
    return rule.declarations;
  }

  #addAtRule({ prelude, body = [] }: Rule, layer: Layer, selectors?: string): void {
    const [, keyword, rest] = /^@([\w-]*)\s*(.*)/s.exec(prelude)!;
    const valueOf = (name: string) =>
      body.findLast((each): each is Declaration => "name" in each && each.name === name)?.value;
    switch (keyword.toLowerCase()) {
      case "media":
        if (matchesMedia(rest, this.#medium)) this.#add(body, layer, selectors);
        break;
      case "supports":
        if (holds(rest, supports)) this.#add(body, layer, selectors);
        break;
      case "layer":
        for (const name of commaList(rest)) this.#add(body, innerLayer(layer, name), selectors);
        break;
      case "keyframes":
      case "-webkit-keyframes":
        this.#endings.set(
          unquote(rest),
          body.flatMap((frame) =>
            "prelude" in frame && /(^|,)\s*(to|100%)\s*(,|$)/i.test(frame.prelude)
              ? frame.body?.filter((each) => "name" in each) ?? []
              : []
          ),
        );
        break;
      case "property":
        if (valueOf("initial-value")) this.variables.set(rest, valueOf("initial-value")!);
        break;
      case "import": {
        const [address = ""] = words(rest);
        this.#document.warnOfLink(unquote(asFunction(address)[1] || address));
        break;
      }
      case "font-face":
        if (walk(this.#document.root).some(({ name }) => name === "text")) {
          this.#document.warnings.add(OWN_FONT);
        }
        break;
      case "scope":
      case "container":
        this.#document.warnings.add(`its @${keyword} rules are left out`);
    }
  }
}

function nest(inner: string, outer: string): string {
  const parts = commaList(inner).map((each) => each.includes("&") ? each : `& ${each}`).join()
    .split("&");
  if (parts.length * outer.length > MAX_SELECTOR_LENGTH) throw tooIntricate();
  return parts.join(`:is(${outer})`);
}

function innerLayer(outer: Layer, path: string): Layer {
  return path.split(".").reduce((layer, name) => {
    const key = name || Symbol();
    if (!layer.inner.has(key)) layer.inner.set(key, { inner: new Map(), rank: 0 });
    return layer.inner.get(key)!;
  }, outer);
}

function supports(term: string): boolean {
  const [name, inner] = asFunction(term);
  if (name) return name === "selector" && compileSelectors(inner).length > 0;
  const [declaration] = parseRules(term.slice(1, -1), true);
  return declaration !== undefined && "name" in declaration && isSupported(declaration);
}
