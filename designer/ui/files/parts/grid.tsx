import { clamp } from "../../../editor/geometry.ts";
import {
  classes,
  type ComponentChildren,
  hasMod,
  matchesKeys,
  useId,
  useLayoutEffect,
  useRef,
  useSignal,
} from "../../kit/mod.ts";

interface GridProps<Item> {
  label: string;
  rows: readonly (readonly Item[])[];
  rowHeight: number;
  /** The item that the arrow keys move from. It is kept in view. */
  current: Item | undefined;
  /** With Shift, the selection should reach as far as the item. */
  onMove(item: Item, how?: "extend"): void;
  /** Actions by their keys, such as "Enter" or "Mod+A". */
  keys: Record<string, () => unknown>;
  multiple?: boolean;
  /** Draws a row, and gives the current item's element the id. */
  children(row: readonly Item[], currentId: string): ComponentChildren;
  class?: string;
}

/** Rows beyond each edge, so that their pictures are there when they scroll in. */
const SPARE_ROWS = 2;

/** A scrolling list box of any length, of which only the rows in view exist. */
export function Grid<Item>(props: GridProps<Item>) {
  const { rows, rowHeight, current } = props;
  const element = useRef<HTMLDivElement>(null);
  const [top, shown] = [useSignal(0), useSignal(0)];
  const id = useId();
  const row = current === undefined ? -1 : rows.findIndex((each) => each.includes(current));

  // This takes the element, as a scroll event can come after the grid is gone and its ref is empty.
  const measure = (box: HTMLElement) => {
    top.value = Math.floor(box.scrollTop / rowHeight);
    shown.value = Math.ceil(box.clientHeight / rowHeight);
  };
  useLayoutEffect(() => {
    const box = element.current!;
    const observer = new ResizeObserver(() => measure(box));
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const box = element.current!;
    const lowest = (row + 1) * rowHeight - box.clientHeight;
    if (row >= 0) box.scrollTop = clamp(box.scrollTop, lowest, row * rowHeight);
    measure(box);
  }, [row]);

  function target(key: string): Item | undefined {
    const column = row < 0 ? -1 : rows[row].indexOf(current!);
    const down = (by: number) => {
      const items = rows[clamp(row + by, 0, rows.length - 1)];
      return items[clamp(column, 0, items.length - 1)];
    };
    const moves: Record<string, (() => Item | undefined) | undefined> = {
      ArrowLeft: () => rows[row]?.[column - 1] ?? rows[row - 1]?.at(-1) ?? rows[0][0],
      ArrowRight: () => rows[row]?.[column + 1] ?? rows[row + 1]?.[0] ?? current,
      ArrowUp: () => down(-1),
      ArrowDown: () => down(1),
      PageUp: () => down(1 - shown.value),
      PageDown: () => down(shown.value - 1),
      Home: () => rows[0][0],
      End: () => rows.at(-1)!.at(-1),
    };
    return rows.length > 0 ? moves[key]?.() : undefined;
  }

  const first = Math.max(0, top.value - SPARE_ROWS);
  return (
    <div
      ref={element}
      class={classes("item-grid", props.class)}
      role="listbox"
      tabIndex={0}
      aria-label={props.label}
      aria-multiselectable={props.multiple}
      aria-activedescendant={row < 0 ? undefined : id}
      onScroll={(event) => measure(event.currentTarget)}
      onKeyDown={(event) => {
        // Ctrl+PageDown and the like belong to the window.
        const item = hasMod(event) ? undefined : target(event.key);
        const action = Object.entries(props.keys).find(([keys]) => matchesKeys(event, keys))?.[1];
        if (item === undefined && !action) return;
        event.preventDefault();
        event.stopPropagation();
        if (action) action();
        else props.onMove(item!, event.shiftKey ? "extend" : undefined);
      }}
    >
      <div style={{ height: `${rows.length * rowHeight}px` }}>
        {rows.slice(first, top.value + shown.value + 1 + SPARE_ROWS).map((items, index) => (
          <div
            key={first + index}
            class="item-row"
            style={{ top: `${(first + index) * rowHeight}px`, height: `${rowHeight}px` }}
          >
            {props.children(items, id)}
          </div>
        ))}
      </div>
    </div>
  );
}

export function inRowsOf<Item>(items: readonly Item[], columns: number): Item[][] {
  const length = Math.ceil(items.length / columns);
  return Array.from({ length }, (_, row) => items.slice(row * columns, (row + 1) * columns));
}
