// The code in a file of its own, and the lines by which a module imports it.
import { bannerText } from "../../output/banner.ts";
import { checksumFooter } from "../../output/checksum_footer.ts";
import { MODULE_FORMAT, type ModuleSettings, type RuntimeImport } from "../target.ts";
import { EXTENSIONS } from "./extensions.ts";
import type { Form } from "./forms.ts";
import { importsOf, joinParts } from "./join.ts";

/** What a module calls the file. */
export const RUNTIME = "_runtime";

/** A module fits a runtime that has its ID: the format, and the flags that leave code out. */
export function runtimeId({ slim, framework, pillow = true }: ModuleSettings): string {
  return `format ${MODULE_FORMAT}${slim ? ` --slim ${framework}` : ""}${
    pillow ? "" : " --no-pillow"
  }`;
}

/** The text of the file. It has the code for every kind of image, so no image changes it. */
export function runtimeText(form: Form, settings: ModuleSettings): string {
  const parts = [...form.parts, ...EXTENSIONS];
  const text = bannerText({ sign: "#", holds: "runtime", format: MODULE_FORMAT }) +
    '"""The code of generated modules of images. Import one of those, and not this file."""\n\n' +
    `${importsOf(parts)}\nRUNTIME_ID = "${runtimeId(settings)}"\n${form.code}${
      joinParts(EXTENSIONS)
    }`;
  return `${text}\n${checksumFooter("#", text)}`;
}

/**
 * The lines that import it and check that it fits.
 *
 * Whether the module is part of a package shows only when it is imported, so it has both forms of
 * import. mypy stops at a relative import outside a package, so type checkers see just one.
 */
export function runtimeImport(
  { levelsUp, relative, absolute, isInPackage }: RuntimeImport,
  settings: ModuleSettings,
): string {
  const isDeepEnough = `__spec__ and __spec__.parent${
    levelsUp ? `.count(".") >= ${levelsUp}` : ""
  }`;
  const [folders, name] = [relative.slice(0, -1).join("."), relative.at(-1)];
  return `if ${
    isInPackage ? "TYPE_CHECKING or" : "not TYPE_CHECKING and"
  } ${isDeepEnough}:  # type: ignore
    from ${".".repeat(levelsUp + 1)}${folders} import ${name} as ${RUNTIME}
else:
    import ${absolute.join(".")} as ${RUNTIME}  # type: ignore
if getattr(${RUNTIME}, "RUNTIME_ID", "") != "${runtimeId(settings)}":
    raise ImportError(f"{__name__} does not fit {${RUNTIME}.__name__}. Build both again.")
`;
}
