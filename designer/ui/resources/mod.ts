// From a drawing to an image in a running program: library, preview, dark twins and code.
import { addStyles } from "../kit/mod.ts";
import { startGenerating } from "./generate.ts";
import { startLibrary } from "./library.ts";
import mocks from "./mocks.css" with { type: "text" };
import panels from "./panels.css" with { type: "text" };

export { CodePanel } from "./code_panel.tsx";
export { RESOURCE_COMMANDS } from "./commands.ts";
export { LibraryPanel } from "./library_panel.tsx";
export { PreviewPanel } from "./preview_panel.tsx";

[panels, mocks].forEach(addStyles);
startLibrary();
startGenerating();
