/**
 * The usual commands of a program, with the Lucide icon that programs show for each. Names and tags
 * would give a paw for "print" and the backspace key for "delete".
 */
export const COMMAND_ICONS: ReadonlyMap<string, string> = new Map(Object.entries({
  add: "plus",
  about: "info",
  back: "arrow-left",
  cancel: "x",
  close: "x",
  cut: "scissors",
  delete: "trash",
  edit: "pencil",
  error: "circle-x",
  exit: "log-out",
  find: "search",
  help: "circle-question-mark",
  new: "file-plus",
  ok: "check",
  open: "folder-open",
  paste: "clipboard-paste",
  preferences: "settings",
  print: "printer",
  quit: "log-out",
  refresh: "refresh-cw",
  run: "play",
  warning: "triangle-alert",
}));
