// The names of qtawesome's icons that are left in a program.
import type { Problem } from "../base/errors.ts";
import type { OptionStyle } from "../base/option_text.ts";
import type { Catalogue } from "../icons/catalogue.ts";
import { fromQtawesome, isQtawesomeName } from "../icons/qtawesome.ts";
import { whyMissing } from "../icons/stock.ts";
import { PACKAGE } from "./code/imports.ts";
import type { Mention } from "./code/mentions.ts";
import { packagesImportedBy, pythonImports } from "./code/python_imports.ts";

/** With another prefix, a text that names no icon is more likely a file, such as `ph.json`. */
const PLAIN_PREFIX = /^(?:fa|ph|ri|ei)\./;

/** Collects such strings. A program may go on using qtawesome in the files that do not import our module. */
export class QtawesomeNames {
  readonly #module: string;
  readonly #found: { mention: Mention; importsOurs: boolean }[] = [];
  #isImported = false;

  constructor(module: string) {
    this.#module = module;
  }

  /** Takes a file's text, and its mentions that found no image. */
  read(source: string, missing: readonly Mention[]): void {
    this.#isImported ||= packagesImportedBy(source, ["qtawesome"]).length > 0;
    const names = missing.filter(({ text, role, isIngredient }) =>
      role === "other" && !isIngredient && isQtawesomeName(text)
    );
    const importsOurs = names.length > 0 &&
      pythonImports(source).some(({ path }) =>
        path.split(".").some((name) => name === this.#module || name === PACKAGE)
      );
    for (const mention of names) this.#found.push({ mention, importsOurs });
  }

  /** Each with our name. */
  async warnings(catalogue: Catalogue, style?: OptionStyle): Promise<Problem[]> {
    const warnings: Problem[] = [];
    for (const { mention: { text, place }, importsOurs } of this.#found) {
      if (this.#isImported && !importsOurs) continue;
      if (
        PLAIN_PREFIX.test(text) && !await catalogue.has((await fromQtawesome(text, catalogue))!)
      ) continue;
      warnings.push({ path: place(), message: await whyMissing(text, catalogue, style) });
    }
    return warnings;
  }
}
