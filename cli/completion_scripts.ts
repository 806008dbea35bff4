// Completion scripts, written from the table of commands. They run nothing, so Tab is instant.
import { type Command, type Flag, flagsOf, spellings } from "./command.ts";
import { LONG_NAMED, PROGRAM } from "./commands.ts";

const PROGRAMS = [PROGRAM, ...LONG_NAMED.map((name) => `${PROGRAM}-${name}`)];

const posix = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

function bash(commands: Command[]): string {
  const offer = (completes: Flag["completes"]): string => {
    if (completes === undefined) return "COMPREPLY=()";
    if (completes === "file" || completes === "folder") {
      return `compopt -o ${completes === "file" ? "default" : "dirnames"} 2>/dev/null`;
    }
    return `COMPREPLY=($(compgen -W ${posix(completes.join(" "))} -- "$word"))`;
  };
  const branches = commands.map((command) => {
    const flags = flagsOf(command);
    const values = flags.filter(([, flag]) => flag.value !== undefined).map(([key, flag]) =>
      `        ${spellings(key, flag).join("|")}) ${offer(flag.completes)} ;;\n`
    );
    const names = offer(
      flags.flatMap(([key, flag]) => spellings(key, flag)).filter((name) => name.startsWith("--")),
    );
    const other = command.argument
      ? `if [[ $word == -* ]]; then ${names}; else ${offer(command.argument.completes)}; fi`
      : names;
    return `    ${command.name})\n      case $previous in\n${
      values.join("")
    }        *) ${other} ;;\n      esac ;;\n`;
  });
  return `_gui_image_studio() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} command=
  COMPREPLY=()
  if [[ \${COMP_WORDS[0]##*/} == ${PROGRAM}-* ]]; then
    command=\${COMP_WORDS[0]##*${PROGRAM}-}
  elif ((COMP_CWORD > 1)); then
    command=\${COMP_WORDS[1]}
  fi
  case $command in
${branches.join("")}    "") ${
    offer([...commands.map(({ name }) => name), "--help", "--version"])
  } ;;
  esac
}
complete -F _gui_image_studio ${PROGRAMS.join(" ")}
`;
}

function zsh(commands: Command[]): string {
  const offer = (completes: Flag["completes"]): string => {
    if (completes === undefined) return " ";
    if (completes === "file" || completes === "folder") {
      return completes === "file" ? "_files" : "_files -/";
    }
    return `(${completes.join(" ")})`;
  };
  const branches = commands.map((command) => {
    const specs = flagsOf(command).flatMap(([key, flag]) =>
      spellings(key, flag).map((name) =>
        `${flag.repeats ? "*" : ""}${name}[${flag.help.replace(/[[\]\\]/g, "\\$&")}]` +
        (flag.value === undefined
          ? ""
          : `:${flag.value.replaceAll(":", "\\:")}:${offer(flag.completes)}`)
      )
    );
    const { argument } = command;
    if (argument) {
      specs.push(`${argument.repeats ? "*" : "1"}:${argument.name}:${offer(argument.completes)}`);
    }
    return `    ${command.name}) _arguments \\\n      ${specs.map(posix).join(" \\\n      ")} ;;\n`;
  });
  return `#compdef ${PROGRAMS.join(" ")}

_${PROGRAM}() {
  local command=\${\${words[1]:t}#${PROGRAM}-}
  if [[ $command == ${PROGRAM} ]]; then
    if ((CURRENT == 2)); then
      local -a subcommands=(
        ${commands.map(({ name, summary }) => posix(`${name}:${summary}`)).join("\n        ")}
      )
      _describe command subcommands
      return
    fi
    command=$words[2]
    shift words
    ((CURRENT--))
  fi
  case $command in
${branches.join("")}  esac
}

if [[ $funcstack[1] == _${PROGRAM} ]]; then
  _${PROGRAM} "$@"
else
  compdef _${PROGRAM} ${PROGRAMS.join(" ")}
fi
`;
}

function fish(commands: Command[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const offer = (completes: Flag["completes"]): string => {
    if (completes === undefined || completes === "file") return completes ? "-F" : "-f";
    return `-f -a ${
      quote(completes === "folder" ? "(__fish_complete_directories)" : completes.join(" "))
    }`;
  };
  const lines = PROGRAMS.map((program) => `complete -c ${program} -f`);
  for (const command of commands) {
    const { name, summary, argument } = command;
    lines.push(`complete -c ${PROGRAM} -n __fish_use_subcommand -a ${name} -d ${quote(summary)}`);
    const starts = [`complete -c ${PROGRAM} -n ${quote(`__fish_seen_subcommand_from ${name}`)}`];
    if (PROGRAMS.includes(`${PROGRAM}-${name}`)) starts.push(`complete -c ${PROGRAM}-${name}`);
    for (const start of starts) {
      if (argument) lines.push(`${start} ${offer(argument.completes)}`);
      for (const [key, flag] of flagsOf(command)) {
        const names = spellings(key, flag).map((each) =>
          each.replace(/^--?/, (dashes) => dashes === "-" ? "-s " : "-l ")
        );
        const value = flag.value === undefined ? "" : ` -r ${offer(flag.completes)}`;
        lines.push(`${start} ${names.join(" ")}${value} -d ${quote(flag.help)}`);
      }
    }
  }
  return `${lines.join("\n")}\n`;
}

function powershell(commands: Command[]): string {
  const list = (words: readonly string[]): string =>
    `@(${words.map((word) => `'${word}'`).join(", ")})`;
  const choices = (completes: Flag["completes"]): readonly string[] =>
    typeof completes === "object" ? completes : [];
  // The keys are a command, or a command and a flag. An empty list leaves PowerShell to offer files.
  const offers = new Map<string, readonly string[]>([["", commands.map(({ name }) => name)]]);
  for (const command of commands) {
    const names = flagsOf(command).flatMap(([key, flag]) => {
      for (const name of flag.value === undefined ? [] : spellings(key, flag)) {
        offers.set(`${command.name} ${name}`, choices(flag.completes));
      }
      return spellings(key, flag).filter((name) => name.startsWith("--"));
    });
    offers.set(command.name, [...choices(command.argument?.completes), ...names]);
  }
  return `Register-ArgumentCompleter -Native -CommandName ${list(PROGRAMS)} -ScriptBlock {
  param($word, $line, $cursor)
  $offers = @{
${[...offers].map(([key, words]) => `    '${key}' = ${list(words)}`).join("\n")}
  }
  $before = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { "$_" })
  $command = ''
  if ($before[0] -match '${PROGRAM}-([a-z-]+)(\\.\\w+)?$') { $command = $Matches[1] }
  elseif ($before.Count -gt 1) { $command = $before[1] }
  $key = "$command $($before[-1])"
  if (-not $offers.ContainsKey($key)) { $key = $command }
  $offers[$key] | Where-Object { $_ -and $_.StartsWith($word) } | ForEach-Object {
    [System.Management.Automation.CompletionResult]::new($_, $_, 'ParameterValue', $_)
  }
}
`;
}

/** Each shell's script. */
export const SCRIPTS = { bash, zsh, fish, powershell };
