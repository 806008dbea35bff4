import { kindOfPath } from "../../../protocol/file_kinds.ts";
import type { StampedFile } from "../../../protocol/messages.ts";
import { thumbnailUrl } from "../../connection/host.ts";
import { FileText, ImageOff, SwatchBook } from "../../kit/icons.ts";
import { Icon, useSignal } from "../../kit/mod.ts";

/** The class of the background that a file of this name is meant for. */
export function backgroundFor(name: string): string {
  return /^dark_|[_-]dark[.@]/i.test(name) ? "dark-background" : "background";
}

/** A file's picture at its own size, or smaller where its place is. */
export function Thumbnail(
  { file, preview }: { file: StampedFile; preview?: Parameters<typeof thumbnailUrl>[1] },
) {
  const url = thumbnailUrl(file, preview);
  const failed = useSignal<string>();
  if (!kindOfPath(file.path)) {
    return <Icon icon={/\.(gpl|hex)$/i.test(file.path) ? SwatchBook : FileText} size={28} />;
  }
  if (failed.value === url) {
    return (
      <span class="unreadable">
        <Icon icon={ImageOff} size={20} />
      </span>
    );
  }
  return (
    <img
      class="thumbnail"
      src={url}
      alt=""
      loading="lazy"
      draggable={false}
      onError={() => failed.value = url}
    />
  );
}
