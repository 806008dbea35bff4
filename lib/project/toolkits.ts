// Which toolkits a program uses.
import { TOOLKIT_PACKAGES } from "../targets/python/icon_types.ts";
import { TOOLKITS } from "../targets/python/toolkits.ts";
import { type Framework, FRAMEWORKS, type ToolkitsOfCode } from "../targets/target.ts";
import { packagesImportedBy } from "./code/python_imports.ts";

/** Collects what a program's files tell of its toolkits. */
export class ToolkitFinder {
  readonly #imports = new Set<string>();
  readonly #words = new Set<Framework>();

  read(source: string): void {
    const unseen = TOOLKIT_PACKAGES.filter((name) => !this.#imports.has(name));
    for (const name of packagesImportedBy(source, unseen)) this.#imports.add(name);
    for (const framework of FRAMEWORKS) {
      if (!this.#words.has(framework) && TOOLKITS[framework].word?.test(source)) {
        this.#words.add(framework);
      }
    }
  }

  found(): ToolkitsOfCode {
    return { imports: [...this.#imports], words: [...this.#words] };
  }
}
