import { counted, formatBytes, listed } from "../../../../lib/base/wording.ts";
import { longerSide } from "../../../../lib/effects/square.ts";
import { sizesOf } from "../../../editor/sizes.ts";
import { kindOfPath, splitDensity, stemOf } from "../../../protocol/file_kinds.ts";
import type { Action } from "../../../protocol/requests.ts";
import { baseName, folderOf, joinPath } from "../../connection/paths.ts";
import {
  classes,
  Dialog,
  SegmentedField,
  showDialog,
  showError,
  toast,
  useEffect,
  useSignal,
} from "../../kit/mod.ts";
import { lastExport } from "../../state/forms.ts";
import { documents, type OpenDocument } from "../../state/workspace.ts";
import { askFolder, askSavePath } from "../dialog/ask.tsx";
import { Picture, shownSize } from "../parts/picture.tsx";
import { changeFiles } from "../write.ts";
import { type Encoded, type EncodedFile, encodeExport } from "./encode.ts";
import { ExportFields } from "./fields.tsx";
import type { ExportOptions } from "./outputs.ts";

const DEFAULTS: ExportOptions = {
  what: "image",
  format: "png",
  quality: 90,
  lossless: true,
  scale: 100,
  sharp: true,
  drawnAt2x: false,
  iconFormat: "ico",
  iconSizes: [16, 24, 32, 48, 64, 256, 512, 1024],
  columns: 1,
  spacing: 0,
};
const PREVIEW_BOX = { width: 376, height: 256 };
const SETTLE_MS = 120;

export function showExport(document: OpenDocument): Promise<void> {
  return showDialog((close) => <ExportDialog document={document} close={close} />);
}

function ExportDialog({ document, close }: { document: OpenDocument; close(): void }) {
  const frames = document.project.frames.length;
  const options = useSignal<ExportOptions>({
    ...DEFAULTS,
    ...lastExport.peek(),
    ...document.project.otherSizes &&
      { what: "icon", iconSizes: sizesOf(document.project).map(longerSide) },
    columns: frames,
    drawnAt2x: /@2x$/i.test(stemOf(document.name.value)),
  });
  const result = useSignal<{ of: ExportOptions; encoded?: Encoded; problem?: string }>();
  const wanted = options.value;
  useEffect(() => {
    const stale = new AbortController();
    const sources = wanted.what === "all" ? documents.value : [document];
    const timer = setTimeout(async () => {
      const outcome = await encodeExport(sources, wanted, stale.signal)
        .then((encoded) => ({ encoded }), (error) => ({ problem: error.message }));
      if (!stale.signal.aborted) result.value = { of: wanted, ...outcome };
    }, result.peek() ? SETTLE_MS : 0);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [wanted]);

  const { of, encoded, problem } = result.value ?? {};
  const hasSizes = of?.what === "icon" || of?.what === "app";
  const remarks = [
    ...encoded?.losses.length ? [`loses ${listed(encoded.losses)}`] : [],
    ...encoded?.notes ?? [],
  ];

  async function submit() {
    if (
      !await placeFiles(encoded!, wanted.what === "all" || wanted.what === "app", document)
    ) return;
    const { format, quality, lossless, sharp, iconSizes } = wanted;
    // An icon's own sizes are no choice for the next image.
    const chosenSizes = document.project.otherSizes ? {} : { iconSizes };
    lastExport.value = { ...lastExport.value, format, quality, lossless, sharp, ...chosenSizes };
    close();
  }

  const kinds: { value: ExportOptions["what"]; label: string }[] = [
    { value: "image", label: "Image" },
    { value: "pair", label: "1x and @2x" },
    { value: "icon", label: "Icon file" },
    { value: "app", label: "Application icon" },
  ];
  if (document.svg) kinds.push({ value: "vector", label: "SVG" });
  if (frames > 1) kinds.push({ value: "sheet", label: "Sprite sheet" });
  if (documents.value.length > 1) kinds.push({ value: "all", label: "All open images" });
  return (
    <Dialog
      title={`Export ${document.name.value}`}
      width={700}
      submitLabel="Export…"
      submitDisabled={of !== wanted || !encoded}
      onSubmit={() => submit().catch(showError)}
      onClose={close}
      footer={
        <p
          class={classes("spacer message sentence", problem ? "problem" : "export-losses")}
          role="status"
        >
          {problem ?? (remarks.length > 0 && `${remarks.join("; ")}.`)}
        </p>
      }
    >
      <SegmentedField
        label="What to export"
        hideLabel
        choices={kinds}
        value={wanted.what}
        onChange={(what) => options.value = { ...wanted, what }}
      />
      <div class="export" aria-busy={of !== wanted}>
        <div class={classes("export-preview checker", hasSizes && "sizes")}>
          {encoded?.pictures.filter(({ width }) => !hasSizes || width <= 256).map((picture) =>
            hasSizes
              ? (
                <figure key={picture.width}>
                  <Picture
                    bitmap={picture}
                    size={shownSize(picture, { width: 128, height: 128 })}
                  />
                  <figcaption>{picture.width}{picture.width > 128 && ", at half size"}</figcaption>
                </figure>
              )
              : <Picture key="one" bitmap={picture} size={shownSize(picture, PREVIEW_BOX, 6)} />
          )}
        </div>
        <ExportFields options={options} document={document} />
        <ul class="export-files" aria-label="Files">
          {encoded?.files.map((file) => (
            <li key={nameOf(file)}>
              <span class="ellipsis spacer">{nameOf(file)}</span>
              <span class="muted">{file.width} × {file.height}</span>
              <b>{formatBytes(file.bytes.length)}</b>
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}

function nameOf({ stem, suffix, extension }: EncodedFile): string {
  return stem + suffix + extension;
}

/** Asks where the files go, and writes them. Tells whether it did. */
async function placeFiles(
  { files, outdated = [] }: Encoded,
  keepNames: boolean,
  { origin }: OpenDocument,
): Promise<boolean> {
  const question = { action: "Export", folder: origin.value && folderOf(origin.value.path) };
  const name = nameOf(files[0]);
  const place = keepNames
    ? await askFolder({ ...question, title: "Export into a folder" })
    : await askSavePath({ ...question, title: "Export as", name, kinds: [kindOfPath(name)!] });
  if (place === undefined) return false;
  const below = (path: string) => path.split("/").reduce(joinPath, place);
  // Either file of a pair may have been chosen.
  const [stem] = files.length > 1 ? splitDensity(stemOf(place)) : [stemOf(place)];
  const outcome = await changeFiles("Export", [
    ...files.map((file): Action => ({
      do: "write",
      path: keepNames
        ? below(nameOf(file))
        : stem + file.suffix + place.slice(stemOf(place).length),
      bytes: file.bytes,
    })),
    ...outdated.map((path): Action => ({ do: "remove", path: below(path), isOutdated: true })),
  ]);
  if (!outcome) return false;
  const what = files.length > 2
    ? counted(files.length, "image")
    : listed(outcome.written.map(({ path }) => baseName(path)));
  toast(`Exported ${what}`, { kind: "success" });
  return true;
}
