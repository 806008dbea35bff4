// What the host does for each request. The page's client takes its types from here.
import { detectFormat } from "../../lib/codecs/detect.ts";
import { readPng } from "../../lib/codecs/png/chunks.ts";
import type { Background } from "../../lib/ink/backgrounds.ts";
import type { Method, Request } from "../protocol/requests.ts";
import { listFolder, locate, makeFolder, places, stampOf } from "./browse.ts";
import { Codecs } from "./codecs.ts";
import { naming, readImageFile } from "./image_files.ts";
import { WatchedFolder } from "./image_folder.ts";
import { changeFiles, listDeleted } from "./journal/changes.ts";
import { Journal } from "./journal/journal.ts";
import { openLinked } from "./linked_files.ts";
import { foreignImages, generateModule } from "./module.ts";
import { isArchive } from "./openraster/archive.ts";
import { Pages } from "./pages.ts";
import { readPalette } from "./palettes.ts";
import { Recovery } from "./recovery.ts";
import { Settings } from "./settings.ts";
import { snippet } from "./snippet.ts";
import { findStock, makeStock } from "./stock.ts";
import { Trash } from "./trash.ts";
import type { UserFolders } from "./user_folders.ts";

/** The signal fires when the page no longer waits for the answer. */
type Handlers = { [Name in Method]: (request: Request<Name>, signal: AbortSignal) => unknown };

export type Host = ReturnType<typeof createHost>;
export type Reply<Name extends Method> = Awaited<ReturnType<Host["handlers"][Name]>>;

const PROGRESS_EVERY_MS = 50;

export function createHost(folders: UserFolders, workingFolder: string) {
  const codecs = new Codecs();
  const settings = new Settings(folders.config);
  const trash = new Trash(folders.state);
  const journal = new Journal(trash);
  const watched = new Map<string, WatchedFolder>();
  const pages = new Pages(closeFolder);
  const recovery = new Recovery(folders.state, (page) => pages.has(page));

  function folderOf(page: string): WatchedFolder {
    if (!watched.has(page)) {
      watched.set(page, new WatchedFolder(codecs, () => pages.send(page, { type: "folder" })));
    }
    return watched.get(page)!;
  }

  function closeFolder(page: string): void {
    watched.get(page)?.close();
    watched.delete(page);
  }

  const handlers = {
    open: (request) => openLinked(request, (bytes) => codecs.run("decode", bytes)),
    read: ({ path }) => readImageFile(path),
    stamps: ({ paths }) => paths.map((path) => stampOf(path) ?? null),
    decode: ({ name, bytes }) => naming(name, () => codecs.run("decode", bytes)),
    async encode(request) {
      // An earlier version that is gone or unreadable must not stop a save.
      const earlier = typeof request.like === "string"
        ? await readImageFile(request.like).catch(() => undefined)
        : request.like;
      return codecs.run("encode", { ...request, like: undefined, earlier });
    },
    drawSvg: (request) => codecs.run("drawSvg", request),
    recolourSvg: (request) => codecs.run("recolourSvg", request),
    preview: (request) => codecs.run("preview", request),
    appIcon: (request) => codecs.run("appIcon", request),
    readPalette: ({ path }) => readPalette(path),

    places: () => places(workingFolder),
    listFolder: ({ path, palettes }) => listFolder(path, palettes),
    locate: ({ folder, typed }) => locate(folder, typed),
    makeFolder: ({ path }) => makeFolder(path),

    saveSetting: ({ key, value, was }) => settings.set(key, value, was),
    autosave: ({ page, document, snapshot }) =>
      recovery.autosave(Recovery.idOf(page, document), snapshot),
    dropWork: ({ page, document }) => recovery.discard(Recovery.idOf(page, document)),
    listRecoverable: () => recovery.list(),
    recover: ({ id }) => recovery.read(id),
    discardRecoverable: ({ id }) => recovery.discard(id),

    async openFolder({ page, ...choice }) {
      const found = await folderOf(page).read(choice);
      return { ...found, history: journal.historyOf(choice.folder) };
    },
    surveyFolder: ({ page, ...choice }, signal) => folderOf(page).surveyor.survey(choice, signal),
    closeFolder: ({ page }) => closeFolder(page),
    change: (request) => changeFiles(request, journal, trash),
    travel: ({ folder, way }) => journal.travel(folder, way),
    listDeleted: () => listDeleted(trash),
    forgetDeleted: ({ ids }) => ids.forEach((id) => trash.forget(id)),
    findStock: ({ words }) => findStock(words),
    makeStock: ({ name }) => makeStock(name),

    snippet,
    foreignImages: (choice) => foreignImages(choice),
    generate({ page, keepsOld, ...choice }, signal) {
      let due = 0;
      return generateModule(choice, keepsOld ? (path) => journal.keepCopy(path) : undefined, {
        signal,
        onProgress({ done, total }) {
          if (performance.now() < due) return;
          due = performance.now() + PROGRESS_EVERY_MS;
          pages.send(page, { type: "progress", done, total });
        },
      });
    },
  } satisfies Handlers;

  return {
    handlers,
    pages,
    settings,

    /** A small PNG of an image or a project. With a background, it is as `get_icon` shows it there. */
    async thumbnail(
      path: string,
      on?: { background: Background; takesInk: boolean },
    ): Promise<Uint8Array> {
      const bytes = await readImageFile(path);
      if (on) return naming(path, () => codecs.run("previewThumbnail", { source: bytes, ...on }));
      return naming(path, () => isSmallPng(bytes) ? bytes : codecs.run("thumbnail", bytes));
    },

    close(): void {
      [...watched.keys()].forEach(closeFolder);
      recovery.close();
      trash.close();
      codecs.close();
    },
  };
}

/** Most icons are, and they need no decoding to be their own thumbnail. */
function isSmallPng(bytes: Uint8Array): boolean {
  if (isArchive(bytes) || detectFormat(bytes) !== "png") return false;
  const { width, height, frames } = readPng(bytes);
  return width <= 512 && height <= 512 && frames === 1;
}
