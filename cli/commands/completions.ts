import type { Command } from "../command.ts";

/** The shells that there is a script for. */
export const SHELLS = ["bash", "zsh", "fish", "powershell"] as const;

export const command: Command<Record<never, never>> = {
  name: "completions",
  summary: "Print a shell's completion script",
  argument: { name: "SHELL", help: SHELLS.join(", "), required: true, completes: SHELLS },
  flags: {},
  examples: [
    ["bash > ~/.local/share/bash-completion/completions/gui-image-studio", "Bash"],
    ['zsh > "${fpath[1]}/_gui-image-studio"', "Zsh"],
    ["fish > ~/.config/fish/conf.d/gui-image-studio.fish", "Fish"],
    ["powershell >> $PROFILE", "PowerShell"],
  ],
};
