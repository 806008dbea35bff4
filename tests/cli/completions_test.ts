import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { cli, program, run, testWith } from "../support/programs.ts";

const CASES = [
  ["gui-image-studio gen", "generate"],
  ["gui-image-studio generate --skip", "--skip-invalid"],
  ["gui-image-studio generate --framework cus", "customtkinter"],
  ["gui-image-studio-generate --rec", "--recursive"],
  ["gui-image-studio completions pow", "powershell"],
];

/** Each gives a script that prints what the shell offers for the line in `$LINE`. */
const SHELLS = {
  bash: `source ./script; COMP_WORDS=($LINE); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    $(complete -p "\${COMP_WORDS[0]}" | cut -d" " -f3); echo "\${COMPREPLY[@]}"`,
  fish: `function gui-image-studio; end; function gui-image-studio-generate; end
    source ./script; complete -C $LINE | cut -f1`,
  // Zsh completes only in a line editor, so Tab is typed into one.
  zsh: `zmodload zsh/zpty; zpty z zsh -f -i
    zpty -w z 'autoload compinit; compinit -D -u; source ./script; show() { print "<"$BUFFER">"; exit }; zle -N show; bindkey ^T show; print READY$?'
    zpty -r z out '*READY0*'; zpty -w -n z "$LINE"$'\\t\\C-t'; zpty -r z out '*<gui*>*'
    out=\${\${out##*<}%%>*}; print -r -- \${\${=out}[-1]}`,
};

for (const [shell, script] of Object.entries(SHELLS)) {
  testWith([program(shell)], `${shell} completes commands, flags and values`, async () => {
    using dir = scratch({ script: (await cli(["completions", shell])).stdout });
    for (const [line, expected] of CASES) {
      const env = { LINE: line, HOME: dir.path, TERM: "xterm" };
      const { stdout, stderr } = await run("timeout", ["60", shell, "-c", script], {
        cwd: dir.path,
        env,
      });
      assert.deepEqual([stdout.trim(), stderr], [expected, ""], line);
    }
  });
}

Deno.test("PowerShell's script lists the same, and an unknown shell is a usage error", async () => {
  assert.match(
    (await cli(["completions", "PowerShell"])).stdout,
    /'generate --framework' = @\('tkinter', /,
  );
  assert.equal((await cli(["completions", "csh"])).code, 2);
});
