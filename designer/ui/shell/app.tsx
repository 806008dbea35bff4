import { Stage } from "../canvas/stage.tsx";
import { redo, undo } from "../commands/history.ts";
import { folderPanel, sideBar } from "../commands/view.ts";
import { FolderPanel } from "../folder/folder_panel.tsx";
import { CommandButton, Dialogs, Toasts } from "../kit/mod.ts";
import { SizesPanel } from "../panels/sizes.tsx";
import { Timeline } from "../panels/timeline.tsx";
import { imageFolder } from "../state/folder.ts";
import { folderShown, sideBarShown } from "../state/layout.ts";
import { activeDocument, type OpenDocument } from "../state/workspace.ts";
import { OptionsBar } from "../tools/options_bar.tsx";
import { ToolBar } from "../tools/tool_bar.tsx";
import { EmptyState } from "./empty_state.tsx";
import { Logo } from "./logo.tsx";
import { MenuBar } from "./menu_bar.tsx";
import { CodeSideBar, SideBar } from "./side_bar.tsx";
import { StatusBar } from "./status_bar.tsx";
import { Tabs } from "./tabs.tsx";
import { Tooltip } from "./tooltip.tsx";

/** An icon has its sizes where other images have their frames. */
function Strips({ document }: { document: OpenDocument }) {
  const { otherSizes, frames } = document.state.value.project;
  return (
    <>
      {otherSizes && <SizesPanel document={document} />}
      {(!otherSizes || frames.length > 1) && <Timeline document={document} />}
    </>
  );
}

export function App() {
  const document = activeDocument.value;
  return (
    <div class="app">
      <header class="top-bar">
        <Logo size={18} />
        <MenuBar />
        <div class="top-actions" data-returns-focus>
          <CommandButton command={undo} />
          <CommandButton command={redo} />
          <CommandButton command={folderPanel} />
          <CommandButton command={sideBar} />
        </div>
      </header>
      {document && <OptionsBar />}
      <div class="workspace">
        {folderShown.value && (
          <div class="folder-column">
            <FolderPanel />
          </div>
        )}
        {document
          ? (
            <>
              <ToolBar />
              <main class="editing">
                <Tabs />
                <Stage document={document} />
                <Strips document={document} />
              </main>
              {sideBarShown.value && <SideBar document={document} />}
            </>
          )
          : (
            <>
              <EmptyState />
              {imageFolder.value && sideBarShown.value && <CodeSideBar />}
            </>
          )}
      </div>
      {document && <StatusBar document={document} />}
      <Dialogs />
      <Toasts />
      <Tooltip />
    </div>
  );
}
