import { Icon } from "./icon.tsx";
import type { IconNode } from "./icons.ts";
import { formatKeys } from "./keys.ts";
import type { JSX } from "./preact.ts";
import { classes } from "./classes.ts";

type Attributes = Omit<JSX.IntrinsicElements["button"], "icon" | "class" | "size"> & {
  class?: string;
};

export type ButtonKind = "primary" | "danger" | "quiet";

export function Button(
  { kind, icon, children, ...rest }: Attributes & { kind?: ButtonKind; icon?: IconNode },
) {
  return (
    <button type="button" {...rest} class={classes("button", kind, rest.class)}>
      {icon && <Icon icon={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Attributes {
  icon: IconNode;
  /** The tooltip and the accessible name. */
  label: string;
  /** A shortcut to show in the tooltip. */
  keys?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
  size?: number;
}

export function IconButton({ icon, label, keys, pressed, size, ...rest }: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={pressed}
      data-tip={label}
      data-keys={keys && formatKeys(keys)}
      {...rest}
      class={classes("icon-button", rest.class)}
    >
      <Icon icon={icon} size={size} />
    </button>
  );
}
