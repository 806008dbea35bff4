import { ColourPanel } from "../colour/colour_panel.tsx";
import { moveFocus } from "../kit/mod.ts";
import { HistoryPanel } from "../panels/history.tsx";
import { LayersPanel } from "../panels/layers.tsx";
import { CodePanel, PreviewPanel } from "../resources/mod.ts";
import { SIDE_TABS, type SideTab, sideTab } from "../state/layout.ts";
import type { OpenDocument } from "../state/workspace.ts";

export function SideBar({ document }: { document: OpenDocument }) {
  const shown = sideTab.value;
  return (
    <aside class="side-bar">
      <ColourPanel />
      <div
        class="side-tabs"
        role="tablist"
        aria-label="Panels"
        data-returns-focus
        onKeyDown={(event) => moveFocus(event, "button")?.click()}
      >
        {(Object.keys(SIDE_TABS) as SideTab[]).map((tab) => (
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
        {shown === "layers" && <LayersPanel document={document} />}
        {shown === "history" && <HistoryPanel document={document} />}
        {shown === "preview" && <PreviewPanel />}
        {shown === "code" && <CodePanel />}
      </div>
    </aside>
  );
}
