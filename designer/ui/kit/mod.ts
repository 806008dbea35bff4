// The parts that every panel and dialog is built from. Icons come from ./icons.ts.
import controls from "./controls.css" with { type: "text" };
import { addStyles } from "./styles.ts";
import surfaces from "./surfaces.css" with { type: "text" };
import theme from "./theme.css" with { type: "text" };

[theme, controls, surfaces].forEach(addStyles);

export * from "./button.tsx";
export * from "./dialog.tsx";
export * from "./fields.tsx";
export * from "./icon.tsx";
export * from "./keys.ts";
export * from "./panel.tsx";
export * from "./preact.ts";
export * from "./questions.tsx";
export * from "./roving.ts";
export * from "./styles.ts";
export * from "./toast.tsx";
