// The types that differ from module to module: its names, and what `get_icon` gives.
//
// Freezers follow every import, even one under TYPE_CHECKING, and PyInstaller stops at a second Qt
// binding. So a module names only the types of toolkits that its program uses; a stub names all.
import { quote } from "../quote.ts";
import { type Framework, FRAMEWORKS, type ModuleSettings } from "../target.ts";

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

/** The packages of the toolkits. */
export const TOOLKIT_PACKAGES: readonly string[] = ICON_CLASSES.map(([name]) => name);

/** The frameworks that some of those packages are. */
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

/** The type variable of parts/generic.py for each framework's icon. */
const TYPE_NAMES: Record<Framework, string> = {
  tkinter: "_TkT",
  customtkinter: "_CtkT",
  qt: "_QtT",
  wx: "_WxT",
  pygame: "_PygameT",
  pil: "_PilT",
};

/** For a module: the imports of the icons' classes, and the type arguments of `Images` after the first. */
export function moduleIconTypes(
  { framework, code, pillow = true }: ModuleSettings,
): { imports: string[]; types: string[] } {
  const classes = ICON_CLASSES.filter(([name, of]) =>
    code ? code.imports.includes(name) && (pillow || of !== "pil") : of === framework && of !== "qt"
  ).filter(([, of], i, all) => all.findIndex(([, other]) => other === of) === i);
  const typeOf = (each: Framework): string =>
    classes.some(([, of]) => of === each) ? `_${each}_icon` : "Any";
  return {
    imports: classes.map(([, of, module, name]) => importLine(module, name, typeOf(of))),
    types: [framework, ...FRAMEWORKS].map(typeOf),
  };
}

/** For a stub: lines that define the type variables. Its `QIcon` is one of every binding that is installed. */
export function stubIconTypes(framework: Framework): string[] {
  const imports = ICON_CLASSES.filter(([name]) => name !== "ttkbootstrap").map((
    [binding, of, module, name],
  ) => importLine(module, name, of === "qt" ? `_${binding}` : TYPE_NAMES[of]));
  const bindings = ICON_CLASSES.filter(([, of]) => of === "qt").map(([name]) => `_${name}`);
  return [
    ...imports,
    `class QIcon(${bindings.join(", ")}): ...  # type: ignore`,
    `${TYPE_NAMES.qt} = QIcon`,
    `_IconT = ${TYPE_NAMES[framework]}`,
  ];
}

/** The type whose values are these names, from which editors complete them. */
export function namesType(names: readonly string[]): string {
  return `Literal[\n${
    (names.length > 0 ? names : [""]).map((name) => `    ${quote(name)},\n`).join("")
  }]`;
}

function importLine(module: string, name: string, alias: string): string {
  return `from ${module} import ${name} as ${alias}  # type: ignore`;
}
