// The open image folder: what the host last said of it, and what the user chose for it.
import { stemOf } from "../../protocol/file_kinds.ts";
import type {
  FolderImage,
  FolderSurvey,
  ImageFolder,
  ImageReport,
  Outcome,
} from "../../protocol/messages.ts";
import type { FolderChoice } from "../../protocol/requests.ts";
import { computed, signal } from "../kit/mod.ts";
import { setting } from "./settings.ts";
import type { OpenDocument } from "./workspace.ts";

export interface RememberedFolder extends FolderChoice {
  generateOnSave?: boolean;
  /** The module that was last generated from it, unless another folder has taken that over. */
  generated?: string;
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
/** The last one is where the keyboard is. */
export const selectedPaths = signal<readonly string[]>([]);
export const selectedImages = computed(() =>
  selectedPaths.value.flatMap((path) => imageAt(path) ?? [])
);

export function imageAt(path: string | undefined): FolderImage | undefined {
  return path === undefined ? undefined : byPath.value.get(path);
}

/** The latest survey, which may be of a folder that was open before. */
export const lastSurvey = signal<FolderSurvey | undefined>(undefined);
export const survey = computed(() =>
  lastSurvey.value?.folder === imageFolder.value?.folder ? lastSurvey.value : undefined
);
const reports = computed(() => new Map(survey.value?.reports));

/** By a file's path, or a named icon's name. */
export function reportOf(id: string | undefined): ImageReport | undefined {
  return id === undefined ? undefined : reports.value.get(id);
}

/** The named icon that is selected, if any. */
export const selectedIcon = computed(() =>
  survey.value?.icons.find(({ name }) => name === selectedPaths.value.at(-1))
);

/** The image, its other themes and its variants. */
export function familyOf({ name }: FolderImage): FolderImage[] {
  return imageFolder.value?.images.filter((each) => each.name === name) ?? [];
}

/** The run of Generate in progress, with how much of it is done from 0 to 1. */
export const generating = signal<{ done: number; run: AbortController } | undefined>(undefined);

/** The paths that the page changed last. */
export const lastWritten = signal<readonly string[]>([]);

/** Whether an image is for a dark theme: as the folder has it, or else by its name. */
export function isDark({ origin, name }: OpenDocument): boolean {
  const image = imageAt(origin.value?.path);
  return image ? image.theme === "dark" : /^dark_.|.[_-]dark(@[\d.]+x)?$/i.test(stemOf(name.value));
}

/** The step that is being made. Undo waits for it, and is for it alone. */
export const stepInHand = signal<{ label: string; done: Promise<Outcome | undefined> } | undefined>(
  undefined,
);
