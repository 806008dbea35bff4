// The open image folder: what the host last said of it, and what the user chose for it.
import type { FolderImage, ImageFolder } from "../../protocol/messages.ts";
import type { FolderChoice } from "../../protocol/requests.ts";
import { computed, signal } from "../kit/mod.ts";
import { setting } from "./settings.ts";

export interface RememberedFolder extends FolderChoice {
  generateOnSave?: boolean;
}

/** The folders that were open before, the latest first. */
// The key is the one that settings files hold.
export const choices = setting<readonly RememberedFolder[]>("libraries", []);
export const imageFolder = signal<ImageFolder | undefined>(undefined);
export const choice = computed(() =>
  choices.value.find(({ folder }) => folder === imageFolder.value?.folder)
);

const byPath = computed(() =>
  new Map(imageFolder.value?.images.map((image) => [image.path, image]))
);
export const selectedPath = signal<string | undefined>(undefined);
export const selectedImage = computed(() => imageAt(selectedPath.value));

export function imageAt(path: string | undefined): FolderImage | undefined {
  return path === undefined ? undefined : byPath.value.get(path);
}

/** The image, its other themes and its variants. */
export function familyOf({ name }: FolderImage): FolderImage[] {
  return imageFolder.value?.images.filter((each) => each.name === name) ?? [];
}

/** The run of Generate in progress, with how much of it is done from 0 to 1. */
export const generating = signal<{ done: number; run: AbortController } | undefined>(undefined);

/** The paths that the page wrote last. */
export const lastWritten = signal<readonly string[]>([]);
