import { moveFrame, setDelay } from "../../editor/operations/frames.ts";
import { sheetsOf } from "../../editor/view/render.ts";
import { FRAME_BUTTONS, PLAYBACK_BUTTONS, timing } from "../commands/frames.ts";
import { DelayField, savedDelay } from "../dialogs/timing.tsx";
import {
  classes,
  CommandButton,
  moveFocus,
  useLayoutEffect,
  useRef,
  useSignal,
} from "../kit/mod.ts";
import { adjusting } from "../state/adjust.ts";
import { playing } from "../state/playback.ts";
import { stageSize } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { useReorder } from "./reorder.ts";
import { Thumbnail } from "./thumbnail.tsx";

const PITCH = 62;
// Frames this far outside the strip are there too, for the arrow keys to reach.
const SPARE = 2;

/** Only the frames in sight are in the page, so a long animation is as light as a short one. */
function FrameStrip({ document }: { document: OpenDocument }) {
  const { editor } = document;
  const { project, frame: active, version } = document.state.value;
  const count = project.frames.length;
  const strip = useRef<HTMLDivElement>(null);
  const scrolled = useSignal(0);
  const draggable = useReorder({ axis: "X", pitch: PITCH, count }, moveFrame.bind(null, editor));
  useLayoutEffect(() => {
    const { scrollLeft, clientWidth } = strip.current!;
    const least = (active + 1) * PITCH + 12 - clientWidth;
    strip.current!.scrollLeft = Math.min(Math.max(scrollLeft, least), active * PITCH);
  }, [document, active]);
  const first = Math.max(0, Math.floor(scrolled.value / PITCH) - SPARE);
  const shown = project.frames.slice(first, first + stageSize.value.width / PITCH + 2 * SPARE + 1);
  return (
    <div
      ref={strip}
      class="frame-strip"
      onScroll={(event) => scrolled.value = event.currentTarget.scrollLeft}
      onWheel={(event) => event.currentTarget.scrollLeft += event.deltaY}
      onKeyDown={(event) => moveFocus(event, "button")?.click()}
    >
      <div role="list" style={{ width: count * PITCH, paddingLeft: first * PITCH }}>
        {shown.map(({ delay }, offset) => {
          const index = first + offset;
          return (
            <div key={index} role="listitem" class="frame" {...draggable(index)}>
              <button
                type="button"
                aria-label={`Frame ${index + 1}`}
                aria-current={index === active}
                class={classes(index === playing.value?.frame && "played")}
                tabIndex={index === active ? 0 : -1}
                onClick={() => {
                  playing.value = undefined;
                  editor.activate({ frame: index });
                }}
              >
                <Thumbnail
                  image={project}
                  sheets={sheetsOf(project, index)}
                  side={48}
                  changes={[project, version]}
                />
                <span class="caption">
                  <b>{index + 1}</b>
                  {savedDelay(document, delay)}
                </span>
              </button>
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function Timeline({ document }: { document: OpenDocument }) {
  const { project: { frames }, frame } = document.state.value;
  const isAnimated = frames.length > 1;
  return (
    <section class="timeline" aria-label="Frames" data-returns-focus>
      <header>
        <h2>Frames</h2>
        {FRAME_BUTTONS.map((command) => (
          <CommandButton key={command.id} command={command} size={15} />
        ))}
        <span class="spacer" />
        {isAnimated && (
          <>
            {PLAYBACK_BUTTONS.map((each) => (
              <CommandButton key={each.id} command={each} size={15} />
            ))}
            <span class="spacer" />
            <DelayField
              document={document}
              value={frames[frame].delay}
              {...adjusting(document.editor, "Frame delay", setDelay)}
            />
            <CommandButton command={timing} size={15} />
          </>
        )}
      </header>
      {isAnimated && <FrameStrip document={document} />}
    </section>
  );
}
