import { CodePanel } from "../folder/code_panel.tsx";
import { PreviewPanel } from "../folder/preview_panel.tsx";
import { moveFocus, Panel } from "../kit/mod.ts";
import { ColourPanel } from "../panels/colour.tsx";
import { HistoryPanel } from "../panels/history.tsx";
import { LayerButtons, LayersPanel } from "../panels/layers.tsx";
import { layersPinned, shownTab, SIDE_TABS, type SideTab, sideTab } from "../state/layout.ts";
import type { OpenDocument } from "../state/workspace.ts";

export function SideBar({ document }: { document: OpenDocument }) {
  const shown = shownTab.value;
  const pinned = layersPinned.value;
  const tabs = (Object.keys(SIDE_TABS) as SideTab[]).filter((tab) => !pinned || tab !== "layers");
  return (
    <aside class="side-bar">
      <ColourPanel />
      {pinned && (
        <Panel title="Layers" class="pinned-layers" actions={<LayerButtons />}>
          <LayersPanel document={document} />
        </Panel>
      )}
      <div
        class="side-tabs"
        role="tablist"
        aria-label="Panels"
        data-returns-focus
        onKeyDown={(event) => moveFocus(event, "button")?.click()}
      >
        {tabs.map((tab) => (
          <button
            key={tab}
            type="button"
            role="tab"
            aria-selected={tab === shown}
            tabIndex={tab === shown ? 0 : -1}
            onClick={() => sideTab.value = tab}
          >
            {SIDE_TABS[tab]}
          </button>
        ))}
      </div>
      <div class="side-panel" role="tabpanel" aria-label={SIDE_TABS[shown]}>
        {shown === "layers" && <LayersPanel document={document} footer={<LayerButtons />} />}
        {shown === "history" && <HistoryPanel document={document} />}
        {shown === "preview" && <PreviewPanel />}
        {shown === "code" && <CodePanel />}
      </div>
    </aside>
  );
}

/** With no image open, a folder still has its code and its module. */
export function CodeSideBar() {
  return (
    <aside class="side-bar">
      <Panel title="Code" class="side-panel">
        <CodePanel />
      </Panel>
    </aside>
  );
}
