// The pictures that the preview shows, kept up with the drawing.
import type { Size } from "../../../lib/base/size.ts";
import { scaleSize } from "../../../lib/effects/resize.ts";
import { type Bitmap, createBitmap, sameSize } from "../../../lib/image.ts";
import type { Background } from "../../../lib/ink/backgrounds.ts";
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
/** Enough pixels for the mock at 2x on a dense screen. */
const SVG_DENSITY = 4;
const SETTLE_MS = 30;

/** Of an icon it takes the wanted size, if it has that. */
function pictureOf(project: Project, frame: number, wanted?: Size): Bitmap {
  const other = wanted && project.otherSizes?.find((each) => sameSize(each, wanted));
  if (other) return pictureOf(other, 0);

  if (project.width * project.height <= LIVE_PIXELS) return flattenFrame(project, frame);
  const zoom = REDUCED_SIDE / Math.max(project.width, project.height);
  const { width, height } = scaleSize(project, zoom);
  const picture = createBitmap(width, height);
  renderView(picture, wholeOf(picture), project, sheetsOf(project, frame), { x: 0, y: 0, zoom });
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

/** What a mock shows: its pixels, and the SVG that they are of. */
export interface Source {
  picture: Bitmap;
  svg?: Uint8Array<ArrayBuffer>;
}

/** A file that is open in a tab or is in the folder. */
export function useFileSource(path: string | undefined, size?: Size): Source | undefined {
  const document = path === undefined ? undefined : documentAt(path);
  const live = useLivePicture(document, size);
  const stamp = live ? undefined : imageAt(path)?.stamp;
  const read = useSignal<Source & { path: string }>();
  useEffect(() => {
    if (path === undefined || stamp === undefined) return;
    const stale = new AbortController();
    call("open", { path }, stale.signal).then(
      ({ project, svg }) => read.value = { path, svg, picture: pictureOf(project, 0, size) },
      // A twin that cannot be read is shown as missing; the folder marks it.
      () => {},
    );
    return () => stale.abort();
  }, [path, stamp, size?.width, size?.height]);
  if (live) return { picture: live, svg: document!.svg };
  return stamp && read.value?.path === path ? read.value : undefined;
}

/** A picture as `get_icon` will show it. That follows a stroke a moment later. */
export function useLook(
  { picture, svg }: Source,
  background: Background,
  takesInk: boolean | undefined,
): Bitmap {
  const looked = useSignal<Bitmap>();
  useEffect(() => {
    const stale = new AbortController();
    const side = Math.min(REDUCED_SIDE, SVG_DENSITY * Math.max(picture.width, picture.height));
    const ask = () =>
      call("preview", { source: svg ?? picture, background, takesInk, side }, stale.signal).then(
        ({ picture, isSame }) => looked.value = isSame ? undefined : picture,
        () => stale.signal.aborted || (looked.value = undefined),
      );
    const timer = setTimeout(ask, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [picture, svg, background, takesInk]);
  return looked.value ?? picture;
}
