import { hasTransparency } from "../../../lib/image.ts";
import { formatBytes } from "../../../lib/base/wording.ts";
import { flattenFrame } from "../../editor/project.ts";
import { Dialog, showDialog } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

export function showImageInfo({ project, editor, name, origin }: OpenDocument) {
  const { width, height, layers, frames, profile } = project;
  const seconds = frames.reduce((sum, { delay }) => sum + delay, 0) / 1000;
  const isClear = frames.some((_, index) => hasTransparency(flattenFrame(project, index)));
  const facts = {
    File: origin.value?.path ?? "Not saved yet",
    Size: `${width} × ${height} pixels`,
    Layers: layers.length,
    Frames: frames.length > 1 ? `${frames.length}, lasting ${seconds} s` : 1,
    Transparency: isClear ? "Yes" : "No",
    "Colour profile": profile ? `Embedded, ${formatBytes(profile.length)}` : "sRGB",
    "Pixels in memory": formatBytes(width * height * 4 * layers.length * frames.length),
    "History in memory": formatBytes(editor.history.bytes),
  };
  return showDialog((close) => (
    <Dialog title={name.value} width={420} onClose={close}>
      <dl class="facts">
        {Object.entries(facts).map(([term, fact]) => [
          <dt key={term}>{term}</dt>,
          <dd key={`${term} value`}>{fact}</dd>,
        ])}
      </dl>
    </Dialog>
  ));
}
