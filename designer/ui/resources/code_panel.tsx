import type { Framework } from "../../../lib/targets/target.ts";
import type { Library } from "../../protocol/messages.ts";
import { call } from "../files/host.ts";
import { baseName } from "../files/paths.ts";
import { Copy } from "../kit/icons.ts";
import {
  CheckField,
  IconButton,
  matchesKeys,
  SelectField,
  showError,
  signal,
  toast,
  useEffect,
  useSignal,
} from "../kit/mod.ts";
import { activeDocument } from "../state/workspace.ts";
import { ActionButton } from "./action_button.tsx";
import { generating } from "./generate.ts";
import { choice, imageAt, library, remember } from "./library.ts";
import { FRAMEWORK_CHOICES } from "./module_dialog.tsx";
import { Progress } from "./progress.tsx";

/** Until the user picks one, the snippet is for the module's own. */
const picked = signal<Framework | undefined>(undefined);

export function CodePanel() {
  if (!library.value) {
    return (
      <div class="invitation">
        <p class="muted">
          Open a folder to generate its module, and to get the code for each image.
        </p>
        <ActionButton name="open" text="Open folder…" />
      </div>
    );
  }
  const { plan, problem } = library.value;
  return (
    <div class="code">
      {problem ? <p class="problem message spacer">{problem}</p> : <Snippet {...library.value} />}
      <div class="panel-row">
        <span class="module-name ellipsis spacer" data-tip={plan.output}>
          {baseName(plan.output)}
        </span>
        <ActionButton name="settings" />
      </div>
      <div class="panel-row">
        {generating.value ? <Progress /> : (
          <>
            <CheckField
              label="On every save"
              value={choice.value!.generateOnSave ?? false}
              onChange={(generateOnSave) => remember({ ...choice.value!, generateOnSave })}
            />
            <span class="spacer" />
            <ActionButton name="generate" text="Generate" kind="primary" />
          </>
        )}
      </div>
    </div>
  );
}

function Snippet({ plan }: Library) {
  const path = imageAt(activeDocument.value?.origin.value?.path)?.path;
  const shown = picked.value ?? plan.framework;
  const code = useSignal("");
  useEffect(() => {
    if (path === undefined) return;
    const stale = new AbortController();
    call("snippet", { ...choice.value!, path, shown }, stale.signal)
      .then((text) => code.value = text, (error) => stale.signal.aborted || showError(error));
    return () => stale.abort();
  }, [path, shown, plan]);
  if (path === undefined) {
    return (
      <div class="invitation">
        <p class="muted">Open one of the library's images to get the code that shows it.</p>
      </div>
    );
  }

  const copy = () =>
    navigator.clipboard.writeText(code.value)
      .then(() => toast("Copied the code", { kind: "success" }), showError);
  return (
    <>
      <div class="panel-row">
        {/\.py$/i.test(plan.output)
          ? (
            <SelectField
              label="Framework"
              hideLabel
              choices={FRAMEWORK_CHOICES}
              value={shown}
              onChange={(now) => picked.value = now}
            />
          )
          : <span class="muted">In a web page</span>}
        <span class="spacer" />
        <IconButton icon={Copy} label="Copy the code" onClick={copy} />
      </div>
      <pre
        tabIndex={0}
        aria-label="Snippet"
        onKeyDown={keepCopyKeys}
      >{highlighted(code.value)}</pre>
    </>
  );
}

/** Here they copy the selected text, not pixels. */
function keepCopyKeys(event: KeyboardEvent): void {
  if (matchesKeys(event, "Mod+C")) event.stopPropagation();
}

/** Strings, comments and keywords, each in a span of its own. */
function highlighted(code: string) {
  const token = /("(?:[^"\\]|\\.)*"|#.*|\b(?:import|from|as|while|const|new|True|None)\b)/;
  return code.split(token).map((text, index) => {
    const kind = text[0] === '"' ? "string" : text[0] === "#" ? "muted" : "keyword";
    return index % 2 ? <span key={index} class={kind}>{text}</span> : text;
  });
}
