import { scaleSize } from "../../../lib/effects/resize.ts";
import type { Background } from "../../../lib/ink/backgrounds.ts";
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { baseName } from "../connection/paths.ts";
import { Picture, shownSize } from "../files/parts/picture.tsx";
import { ChevronRight, Minus, Redo2, Undo2, X } from "../kit/icons.ts";
import { Icon, SegmentedField } from "../kit/mod.ts";
import { familyOf, imageAt, isDark, reportOf } from "../state/folder.ts";
import { previewScale } from "../state/forms.ts";
import { activeDocument, documentAt, type OpenDocument } from "../state/workspace.ts";
import { ActionButton } from "./action_button.tsx";
import { type Source, useFileSource, useLivePicture, useLook } from "./preview_pictures.ts";
import { twinPath } from "./twins.ts";
import { doubleOf } from "./variants.ts";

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
  const own = { picture: useLivePicture(document)!, svg: document.svg };
  const [, label, density = 1] =
    /^(?:(?:dark|light)_)?(.*?)(?:[_-](?:dark|light))?(?:@([1-9])x)?$/is
      .exec(stemOf(document.name.value))!;
  const mock = { document, own, label, density: Number(density) };
  const atOne = scaleSize(own.picture, 1 / mock.density);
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
      <MockWindow background="light" {...mock} />
      <MockWindow background="dark" {...mock} />
      {(atOne.width > BUTTON_BOX.width || atOne.height > BUTTON_BOX.height) && (
        <p class="muted">Shown smaller than it is, to fit.</p>
      )}
    </div>
  );
}

interface MockProps {
  background: Background;
  document: OpenDocument;
  own: Source;
  label: string;
  /** 2 for an @2x image, which has twice the pixels for the same room. */
  density: number;
}

/** The file that the program takes on a background in place of a document's own, if any. */
function twinOn(background: Background, document: OpenDocument): string | undefined {
  const path = document.origin.value?.path;
  const isOwn = (background === "dark") === isDark(document) &&
    imageAt(path)?.theme !== DEFAULT_THEME;
  const twin = path && !isOwn ? twinPath(path, background === "dark") : undefined;
  return twin === path ? undefined : twin;
}

/** The `@2x` file that the program takes in place of an image, if the preview is at 2x. */
function doubleFor(image: FolderImage | undefined): string | undefined {
  return previewScale.value === 2 && image && !image.variant ? doubleOf(image)?.path : undefined;
}

/** As the survey found for a saved file. Of an edited one the host decides, unless it has twins. */
function takesInk(background: Background, path: string | undefined): boolean | undefined {
  const [image, report] = [imageAt(path), reportOf(path)];
  if (report && !documentAt(path!)?.edited.value) return report.inkOn.includes(background);
  return image && familyOf(image).some(({ theme }) => theme !== image.theme) ? false : undefined;
}

/** The button has the image at actual size. The other places shrink it, as toolkits do. */
function MockWindow({ background, document, own, label, density: ownDensity }: MockProps) {
  const ownPath = document.origin.value?.path;
  const twin = twinOn(background, document);
  const double = doubleFor(imageAt(twin) ?? imageAt(ownPath));
  const other = double ?? twin;
  const read = useFileSource(other, double ? undefined : document.project);
  const [source, path] = read ? [read, other] : [own, ownPath];
  const file = read ? baseName(other!) : document.name.value;
  const density = read && double ? 2 : ownDensity;
  const picture = useLook(source, background, takesInk(background, path));
  const within = (box: typeof SMALL_BOX) => (
    <Picture
      bitmap={picture}
      size={scaleSize(shownSize(scaleSize(source.picture, 1 / density), box), previewScale.value)}
    />
  );
  const glyph = 12 * previewScale.value;
  return (
    <figure
      class={`mock ${background}`}
      style={{ fontSize: `${11 * previewScale.value}px` }}
      aria-label={`On ${background}: ${file}`}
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
