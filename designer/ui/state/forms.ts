// The values that dialogs and panels start with: mostly those that they had last.
import type { EffectName, EffectParams } from "../../../lib/effects/effects.ts";
import type { Framework, QtBinding } from "../../../lib/targets/target.ts";
import { signal } from "../kit/mod.ts";
import { setting } from "./settings.ts";

export const newImageWidth = setting("newImageWidth", 32);
export const newImageHeight = setting("newImageHeight", 32);
export const previewScale = setting("previewScale", 1);
/** Some of the export dialog's options. */
export const lastExport = setting<object>("export", {});
export const lastEffectParams = new Map<EffectName, EffectParams>();
/** Where the next file dialog starts, unless its document has a folder of its own. */
export const dialogFolder = signal<string | undefined>(undefined);
/** Until the user picks one, the snippet is for the module's own framework. */
export const snippetFramework = signal<Framework | undefined>(undefined);
/** The same for Qt's package, which is otherwise the project's. */
export const snippetBinding = signal<QtBinding | undefined>(undefined);
/** Whether the folder's images of no theme are shown on a dark background. */
export const tilesOnDark = setting("tilesOnDark", false);
