import type { Theme } from "../protocol/messages.ts";

/** The document that loads the page's script. It carries the theme so that the first paint is right. */
export function pageHtml(theme: Theme): string {
  return `<!doctype html>
<html lang="en" data-theme="${theme}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === "system" ? "light dark" : theme}">
<title>GUI Image Studio</title>
<link rel="icon" href="data:,">
<script type="module" src="page.js"></script>
</head>
<body></body>
</html>
`;
}
