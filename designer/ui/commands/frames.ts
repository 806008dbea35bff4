import {
  addFrame,
  deleteFrame,
  duplicateFrame,
  moveFrame,
  reverseFrames,
} from "../../editor/operations/frames.ts";
import type { State } from "../../editor/state.ts";
import { showTiming } from "../dialogs/timing.tsx";
import {
  Blend,
  Copy,
  Pause,
  Play,
  Plus,
  StepBack,
  StepForward,
  Timer,
  Trash2,
} from "../kit/icons.ts";
import { type Command, inMenu, toggling } from "../kit/mod.ts";
import { onDocument, onEditor } from "../state/on_document.ts";
import { playing, stepFrame, togglePlayback } from "../state/playback.ts";
import { onionSkin } from "../state/view.ts";

const isAnimated = ({ project }: State) => project.frames.length > 1;
const whenAnimated = (run: Parameters<typeof onDocument>[0]) =>
  onDocument(run, ({ state }) => isAnimated(state.value));
const shifting = (by: number) =>
  onEditor(
    (editor) => moveFrame(editor, editor.state.frame, editor.state.frame + by),
    ({ project, frame }) => frame + by in project.frames,
  );

export const PLAYBACK_BUTTONS: Command[] = [
  {
    id: "frame.previous",
    label: "Previous frame",
    keys: [","],
    icon: StepBack,
    ...onEditor((editor) => stepFrame(editor, -1), isAnimated),
  },
  {
    id: "frame.play",
    get label() {
      return playing.value ? "Pause" : "Play";
    },
    get icon() {
      return playing.value ? Pause : Play;
    },
    keys: ["Enter"],
    ...whenAnimated(togglePlayback),
  },
  {
    id: "frame.next",
    label: "Next frame",
    keys: ["."],
    icon: StepForward,
    ...onEditor((editor) => stepFrame(editor, 1), isAnimated),
  },
  { id: "frame.onion", label: "Onion skin", keys: ["F3"], icon: Blend, ...toggling(onionSkin) },
];

export const FRAME_BUTTONS: Command[] = [
  { id: "frame.new", label: "New frame", keys: ["N"], icon: Plus, ...onEditor(addFrame) },
  {
    id: "frame.duplicate",
    label: "Duplicate frame",
    keys: ["Alt+N"],
    icon: Copy,
    ...onEditor(duplicateFrame),
  },
  { id: "frame.delete", label: "Delete frame", icon: Trash2, ...onEditor(deleteFrame, isAnimated) },
];

export const timing: Command = {
  id: "frame.timing",
  label: "Timing of all frames…",
  icon: Timer,
  ...whenAnimated(showTiming),
};

export const FRAME_COMMANDS = [
  ...inMenu("Frame", "list", FRAME_BUTTONS),
  ...inMenu("Frame", "order", [
    { id: "frame.earlier", label: "Move frame earlier", keys: ["<"], ...shifting(-1) },
    { id: "frame.later", label: "Move frame later", keys: [">"], ...shifting(1) },
    { id: "frame.reverse", label: "Reverse frames", ...onEditor(reverseFrames, isAnimated) },
    timing,
  ]),
  ...inMenu("Frame", "play", PLAYBACK_BUTTONS),
];
