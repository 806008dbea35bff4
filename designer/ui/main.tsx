// The page's entry, and the only file that starts anything by being loaded.
import { connect, launch } from "./connection/host.ts";
import { startFiles } from "./files/start.ts";
import { startFolder } from "./folder/folder.ts";
import { startGenerating } from "./folder/generate.ts";
import { effect, render, showError } from "./kit/mod.ts";
import { App } from "./shell/app.tsx";
import { startShortcuts } from "./shell/shortcuts.ts";
import { startLayout } from "./state/layout.ts";
import { startPlayback } from "./state/playback.ts";
import { startSettings } from "./state/settings.ts";
import { startTheme } from "./state/theme.ts";
import { followPixelRatio } from "./state/view.ts";
import { activeDocument } from "./state/workspace.ts";
import { addStyles } from "./styles.ts";

const PRODUCT = "GUI Image Studio";

const connected = connect();
// A theme from the command line is for this run only: a first value is not saved.
startSettings({ ...launch.settings, theme: launch.theme ?? launch.settings.theme });
addStyles();
startTheme();
startLayout();
followPixelRatio();
startPlayback();
startShortcuts();
effect(() => {
  const open = activeDocument.value;
  document.title = open
    ? `${open.dirty.value ? "• " : ""}${open.name.value} - ${PRODUCT}`
    : PRODUCT;
});
render(<App />, document.body);

connected.then(() => {
  startFolder();
  startGenerating();
  return startFiles();
}).catch(showError);
