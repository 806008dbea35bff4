/**
 * Moves the focus among a group's items by the arrow keys, Home and End, so that the group needs only
 * one stop for Tab. Gives the item that it moved to.
 */
export function moveFocus(event: KeyboardEvent, selector: string, columns = 1) {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(selector)];
  const at = items.indexOf(event.target as HTMLElement);
  const to = {
    ArrowLeft: at - 1,
    ArrowRight: at + 1,
    ArrowUp: at - columns,
    ArrowDown: at + columns,
    Home: 0,
    End: items.length - 1,
  }[event.key];
  if (to === undefined || at < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  items[to]?.focus();
  return items[to] as HTMLElement | undefined;
}
