// The upper part of the file dialog: places, the path, and the folder's content.
import { formatBytes } from "../../../../lib/base/wording.ts";
import type { FolderListing, Shortcut } from "../../../protocol/messages.ts";
import { ArrowUp, Folder, FolderPlus } from "../../kit/icons.ts";
import { classes, Icon, IconButton, useLayoutEffect, useMemo, useRef } from "../../kit/mod.ts";
import { Caption } from "../parts/caption.tsx";
import { Grid, inRowsOf } from "../parts/grid.tsx";
import { backgroundFor, Thumbnail } from "../parts/thumbnail.tsx";

export type Entry = Shortcut | FolderListing["files"][number];

const COLUMNS = 6;

export const isFile = (entry: Entry) => "stamp" in entry;

interface BrowserProps {
  places: readonly Shortcut[];
  listing: FolderListing;
  /** The last one is where the keyboard is. */
  selected: readonly Entry[];
  onSelect(entry: Entry, how?: "toggle" | "extend"): void;
  /** A double click, or Enter. */
  onChoose(): void;
  onEnter(folder: string): void;
  onNewFolder?(): void;
}

export function Browser(props: BrowserProps) {
  const { listing, selected, onEnter, onSelect, onChoose } = props;
  const here = listing.trail.at(-1)!.path;
  const parent = listing.trail.at(-2);
  const goUp = () => parent && onEnter(parent.path);
  const rows = useMemo(() => inRowsOf<Entry>([...listing.folders, ...listing.files], COLUMNS), [
    listing,
  ]);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    root.current!.querySelector(".trail")!.scrollLeft = 1e6;
    root.current!.querySelector(".item-grid")!.scrollTop = 0;
  }, [here]);

  return (
    <div ref={root} class="file-browser">
      <nav aria-label="Places">
        {props.places.map(({ name, path }) => (
          <button
            key={path}
            type="button"
            aria-current={path === here}
            onClick={() => onEnter(path)}
          >
            <Icon icon={Folder} />
            <span class="ellipsis">{name}</span>
          </button>
        ))}
      </nav>
      <div class="path-bar">
        <IconButton icon={ArrowUp} label="Up one folder" disabled={!parent} onClick={goUp} />
        <div class="trail">
          {listing.trail.map(({ name, path }) => (
            <button
              key={path}
              type="button"
              tabIndex={-1}
              onClick={() => onEnter(path)}
            >
              {name}
            </button>
          ))}
        </div>
        {props.onNewFolder && (
          <IconButton icon={FolderPlus} label="New folder" onClick={props.onNewFolder} />
        )}
      </div>
      <Grid
        label="Folders and images"
        rows={rows}
        rowHeight={110}
        current={selected.at(-1)}
        onMove={onSelect}
        keys={{ Enter: onChoose, Backspace: goUp }}
      >
        {(row, currentId) =>
          row.map((entry) => (
            <div
              key={entry.path}
              id={entry === selected.at(-1) ? currentId : undefined}
              class="file-tile"
              role="option"
              aria-label={entry.name}
              aria-selected={selected.includes(entry)}
              data-tip={isFile(entry) ? `${entry.name}, ${formatBytes(entry.size)}` : undefined}
              onClick={({ shiftKey, ctrlKey, metaKey }) =>
                onSelect(entry, shiftKey ? "extend" : ctrlKey || metaKey ? "toggle" : undefined)}
              onDblClick={onChoose}
            >
              <span class={classes("tile-picture", isFile(entry) && backgroundFor(entry.name))}>
                {isFile(entry) ? <Thumbnail file={entry} /> : <Icon icon={Folder} size={44} />}
              </span>
              <Caption text={entry.name} lineLetters={15} />
            </div>
          ))}
      </Grid>
      {rows.length === 0 && <p class="nothing muted">Nothing to open here</p>}
    </div>
  );
}
