import {
  type ComponentValue,
  isCommentNode,
  isFunctionNode,
  isSimpleBlockNode,
  isWhitespaceNode,
  parseListOfComponentValues,
} from "npm:@csstools/css-parser-algorithms@4.0.3";
import { tokenize } from "npm:@csstools/css-tokenizer@4.0.3";

export interface Declaration {
  name: string;
  value: string;
  important: boolean;
}

/** A style rule or an at-rule. One that ends in a semicolon has no body. */
export interface Rule {
  prelude: string;
  body?: (Rule | Declaration)[];
}

export function parseNodes(css: string): ComponentValue[] {
  return parseListOfComponentValues(tokenize({ css }), { onParseError() {} });
}

/** Reads a style sheet, or with `isBlock` the declarations and nested rules of a block. */
export function parseRules(css: string, isBlock = false): (Rule | Declaration)[] {
  return rulesOf(parseNodes(css), isBlock);
}

function rulesOf(nodes: ComponentValue[], isBlock: boolean): (Rule | Declaration)[] {
  const found: (Rule | Declaration)[] = [];
  let text = "";
  const endStatement = () => {
    const [, name, value] = /^([-\w\P{ASCII}]+)\s*:(.*)$/su.exec(text) ?? [];
    if (text.startsWith("@")) found.push({ prelude: text.trim() });
    else if (name && isBlock) {
      const bare = value.replace(/!\s*important\s*$/i, "");
      found.push({
        name: name.startsWith("--") ? name : name.toLowerCase(),
        value: bare.trim(),
        important: bare !== value,
      });
    }
    text = "";
  };
  for (const node of nodes) {
    if (isSimpleBlockNode(node) && node.startToken[1] === "{" && !/^--.*:/s.test(text)) {
      found.push({ prelude: text.trim(), body: rulesOf(node.value, true) });
      text = "";
      continue;
    }
    const piece = print(node);
    if (piece === ";" && (isBlock || text.startsWith("@"))) endStatement();
    else if (text || !/^(\s*|<!--|-->)$/.test(piece)) text += piece;
  }
  endStatement();
  return found;
}

/** The text of a node, without comments. */
function print(node: ComponentValue): string {
  if (isCommentNode(node)) return "";
  if (isFunctionNode(node)) return `${node.name[1]}${node.value.map(print).join("")})`;
  if (!isSimpleBlockNode(node)) return node.toString();
  // The end of the text closes what is open.
  const opening = node.startToken[1];
  return opening + node.value.map(print).join("") + ")]}"["([{".indexOf(opening)];
}

/** The words, functions and punctuation marks of a value. */
export function words(value: string): string[] {
  return parseNodes(value).filter((node) => !isWhitespaceNode(node)).map(print).filter(Boolean);
}

/** Splits a value at the commas that lie outside brackets. */
export function commaList(value: string): string[] {
  const items = [""];
  for (const piece of parseNodes(value).map(print)) {
    if (piece === ",") items.push("");
    else items[items.length - 1] += piece;
  }
  return items.map((item) => item.trim());
}

/** The name, in lower case, and the text between the brackets of one word that is a function. */
export function asFunction(word: string): [name: string, inner: string] {
  const [, name = "", inner = ""] = /^([\w-]+)\((.*)\)$/s.exec(word) ?? [];
  return [name.toLowerCase(), inner.trim()];
}

/** Replaces each call of a function, outermost first. Undefined if a replacement is. */
export function replaceCalls(
  value: string,
  name: string,
  replace: (items: string[]) => string | undefined,
): string | undefined {
  if (!value.toLowerCase().includes(`${name}(`)) return value;
  let result = "";
  for (const node of parseNodes(value)) {
    let piece: string | undefined = print(node);
    if (isFunctionNode(node) || isSimpleBlockNode(node)) {
      const inner = node.value.map(print).join("");
      const opening = isFunctionNode(node) ? node.name[1] : node.startToken[1];
      if (opening.toLowerCase() === `${name}(`) piece = replace(commaList(inner));
      else {
        const replaced = replaceCalls(inner, name, replace);
        piece = replaced === undefined ? undefined : opening + replaced + piece.at(-1);
      }
    }
    if (piece === undefined) return undefined;
    result += piece;
  }
  return result;
}

export function unquote(text: string): string {
  return text.replace(/^(["'])(.*)\1$/s, "$2").replace(/\\([^\da-f])/gi, "$1");
}
