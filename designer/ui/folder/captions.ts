// What is written under each image of the folder.
import { stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { WORD_START } from "../files/parts/caption.tsx";

/** About so many letters fit on each of the two lines under one tile. */
export const LINE_LETTERS = 9;

/** The caption of each name. */
export function captionsOf(images: readonly Pick<FolderImage, "name">[]): Map<string, string> {
  const whole = distinctStems(new Set(images.map(({ name }) => name)));
  const short = withoutSharedStarts([...whole.values()]);
  return new Map([...whole].map(([name, caption]) => [name, short.get(caption) ?? caption]));
}

/**
 * The stem of each name. It has the extension or the folder only where that tells two images apart,
 * as in `logo.svg` and `logo.png`.
 */
function distinctStems(names: ReadonlySet<string>): Map<string, string> {
  const fileOf = (name: string) => name.slice(name.lastIndexOf("/") + 1);
  const namesakes = Map.groupBy(names, (name) => stemOf(fileOf(name)));
  return new Map([...namesakes.values()].flatMap((alike) => {
    const stems = Map.groupBy(alike, stemOf);
    const paths = [...stems.keys()].map((stem) => stem.split("/"));
    let shared = 0;
    while (paths.every((path) => shared < path.length - 1 && path[shared] === paths[0][shared])) {
      shared++;
    }
    return [...stems].flatMap(([stem, same]) =>
      same.map((name): [string, string] => [
        name,
        (same.length > 1 ? name : stem).split("/").slice(shared).join("/"),
      ])
    );
  }));
}

/**
 * Shortens each caption that is too long, by as many first words as it must lose and shares with
 * another. Captions that would then be the same are left out.
 */
function withoutSharedStarts(captions: readonly string[]): Map<string, string> {
  const sorted = captions.toSorted();
  const shortened = sorted.map((caption, index): [string, string] => {
    const neighbours = [sorted[index - 1], sorted[index + 1]];
    let [start, short] = ["", caption];
    for (const word of caption.split(WORD_START).slice(0, -1)) {
      start += word;
      const isShared = neighbours.some((other) => other?.startsWith(start));
      if (short.length < 2 * LINE_LETTERS || !isShared) break;
      short = `…${caption.slice(start.length)}`;
    }
    return [caption, short];
  });
  const alike = Map.groupBy(shortened, ([, short]) => short);
  return new Map(shortened.filter(([, short]) => alike.get(short)!.length === 1));
}
