import { sealText } from "../../output/seal.ts";
import { type Framework, moduleBanner } from "../target.ts";
import { stubOverloads } from "./icon_types.ts";

const FUNCTION = /^def [a-z][^]*?:\n {4}"""[^]*?"""\n/gm;
const TABLE = /^ {4}(embedded_images: .*\n)/gim;

/**
 * The `.pyi` of a module: its functions without their bodies, and its tables.
 *
 * @param hints The part with the types, filled in.
 */
export function stubOf(parts: readonly string[], hints: string, framework: Framework): string {
  const code = parts.join("");
  const types = /^if TYPE_CHECKING:\n([^]*?)^else:/m.exec(hints)![1].replace(/^ {4}/gm, "");
  const stub = [
    "# mypy: no-warn-unused-ignores\nimport io\nimport os\nfrom typing import Any, Literal, Optional, Protocol, Sequence, Tuple, TypeVar, Union, overload\n",
    types,
    ...[...code.matchAll(TABLE)].map(([, table]) => table),
    ...code.match(FUNCTION)!.map((text) =>
      text.startsWith("def get_icon(")
        ? stubOverloads(framework) + text.replace("= _FRAMEWORK", "")
        : text.replace("= _FRAMEWORK", "= ...")
    ),
  ].join("\n");
  return `${moduleBanner("#")}${stub}\n${sealText("#", stub)}`;
}
