// The pictures that the preview shows, kept up with the drawing.
import type { Size } from "../../../lib/base/size.ts";
import { scaleSize } from "../../../lib/effects/resize.ts";
import { type Bitmap, createBitmap, sameSize } from "../../../lib/image.ts";
import { wholeOf } from "../../editor/geometry.ts";
import { flattenFrame, type Project } from "../../editor/project.ts";
import { renderView, sheetsOf } from "../../editor/view/render.ts";
import { call } from "../connection/host.ts";
import { useEffect, useMemo, useSignal } from "../kit/mod.ts";
import { imageAt } from "../state/folder.ts";
import { shownFrame } from "../state/playback.ts";
import { documentAt, type OpenDocument } from "../state/workspace.ts";

/** Above this, flattening at every move of the pointer would slow the stroke down. */
const LIVE_PIXELS = 512 * 512;
/** The longer side of a larger picture. At full size, each mock widget's canvas would cost frames. */
const REDUCED_SIDE = 384;

/** Of an icon it takes the wanted size, if it has that. */
function pictureOf(project: Project, frame: number, wanted?: Size): Bitmap {
  const other = wanted && project.otherSizes?.find((each) => sameSize(each, wanted));
  if (other) return pictureOf(other, 0);

  if (project.width * project.height <= LIVE_PIXELS) return flattenFrame(project, frame);
  const zoom = REDUCED_SIDE / Math.max(project.width, project.height);
  const { width, height } = scaleSize(project, zoom);
  const picture = createBitmap(width, height);
  renderView(picture, wholeOf(picture), sheetsOf(project, frame), { x: 0, y: 0, zoom });
  return picture;
}

/** A document's current frame: in the middle of a stroke too, unless it is large. */
export function useLivePicture(
  document: OpenDocument | undefined,
  size?: Size,
): Bitmap | undefined {
  const isSmall = document && document.project.width * document.project.height <= LIVE_PIXELS;
  const changes = isSmall ? document.paints.value : document?.rests.value;
  const frame = document ? shownFrame(document) : 0;
  return useMemo(
    () => document && pictureOf(document.project, frame, size),
    [document, isSmall, changes, frame, size?.width, size?.height],
  );
}

/** The picture of a file that is open in a tab or is in the folder. */
export function useFilePicture(path: string | undefined, size?: Size): Bitmap | undefined {
  const live = useLivePicture(path === undefined ? undefined : documentAt(path), size);
  const stamp = live ? undefined : imageAt(path)?.stamp;
  const read = useSignal<{ path: string; picture: Bitmap }>();
  useEffect(() => {
    if (path === undefined || stamp === undefined) return;
    const stale = new AbortController();
    call("open", { path }, stale.signal).then(
      ({ project }) => read.value = { path, picture: pictureOf(project, 0, size) },
      // A twin that cannot be read is shown as missing; the folder marks it.
      () => {},
    );
    return () => stale.abort();
  }, [path, stamp, size?.width, size?.height]);
  return live ?? (stamp && read.value?.path === path ? read.value?.picture : undefined);
}
