// What `get_icon` gives, as overloads for type checkers.
//
// Freezers follow every import, even one under TYPE_CHECKING, and PyInstaller stops at a second Qt
// binding. So a module names only the types of toolkits that its program uses; a stub names all.
import { type Framework, FRAMEWORKS } from "../target.ts";

/** A Python package, the framework that it is, and where its icon's class is. */
const ICON_CLASSES: [string, Framework, string, string][] = [
  ["tkinter", "tkinter", "tkinter", "PhotoImage"],
  ["ttkbootstrap", "tkinter", "tkinter", "PhotoImage"],
  ["customtkinter", "customtkinter", "customtkinter", "CTkImage"],
  ["PySide6", "qt", "PySide6.QtGui", "QIcon"],
  ["PyQt6", "qt", "PyQt6.QtGui", "QIcon"],
  ["PyQt5", "qt", "PyQt5.QtGui", "QIcon"],
  ["PySide2", "qt", "PySide2.QtGui", "QIcon"],
  ["qtpy", "qt", "qtpy.QtGui", "QIcon"],
  ["wx", "wx", "wx", "BitmapBundle"],
  ["pygame", "pygame", "pygame", "Surface"],
  ["PIL", "pil", "PIL.Image", "Image"],
];

const IMPORT = /(?:from|import)(?<=^[ \t]{0,80}(from|import))[ \t]+([^\n#;]*)/gm;

/** The packages of toolkits that some Python code imports. */
export function toolkitsImportedBy(source: string): string[] {
  const packages = new Set(
    [...source.matchAll(IMPORT)].flatMap(([, word, list]) =>
      list.split(",", word === "from" ? 1 : undefined).map((each) => /\w*/.exec(each.trim())![0])
    ),
  );
  return ICON_CLASSES.map(([name]) => name).filter((name) => packages.has(name));
}

/** The frameworks that those packages are. */
export function frameworksOf(toolkits: readonly string[]): Framework[] {
  return ICON_CLASSES.flatMap(([name, framework]) => toolkits.includes(name) ? [framework] : []);
}

/** Of a program with these packages, the one that has its windows. Many use Tk for a dialog alone. */
export function mainFramework(toolkits: readonly string[]): Framework | undefined {
  const used = frameworksOf(toolkits);
  return (["qt", "wx", "customtkinter", "pygame", "tkinter"] as const).find((each) =>
    used.includes(each)
  );
}

/**
 * The overloads for a module.
 *
 * @param toolkits The packages that its program imports, if that is known.
 */
export function moduleOverloads(framework: Framework, toolkits?: readonly string[]): string {
  const classes = ICON_CLASSES.filter(([name, of]) =>
    toolkits ? toolkits.includes(name) : of === framework && of !== "qt"
  ).filter(([, of], i, all) => all.findIndex(([, other]) => other === of) === i);
  if (classes.length === 0) return "";
  const imports = classes.map(([, of, module, name]) => importLine(module, name, typeName(of)));
  // mypy joins the overloads to the function only from a block that has nothing else.
  return [imports, overloads(framework, classes.map(([, of]) => of))]
    .map((lines) => `if TYPE_CHECKING:\n${lines.map((line) => `    ${line}\n`).join("")}`).join("");
}

/** The same for a stub, but for the last one. Its `QIcon` is one of every binding that is installed. */
export function stubOverloads(framework: Framework): string {
  const imports = ICON_CLASSES.filter(([name]) => name !== "ttkbootstrap").map((
    [binding, of, module, name],
  ) => importLine(module, name, of === "qt" ? `_${binding}` : typeName(of)));
  const bindings = ICON_CLASSES.filter(([, of]) => of === "qt").map(([name]) => `_${name}`);
  return [
    ...imports,
    `class QIcon(${bindings.join(", ")}): ...  # type: ignore`,
    `${typeName("qt")} = QIcon`,
    ...overloads(framework, FRAMEWORKS).slice(0, -1),
    "",
  ].join("\n");
}

function typeName(framework: Framework): string {
  return `_${framework}_icon`;
}

function importLine(module: string, name: string, alias: string): string {
  return `from ${module} import ${name} as ${alias}  # type: ignore`;
}

/** One for each of these frameworks, and one for any other. */
function overloads(usual: Framework, typed: readonly Framework[]): string[] {
  const overload = (framework: string, type: string): string[] => [
    "@overload",
    "def get_icon(name: _Name, size: _Side = ..., color: _IconColor = ..., *, " +
    `theme: str | None = ..., framework: ${framework}, master: Any = ..., ` +
    `on: _Name | None = ..., resample: str | None = ...) -> ${type}: ...  # type: ignore`,
  ];
  return [
    ...typed.flatMap((each) =>
      overload(`Literal["${each}"]${each === usual ? " = ..." : ""}`, typeName(each))
    ),
    ...overload(typed.includes(usual) ? "str" : "str = ...", "Any"),
  ];
}
