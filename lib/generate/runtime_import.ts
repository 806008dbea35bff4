// How a module imports the file that has its code.
import { OptionError } from "../base/errors.ts";
import { absoluteSegments, commonLength, pathOf } from "../runtime/absolute_path.ts";
import { splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { PACKAGE_RUNTIME, type RuntimeImport } from "../targets/target.ts";

const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const KEYWORDS = ("False None True and as assert async await break class continue def del elif " +
  "else except finally for from global if import in is lambda nonlocal not or pass raise return " +
  "try while with yield").split(" ");

/** The import of a package's own runtime. */
export const OWN_RUNTIME: RuntimeImport = {
  levelsUp: 0,
  relative: [PACKAGE_RUNTIME],
  absolute: [PACKAGE_RUNTIME],
  isInPackage: true,
  isShared: false,
};

/**
 * The import of the file of `--runtime`.
 *
 * @throws {OptionError} If Python cannot import that file from the module.
 */
export function sharedRuntime(runtime: string, output: string, isPackage: boolean): RuntimeImport {
  if (!runtime.endsWith(".py")) throw new OptionError(`the runtime "${runtime}" must end in .py`);
  const folder = isPackage ? output : splitPath(output).folder;
  const [home, file] = [absoluteSegments(folder), absoluteSegments(runtime.slice(0, -3))];
  const module = absoluteSegments(isPackage ? output : output.slice(0, -3));
  if (module.join("/").toLowerCase() === file.join("/").toLowerCase()) {
    throw new OptionError(`the runtime "${runtime}" needs another name than the module`);
  }
  const common = commonLength(home, file.slice(0, -1));
  const [levelsUp, relative] = [home.length - common, file.slice(common)];
  /** Whether the folder so far down from the common one, on the way to the runtime, is a package. */
  const isPackageAt = (depth: number): boolean =>
    isPackage && levelsUp + depth === 0 ||
    statIfAny(pathOf([...file.slice(0, common + depth), "__init__.py"])) !== undefined;

  // A folder such as `src` holds packages, and is no part of their names.
  const firstPackage = relative.findIndex((_, depth) => isPackageAt(depth));
  const absolute = relative.slice(Math.max(0, firstPackage - 1));
  const wrong = relative.find((name) => !IDENTIFIER.test(name) || KEYWORDS.includes(name));
  if (wrong !== undefined || relative.at(-1) === "__init__") {
    const reason = `Python cannot import the name "${wrong ?? "__init__"}"`;
    throw new OptionError(`the runtime "${runtime}" needs another path, as ${reason}`);
  }
  return { levelsUp, relative, absolute, isInPackage: firstPackage === 0, isShared: true };
}
