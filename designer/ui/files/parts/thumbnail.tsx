import type { StampedFile } from "../../../protocol/messages.ts";
import { ImageOff } from "../../kit/icons.ts";
import { Icon, useSignal } from "../../kit/mod.ts";
import { thumbnailUrl } from "../../connection/host.ts";

/** The class of the ground that a file of this name is meant for. */
export function groundFor(name: string): string {
  return /^dark_/i.test(name) ? "dark-ground" : "ground";
}

/** A file's picture at its own size, or smaller where its place is. */
export function Thumbnail({ file }: { file: StampedFile }) {
  const url = thumbnailUrl(file);
  const failed = useSignal<string>();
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
      draggable={false}
      onError={() => failed.value = url}
    />
  );
}
