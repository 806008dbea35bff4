import { type AppIconResult, createAppIcon } from "../../lib/app_icon/create_app_icon.ts";
import { counted, formatBytes, formatDuration } from "../../lib/base/wording.ts";
import { childPath } from "../../lib/runtime/paths.ts";
import type { Action } from "../command.ts";
import { printable } from "../terminal.ts";
import type { FLAGS } from "./app_icon.ts";

export const run: Action<typeof FLAGS> = async ({ flags, args: [source], reporter, signal }) => {
  const started = performance.now();
  const result = await createAppIcon({ ...flags, source, signal });
  const milliseconds = Math.round(performance.now() - started);

  const { output, files, warnings } = result;
  for (const { path, bytes } of files) reporter.detail(`${path}: ${formatBytes(bytes)}`);
  for (const warning of warnings) reporter.warn(warning);
  const verb = files.some(({ changed }) => changed) ? "Wrote" : "Unchanged";
  const size = formatBytes(files.reduce((sum, file) => sum + file.bytes, 0));
  reporter.success(
    `${verb} ${output}: ${counted(files.length, "file")}, ${size}, ${formatDuration(milliseconds)}`,
  );
  if (!reporter.json && !reporter.quiet) {
    reporter.stdout.write(`\n${usage(result).map((line) => `  ${printable(line)}\n`).join("")}`);
  }
  reporter.data({ ok: true, ...result, milliseconds });
};

function usage({ output, name, pyinstaller }: AppIconResult): string[] {
  const needsNoQuotes = (word: string) => /^[\p{L}\p{N}_./:-]+$/u.test(word);
  const posix = (word: string) => needsNoQuotes(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const windows = (word: string) => {
    if (needsNoQuotes(word.replaceAll("\\", "/"))) return word;
    // Double quotes suit both shells, but PowerShell expands these two in them.
    return /[$`"]/.test(word) ? `'${word.replaceAll("'", "''")}'` : `"${word}"`;
  };
  return [
    `Windows  pyinstaller ${pyinstaller.windows.map(windows).join(" ")} app.py`,
    `macOS    pyinstaller ${pyinstaller.macos.map(posix).join(" ")} app.py`,
    `Linux    PyInstaller takes no icon. Copy ${
      childPath(output, "hicolor")
    } into ~/.local/share/icons,`,
    `         and put Icon=${name} in the .desktop file.`,
  ];
}
