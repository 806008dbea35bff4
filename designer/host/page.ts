import { escapeMarkup } from "../../lib/base/markup.ts";
import { type Launch, THEMES } from "../protocol/messages.ts";

/** The document that loads the page's script. It has the theme, so that the first paint is right. */
export function pageHtml(launch: Launch): string {
  const theme = launch.theme ?? THEMES.find((each) => each === launch.settings.theme) ?? "system";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === "system" ? "light dark" : theme}">
<meta name="launch" content="${escapeMarkup(JSON.stringify(launch))}">
<title>GUI Image Studio</title>
<link rel="icon" href="data:,">
<script type="module" src="page.js"></script>
</head>
<body></body>
</html>
`;
}
