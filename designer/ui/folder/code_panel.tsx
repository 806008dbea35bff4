import type { ImageFolder } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { Copy } from "../kit/icons.ts";
import {
  CheckField,
  IconButton,
  matchesKeys,
  SelectField,
  showError,
  toast,
  useEffect,
  useSignal,
} from "../kit/mod.ts";
import { choice, generating, imageAt, imageFolder } from "../state/folder.ts";
import { snippetFramework } from "../state/forms.ts";
import { activeDocument } from "../state/workspace.ts";
import { ActionButton } from "./action_button.tsx";
import { remember } from "./folder.ts";
import { FRAMEWORK_CHOICES } from "./module_dialog.tsx";
import { Progress } from "./progress.tsx";

export function CodePanel() {
  if (!imageFolder.value) {
    return (
      <div class="invitation">
        <p class="muted">
          Open a folder to generate its module, and to get the code for each image.
        </p>
        <ActionButton name="open" text="Open folder…" />
      </div>
    );
  }
  const { plan, problem } = imageFolder.value;
  return (
    <div class="code">
      {problem
        ? <p class="problem message spacer">{problem}</p>
        : <Snippet {...imageFolder.value} />}
      <div class="panel-row">
        <span class="module-name ellipsis spacer" data-tip={plan.output}>
          {baseName(plan.output)}
        </span>
        <ActionButton name="options" />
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

function Snippet({ plan }: ImageFolder) {
  const path = imageAt(activeDocument.value?.origin.value?.path)?.path;
  const animated = (activeDocument.value?.state.value.project.frames.length ?? 1) > 1;
  const shown = snippetFramework.value ?? plan.framework;
  const code = useSignal("");
  useEffect(() => {
    if (path === undefined) return;
    const stale = new AbortController();
    call("snippet", { ...choice.value!, path, shown, animated }, stale.signal)
      .then((text) => code.value = text, (error) => stale.signal.aborted || showError(error));
    return () => stale.abort();
  }, [path, shown, animated, plan]);
  if (path === undefined) {
    return (
      <div class="invitation">
        <p class="muted">Open one of the folder's images to get the code that shows it.</p>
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
              onChange={(now) => snippetFramework.value = now}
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
