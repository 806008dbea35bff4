// cmd.exe reads a batch file in the console's code page, which is seldom UTF-8.

const CHCP = '"%SystemRoot%\\System32\\chcp.com"';
const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** The lines of a batch file that runs a command with the file's own arguments added. */
export function batchLines(command: readonly string[], profile: string | undefined): string[] {
  const words = command.map((word) => batchWord(word, profile)).join(" ");
  if (isAscii(words)) return [`@${words} %*`];
  // Only the line with the words is read as UTF-8, so that Ctrl-C cannot leave the console changed.
  return [
    "@setlocal",
    `@for /f "tokens=2 delims=:." %%p in ('${CHCP} ^<nul') do @set gis_page=%%p`,
    `@${CHCP} 65001 <nul >nul`,
    `@set gis_command=${words}`,
    `@${CHCP} %gis_page% <nul >nul`,
    "@%gis_command% %*",
  ];
}

/** Most letters beyond ASCII are in the user's name, which a variable holds in Unicode. */
function batchWord(word: string, profile: string | undefined): string {
  const escaped = (text: string): string => text.replaceAll("%", "%%");
  return profile && word.toLowerCase().startsWith(`${profile.toLowerCase()}\\`)
    ? `"%USERPROFILE%${escaped(word.slice(profile.length))}"`
    : `"${escaped(word)}"`;
}
