import { effect, render, showError } from "./kit/mod.ts";
import { startFiles } from "./files/mod.ts";
import { App } from "./shell/app.tsx";
import { startShortcuts } from "./shell/shortcuts.ts";
import { activeDocument } from "./state/workspace.ts";

const PRODUCT = "GUI Image Studio";

effect(() => {
  const open = activeDocument.value;
  document.title = open
    ? `${open.dirty.value ? "• " : ""}${open.name.value} - ${PRODUCT}`
    : PRODUCT;
});
startShortcuts();
render(<App />, document.body);
startFiles().catch(showError);
