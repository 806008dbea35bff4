import { scaleSize } from "../../../lib/effects/resize.ts";
import type { Bitmap } from "../../../lib/image.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import { baseName } from "../connection/paths.ts";
import { Picture, shownSize } from "../files/parts/picture.tsx";
import { ChevronRight, Minus, Redo2, Undo2, X } from "../kit/icons.ts";
import { Icon, SegmentedField } from "../kit/mod.ts";
import { isDark } from "../state/folder.ts";
import { previewScale } from "../state/forms.ts";
import { activeDocument, type OpenDocument } from "../state/workspace.ts";
import { ActionButton } from "./action_button.tsx";
import { useFilePicture, useLivePicture } from "./preview_pictures.ts";
import { twinPath } from "./twins.ts";

/** The most room that a mock button has, at 1x. */
const BUTTON_BOX = { width: 128, height: 64 };
const TOOL_BOX = { width: 32, height: 32 };
const SMALL_BOX = { width: 16, height: 16 };

export function PreviewPanel() {
  const document = activeDocument.value;
  if (document) return <Preview key={document.id} document={document} />;
  return (
    <div class="invitation">
      <p class="muted">Open an image to see it in a button, a toolbar, a menu and a title bar.</p>
    </div>
  );
}

function Preview({ document }: { document: OpenDocument }) {
  const dark = isDark(document);
  const path = document.origin.value?.path;
  const other = path && twinPath(path, !dark);
  const own = useLivePicture(document)!;
  const twin = useFilePicture(other, document.project);
  const stem = stemOf(document.name.value);
  const [, shared, density = 1] =
    /^(?:(?:dark|light)_)?(.*?)(?:[_-](?:dark|light))?(?:@([1-9])x)?$/is.exec(stem)!;
  const mock = { label: shared, density: Number(density) };
  const ofTwin = twin && { ...mock, picture: twin, file: baseName(other!) };
  const ofOwn = { ...mock, picture: own, file: document.name.value };
  const plain = scaleSize(own, 1 / mock.density);
  return (
    <div class="preview">
      <div class="panel-row">
        <SegmentedField
          label="Screen density"
          hideLabel
          choices={[{ value: 1, label: "1x" }, { value: 2, label: "2x" }]}
          value={previewScale.value}
          onChange={(now) => previewScale.value = now}
        />
        <span class="spacer" />

        {!dark && <ActionButton name="twin" text="Make dark twin" />}
      </div>
      <MockWindow ground="light" {...dark && ofTwin || ofOwn} />
      <MockWindow ground="dark" {...!dark && ofTwin || ofOwn} />
      {(plain.width > BUTTON_BOX.width || plain.height > BUTTON_BOX.height) && (
        <p class="muted">Shown smaller than it is, to fit.</p>
      )}
    </div>
  );
}

interface MockProps {
  ground: "light" | "dark";
  picture: Bitmap;
  file: string;
  label: string;
  /** 2 for an @2x image, which has twice the pixels for the same room. */
  density: number;
}

/** The button has the image at actual size. The other places shrink it, as toolkits do. */
function MockWindow({ ground, picture, file, label, density }: MockProps) {
  const within = (box: typeof SMALL_BOX) => (
    <Picture
      bitmap={picture}
      size={scaleSize(shownSize(scaleSize(picture, 1 / density), box), previewScale.value)}
    />
  );
  const glyph = 12 * previewScale.value;
  return (
    <figure
      class={`mock ${ground}`}
      style={{ fontSize: `${11 * previewScale.value}px` }}
      aria-label={`On ${ground}: ${file}`}
      data-tip={file}
    >
      <div class="mock-title">
        {within(SMALL_BOX)}
        <span class="ellipsis spacer">App</span>
        <Icon icon={Minus} size={glyph} />
        <Icon icon={X} size={glyph} />
      </div>
      <div class="mock-body">
        <div class="mock-tools">
          {within(TOOL_BOX)}
          <Icon icon={Undo2} size={glyph * 1.5} />
          <Icon icon={Redo2} size={glyph * 1.5} />
        </div>
        <div class="mock-button">
          {within(BUTTON_BOX)}
          <span>OK</span>
        </div>
        <div class="mock-menu">
          {within(SMALL_BOX)}
          <span class="ellipsis spacer">{label}</span>
          <Icon icon={ChevronRight} size={glyph} />
        </div>
      </div>
    </figure>
  );
}
