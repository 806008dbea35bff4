import { OptionError } from "../base/errors.ts";
import { checkParams, type EffectStep, findEffect } from "./effects.ts";

/** Reads and checks `name`, `name:key=value,...` or, for the first parameter, `name:value`. */
export function parseEffect(text: string): EffectStep {
  const [, word, list = ""] = /^([^:=]*)(?:[:=](.*))?$/s.exec(text)!;
  const effect = findEffect(normalized(word));
  const params = new Map<string, string>();
  // Only a comma before a key separates, so that a colour may be written as `255,128,0`.
  const items = list.split(/,(?=[^,=]*=)/).filter((item) => item.trim() !== "");
  for (const item of items) {
    const equals = item.indexOf("=");
    const key = equals < 0
      ? Object.keys(effect.parameters)[0] ?? item
      : normalized(item.slice(0, equals));
    if (params.has(key)) throw new OptionError(`${effect.name}: ${key} is given twice`);
    params.set(key, item.slice(equals + 1));
  }
  return { name: effect.name, params: checkParams(effect, Object.fromEntries(params)) };
}

function normalized(word: string): string {
  return word.trim().toLowerCase().replace(/[_ ]/g, "-")
    .replace("colour", "color").replace("grey", "gray");
}
