import type { ComponentChildren } from "./preact.ts";
import { classes } from "./classes.ts";

interface PanelProps {
  title: string;
  /** Icon buttons for the right of the heading. */
  actions?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

/** A titled part of a side bar. Its body scrolls, and has no padding of its own. */
export function Panel({ title, actions, children, ...rest }: PanelProps) {
  return (
    <section class={classes("panel", rest.class)} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      <div class="panel-body">{children}</div>
    </section>
  );
}
