import stage from "./canvas/stage.css" with { type: "text" };
import colour from "./colour/colour.css" with { type: "text" };
import dialogs from "./dialogs/dialogs.css" with { type: "text" };
import exportDialog from "./files/export/export.css" with { type: "text" };
import files from "./files/files.css" with { type: "text" };
import folder from "./folder/folder.css" with { type: "text" };
import mocks from "./folder/mocks.css" with { type: "text" };
import controls from "./kit/controls.css" with { type: "text" };
import menu from "./kit/menu.css" with { type: "text" };
import surfaces from "./kit/surfaces.css" with { type: "text" };
import theme from "./kit/theme.css" with { type: "text" };
import panels from "./panels/panels.css" with { type: "text" };
import emptyState from "./shell/empty_state.css" with { type: "text" };
import shell from "./shell/shell.css" with { type: "text" };
import tools from "./tools/tools.css" with { type: "text" };

/** Of two equal rules, the later one wins. */
const SHEETS = [
  theme,
  controls,
  surfaces,
  menu,
  stage,
  colour,
  dialogs,
  files,
  exportDialog,
  folder,
  mocks,
  panels,
  tools,
  shell,
  emptyState,
];

/** Adds the page's style sheets. Unlike a `<style>` element, this passes a strict CSP. */
export function addStyles(): void {
  document.adoptedStyleSheets = SHEETS.map((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return sheet;
  });
}
