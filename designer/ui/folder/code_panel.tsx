import { isBackground } from "../../../lib/ink/backgrounds.ts";
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import type { ImageKey } from "../../../lib/resources/names.ts";
import { QT_BINDINGS, qtBindingOf } from "../../../lib/targets/target.ts";
import type { ImageFolder } from "../../protocol/messages.ts";
import type { Request } from "../../protocol/requests.ts";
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
import {
  choice,
  familyOf,
  generating,
  imageAt,
  imageFolder,
  selectedIcon,
  selectedImages,
  survey,
} from "../state/folder.ts";
import { snippetBinding, snippetFramework } from "../state/forms.ts";
import { activeDocument, type OpenDocument } from "../state/workspace.ts";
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

/** The host reads the project for a snippet, so a selection that is still moving asks for none. */
const SETTLE_MS = 80;
/** A larger image is shown as a picture. */
const LARGEST_ICON = 256;

function kindOf(document: OpenDocument | undefined): Request<"snippet">["kind"] {
  const project = document?.state.value.project;
  if (!project || document.svg || project.otherSizes) return "icon";
  if (project.frames.length > 1) return "animation";
  return Math.max(project.width, project.height) > LARGEST_ICON ? "picture" : "icon";
}

/** The selected stock icon, or else the open image, or with no image open the selected one. */
function subjectOf(
  document: OpenDocument | undefined,
): Pick<ImageKey, "name" | "theme"> | undefined {
  if (selectedIcon.value) return { name: selectedIcon.value.name, theme: DEFAULT_THEME };
  const image = document ? imageAt(document.origin.value?.path) : selectedImages.value.at(-1);
  if (!image) return undefined;
  const { name, theme } = image;
  // The module chooses between light and dark twins itself.
  const isTwin = isBackground(theme) && familyOf(image).some((each) => each.theme !== theme);
  return { name, theme: isTwin ? DEFAULT_THEME : theme };
}

function Snippet({ plan }: ImageFolder) {
  const subject = subjectOf(activeDocument.value);
  const kind = selectedIcon.value ? "icon" : kindOf(activeDocument.value);
  const shown = snippetFramework.value ?? plan.framework;
  const binding = snippetBinding.value ?? survey.value?.binding ?? qtBindingOf();
  const code = useSignal("");
  useEffect(() => {
    if (!subject) return;
    const stale = new AbortController();
    const ask = () =>
      call("snippet", { ...choice.value!, ...subject, shown, binding, kind }, stale.signal)
        .then((text) => code.value = text, (error) => stale.signal.aborted || showError(error));
    const timer = setTimeout(ask, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [subject?.name, subject?.theme, shown, binding, kind, plan]);
  if (!subject) {
    return (
      <div class="invitation">
        <p class="muted">Click one of the folder's images to get the code that shows it.</p>
      </div>
    );
  }

  const isPython = !/\.(?:ts|m?js)$/i.test(plan.output);
  const copy = () =>
    navigator.clipboard.writeText(code.value)
      .then(() => toast("Copied the code", { kind: "success" }), showError);
  return (
    <>
      <div class="panel-row">
        {isPython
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
        {shown === "qt" && isPython && (
          <SelectField
            label="Qt binding"
            hideLabel
            choices={QT_BINDINGS.map((value) => ({ value, label: value }))}
            value={binding}
            onChange={(now) => snippetBinding.value = now}
          />
        )}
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
