import { changeLayer, moveLayer, toggleLayer } from "../../editor/operations/layers.ts";
import { LAYER_BUTTONS, renameLayer } from "../commands/layers.ts";
import { Eye, EyeOff } from "../kit/icons.ts";
import {
  classes,
  CommandButton,
  type ComponentChildren,
  IconButton,
  moveFocus,
  runCommand,
  SliderField,
  useEffect,
  useRef,
} from "../kit/mod.ts";
import { adjusting } from "../state/adjust.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { useReorder } from "./reorder.ts";
import { Thumbnail } from "./thumbnail.tsx";

const ROW = 38;

export function LayersPanel(
  { document, footer }: { document: OpenDocument; footer?: ComponentChildren },
) {
  const { editor } = document;
  const { project, layer: active, frame, version } = document.state.value;
  const { layers } = project;
  // The top layer is the first row.
  const flipped = (index: number) => layers.length - 1 - index;
  const draggable = useReorder(
    { axis: "Y", pitch: ROW, count: layers.length },
    (from, to) => moveLayer(editor, flipped(from), flipped(to)),
  );
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current!.querySelector(".active")!.scrollIntoView({ block: "nearest" });
  }, [active]);
  return (
    <div class="layers" data-returns-focus>
      <div
        ref={list}
        class="layer-list"
        role="list"
        onKeyDown={(event) => moveFocus(event, ".layer-name")?.click()}
      >
        {layers.toReversed().map(({ name, visible, opacity, cels }, row) => {
          const index = flipped(row);
          return (
            <div
              key={index}
              role="listitem"
              class={classes("layer", index === active && "active", !visible && "hidden")}
              {...draggable(row)}
            >
              <IconButton
                icon={visible ? Eye : EyeOff}
                size={15}
                label={`${visible ? "Hide" : "Show"} ${name}`}
                tabIndex={index === active ? 0 : -1}
                onClick={() => toggleLayer(editor, index)}
              />
              <button
                type="button"
                class="layer-name"
                aria-label={name}
                aria-current={index === active}
                tabIndex={index === active ? 0 : -1}
                onClick={() => editor.activate({ layer: index })}
                onDblClick={() => runCommand(renameLayer)}
              >
                <Thumbnail
                  image={project}
                  sheets={[{ cel: cels[frame], opacity: 1 }]}
                  side={32}
                  changes={[cels[frame], version]}
                />
                <span class="ellipsis">{name}</span>
                {opacity < 1 && <span class="muted">{Math.round(opacity * 100)}%</span>}
              </button>
            </div>
          );
        })}
      </div>
      <SliderField
        label="Layer opacity"
        min={0}
        max={100}
        unit="%"
        value={Math.round(layers[active].opacity * 100)}
        {...adjusting(
          editor,
          "Layer opacity",
          (draft, percent) => changeLayer(draft, active, { opacity: percent / 100 }),
        )}
      />
      {footer}
    </div>
  );
}

export function LayerButtons() {
  return (
    <div class="layer-buttons" data-returns-focus>
      {LAYER_BUTTONS.map((command) => (
        <CommandButton
          key={command.id}
          command={command}
          size={15}
        />
      ))}
    </div>
  );
}
