import { longerSide } from "../../../lib/effects/square.ts";
import { sameSize } from "../../../lib/image.ts";
import type { Point } from "../../editor/geometry.ts";
import { sizeLabel, sizesOf } from "../../editor/sizes.ts";
import { sheetsOf } from "../../editor/view/render.ts";
import { focusCanvas } from "../canvas/keyboard.ts";
import { addSize, deleteSize, fillFrom } from "../commands/sizes.ts";
import { Maximize2 } from "../kit/icons.ts";
import {
  CommandButton,
  ContextMenu,
  IconButton,
  isEnabled,
  moveFocus,
  useSignal,
} from "../kit/mod.ts";
import { isShort, largeSizesShown } from "../state/layout.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { Thumbnail } from "./thumbnail.tsx";

/** The sizes of an icon, side by side and pixel for pixel. Those too tall for the strip are shrunk. */
export function SizesPanel({ document }: { document: OpenDocument }) {
  const { project, frame, version } = document.state.value;
  const sizes = sizesOf(project);
  const usual = isShort.value ? 48 : 64;
  const most = largeSizesShown.value ? 256 : usual;
  const menuAt = useSignal<Point>();
  return (
    <section class="timeline" aria-label="Sizes" data-returns-focus>
      <header>
        <h2>Sizes</h2>
        <CommandButton command={addSize} size={15} />
        <IconButton
          icon={fillFrom.icon!}
          size={15}
          label="Fill this size from another…"
          disabled={!isEnabled(fillFrom)}
          onClick={({ currentTarget }) => {
            const { left, bottom } = currentTarget.getBoundingClientRect();
            menuAt.value = { x: left, y: bottom };
          }}
        />
        <CommandButton command={deleteSize} size={15} />
        <span class="spacer" />
        {sizes.some((size) => longerSide(size) > usual) && (
          <IconButton
            icon={Maximize2}
            size={15}
            label="Show large sizes at actual size too"
            pressed={largeSizesShown.value}
            onClick={() => largeSizesShown.value = !largeSizesShown.value}
          />
        )}
      </header>
      <div
        class="size-strip"
        onWheel={(event) => event.currentTarget.scrollLeft += event.deltaY}
        onKeyDown={(event) => moveFocus(event, "button")?.click()}
      >
        {sizes.map((size) => {
          const isActive = sameSize(size, project);
          const side = Math.min(longerSide(size), most);
          return (
            <button
              key={sizeLabel(size)}
              type="button"
              aria-label={`Size ${sizeLabel(size)}`}
              aria-current={isActive}
              tabIndex={isActive ? 0 : -1}
              onClick={() => document.editor.activateSize(size)}
            >
              <Thumbnail
                image={size}
                sheets={sheetsOf(size, isActive ? frame : 0)}
                side={side}
                changes={[size.layers, version, isActive && document.paints.value]}
              />
              <span>
                <b>{sizeLabel(size)}</b>
                {side < longerSide(size) && ` at ${Math.round(side / longerSide(size) * 100)}%`}
              </span>
            </button>
          );
        })}
      </div>
      {menuAt.value && (
        <ContextMenu
          label={fillFrom.label}
          commands={fillFrom.items!()}
          at={menuAt.value}
          onClose={() => {
            menuAt.value = undefined;
            focusCanvas();
          }}
        />
      )}
    </section>
  );
}
