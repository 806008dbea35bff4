// The parts that every panel and dialog is built from. Icons come from ./icons.ts.
export * from "./button.tsx";
export * from "./classes.ts";
export * from "./command.ts";
export * from "./command_button.tsx";
export * from "./context_menu.tsx";
export * from "./dialog.tsx";
export * from "./entry.ts";
export * from "./fields.tsx";
export * from "./icon.tsx";
export * from "./keys.ts";
export * from "./menu.tsx";
export * from "./panel.tsx";
export * from "./preact.ts";
export * from "./progress.tsx";
export * from "./questions.tsx";
export * from "./roving.ts";
export * from "./toast.tsx";
