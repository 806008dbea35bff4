import type { Bitmap, Rgba } from "../../../lib/image.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import type { Point } from "../geometry.ts";
import { type Ink, inkOf } from "../paint/ink.ts";
import type { Mirror } from "../paint/mirror.ts";
import { requireVisibleLayer } from "../state.ts";
import type { Gesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";

/** A position in image pixels, fractions included, and the keys held. `mod` is Ctrl or Cmd. */
export interface Pointer extends Point {
  shift?: boolean;
  alt?: boolean;
  mod?: boolean;
}

export type Font = Pick<ToolOptions, "font" | "fontSize" | "bold" | "italic">;

/** What a tool gets from the program around it, for one press of a button. */
export interface Context<Options = ToolOptions> {
  editor: Editor;
  options: Options;
  /** The colour of the button that was pressed, and the other one. */
  colour: Rgba;
  otherColour: Rgba;
  rightButton: boolean;
  mirror: Mirror;
  /** Screen pixels to an image pixel, for what has a size on the screen. */
  zoom: number;
  pickColour(colour: Rgba): void;
  /** Moves the image in the view, by image pixels. */
  pan(by: Point): void;
  /** Sets text. Only the alpha channel counts. */
  rasterize(text: string, font: Font): Bitmap;
}

export interface Tool<Options = ToolOptions> {
  label: string;
  key: string;
  /** What the modifier keys do. */
  hint: string;
  kind: "select" | "paint" | "view";
  /** A painting tool that has a use for Ctrl, which otherwise picks a colour. */
  usesMod?: boolean;
  /** The options that it has, in the order to show them, with their first values. */
  defaults: Partial<ToolOptions>;
  /** The options that the others make pointless at the moment. */
  unused?(options: Options): (keyof ToolOptions | false)[];
  /** The gesture that a press at this place begins. It has not heard of the press yet. */
  gesture(context: Context<Options>, start: Pointer): Gesture<unknown>;
}

/** Lets a tool read just the options that it declares. */
export function defineTool<Name extends keyof ToolOptions = never>(
  tool: Tool<Pick<ToolOptions, Name>> & { defaults: Pick<ToolOptions, Name> },
): Tool {
  return tool;
}

/** Presses with a tool. The caller tells the gesture of all that follows. */
export function pressTool(tool: Tool, context: Context, start: Pointer): Gesture<unknown> {
  const gesture = tool.gesture(context, start);
  gesture.onPress();
  return gesture;
}

export function inkFor(
  draft: Draft,
  context: Context<{ opacity: number }>,
  colour: Rgba | "erase" = context.colour,
): Ink {
  requireVisibleLayer(draft.state);
  return inkOf(draft, { colour, opacity: context.options.opacity / 100, mirror: context.mirror });
}
