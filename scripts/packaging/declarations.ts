// `deno bundle --declaration` fails on the types of text imports, so TypeScript itself is asked.
import { mkdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { ROOT } from "./project.ts";

/** Writes `mod.d.ts` into `folder`, with the declarations that it leads to and no others. */
export function writeDeclarations(folder: string): void {
  const sources = new Set([join(ROOT, "mod.ts")]);
  const program = ts.createProgram([...sources], {
    declaration: true,
    emitDeclarationOnly: true,
    // `deno check` does that, and knows the `npm:` imports.
    noCheck: true,
    strict: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
    types: [],
  });

  for (const source of sources) {
    program.emit(program.getSourceFile(source), (_, text) => {
      const portable = text.replace(/((?:from |import\()")(\.[^"]+)\.ts"/g, (_, start, path) => {
        sources.add(resolve(dirname(source), `${path}.ts`));
        return `${start}${path}.js"`;
      });
      const output = join(folder, relative(ROOT, source).replace(/\.ts$/, ".d.ts"));
      mkdirSync(dirname(output), { recursive: true });
      Deno.writeTextFileSync(output, portable);
    });
  }
}
