import { toHex } from "../../editor/colour.ts";
import { contains, pixelAt, wholeOf } from "../../editor/geometry.ts";
import { visibleColour } from "../../editor/tools/inspect.ts";
import { actualSize, fit, grid, nextBackground, zoomIn, zoomOut } from "../commands/view.ts";
import { svgSize } from "../files/commands.ts";
import { Crosshair, Image, Ruler, Spline, SquareDashed } from "../kit/icons.ts";
import { CommandButton, formatKeys, Icon, runCommand } from "../kit/mod.ts";
import { cursor, held } from "../state/pointer.ts";
import { tool } from "../state/tools.ts";
import { viewport } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";

function Readouts({ document }: { document: OpenDocument }) {
  const state = document.state.value;
  const { project, selection } = state;
  const pixel = cursor.value && pixelAt(cursor.value);
  const colour = pixel && contains(wholeOf(project), pixel) && visibleColour(state, pixel);
  const measure = held.value?.gesture.readout;
  return (
    <>
      <span class="readout" aria-label="Image size">
        <Icon icon={Image} size={13} />
        {project.width} × {project.height}
      </span>
      {document.svg && (
        <button
          type="button"
          class="readout vector"
          data-tip={svgSize.label}
          onClick={() => runCommand(svgSize)}
        >
          <Icon icon={Spline} size={13} />Vector: choose a size
        </button>
      )}
      <span class="readout position" aria-label="Position">
        <Icon icon={Crosshair} size={13} />
        {pixel ? `${pixel.x}, ${pixel.y}` : "–"}
      </span>
      <span class="readout colour" aria-label="Colour under the pointer">
        <span class="swatch" style={{ "--colour": colour ? toHex(colour) : "transparent" }} />
        {!colour ? "–" : colour[3] === 0 ? "none" : toHex(colour)}
      </span>
      {(measure || selection) && (
        <span class="readout" aria-label={measure ? "Measure" : "Selection size"}>
          <Icon icon={measure ? Ruler : SquareDashed} size={13} />
          {measure ?? `${selection!.width} × ${selection!.height}`}
        </span>
      )}
    </>
  );
}

export function StatusBar({ document }: { document: OpenDocument }) {
  return (
    <footer class="status-bar" data-returns-focus>
      <Readouts document={document} />
      <span class="hint ellipsis">{tool.value.hint.replace("Ctrl", formatKeys("Mod"))}</span>
      <div class="zoom">
        <CommandButton command={nextBackground} size={14} />
        <CommandButton command={grid} size={14} />
        <CommandButton command={fit} size={14} />
        <CommandButton command={zoomOut} size={14} />
        <button
          type="button"
          class="icon-button level"
          data-tip={actualSize.label}
          data-keys={formatKeys(actualSize.keys![0])}
          onClick={() => runCommand(actualSize)}
        >
          {Math.round(viewport.value.zoom * 100)}%
        </button>
        <CommandButton command={zoomIn} size={14} />
      </div>
    </footer>
  );
}
