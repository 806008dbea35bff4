import { checksumFooter } from "../../output/checksum_footer.ts";
import { moduleBanner, type ModuleSettings } from "../target.ts";
import { ORIGINAL_TABLES } from "./forms.ts";
import { namesType, stubIconTypes } from "./icon_types.ts";
import hints from "./parts/hints.py" with { type: "text" };
import images from "./parts/images.py" with { type: "text" };
import { PythonSource } from "./source.ts";

const TYPES = /(?<=^if TYPE_CHECKING:\n)[^]*?(?=^else:)/gm;
const OVERLOAD = /^ {8}@overload\n[^]*?: \.\.\.\n/gm;
/** A public method, up to the end of its docstring. */
const METHOD = /^ {4}def [a-z][^]*?:\n {8}"+\n/gm;

/** The `.pyi` of a module: these of the methods of `Images` as functions, without their bodies. */
export function stubOf(
  functions: readonly string[],
  names: readonly string[],
  { framework, slim }: ModuleSettings,
): string {
  const source = new PythonSource(images);
  const declarations = source.find(METHOD).flatMap((method) => {
    const [name] = new PythonSource(method).find(/(?<=def )\w+/g);
    if (!functions.includes(name)) return [];
    if (name !== "get_icon") return [asFunction(method)];
    // A stub has no implementation, so the last overload gets the docstring.
    const docstring = dedented(new PythonSource(method).find(/^ {8}"+\n/gm)[0]);
    const overloads = source.find(OVERLOAD).map(asFunction).join("");
    return [`${overloads.slice(0, -" ...\n".length)}\n${docstring.replace(/^(?=.)/gm, "    ")}`];
  });
  const stub = [
    "# mypy: no-warn-unused-ignores\nimport io\nimport os",
    "from typing import Any, Literal, Optional, Protocol, Sequence, Tuple, TypeVar, Union, overload",
    dedented(new PythonSource(hints).find(TYPES)[0]),
    `_ImageName = ${namesType(names)}\n_NameT = Union[_ImageName, _Name]`,
    ...stubIconTypes(framework),
    ...slim ? [] : ORIGINAL_TABLES.map((name) => `${name}: dict[str, dict[str, str]]`),
    "",
    ...declarations,
  ].join("\n");
  return `${moduleBanner("#")}${stub}\n${checksumFooter("#", stub)}`;
}

function asFunction(method: string): string {
  return dedented(new PythonSource(method).replace(/(?<=\(\s*)self(?:,\s*)?/g, () => ""));
}

/** Some lines without the indentation of the first that is not empty. */
function dedented(lines: string): string {
  const indent = /^ +/m.exec(lines)![0];
  return lines.split("\n").map((line) => line.slice(indent.length)).join("\n");
}
