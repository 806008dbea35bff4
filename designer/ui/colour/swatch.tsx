import type { Rgba } from "../../../lib/image.ts";
import { toHex } from "../../editor/colour.ts";
import type { JSX } from "../kit/mod.ts";

export function Swatch(
  { colour, ...rest }: { colour: Rgba } & Omit<JSX.IntrinsicElements["button"], "class" | "style">,
) {
  return <button type="button" class="swatch" style={{ "--colour": toHex(colour) }} {...rest} />;
}
