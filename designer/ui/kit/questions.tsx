import { Button, type ButtonKind } from "./button.tsx";
import { Dialog, showDialog } from "./dialog.tsx";
import { TextField } from "./fields.tsx";
import { useSignal } from "./preact.ts";

interface Question {
  title: string;
  message: string;
}

/**
 * Offers Cancel, which gives `undefined`, and some answers. Enter chooses the last of them, or Cancel
 * if that one is dangerous.
 */
export function choose<T>(
  { title, message, answers }: Question & {
    answers: readonly { value: T; label: string; kind?: ButtonKind }[];
  },
): Promise<T | undefined> {
  const isDangerous = answers.at(-1)!.kind === "danger";
  return showDialog<T>((close) => (
    <Dialog
      title={title}
      width={420}
      onClose={() => close()}
      footer={
        <>
          <Button autofocus={isDangerous} onClick={() => close()}>Cancel</Button>
          {answers.map(({ value, label, kind }, index) => (
            <Button
              key={label}
              kind={kind}
              autofocus={!isDangerous && index === answers.length - 1}
              onClick={() => close(value)}
            >
              {label}
            </Button>
          ))}
        </>
      }
    >
      <p class="message">{message}</p>
    </Dialog>
  ));
}

/** Asks before doing `action`, which is the label of the button. */
export async function confirm(
  { action, danger, ...question }: Question & { action: string; danger?: boolean },
): Promise<boolean> {
  const kind = danger ? "danger" : "primary";
  return await choose({ ...question, answers: [{ value: true, label: action, kind }] }) ?? false;
}

interface Prompt {
  title: string;
  label: string;
  value: string;
  action: string;
  /** Says what is wrong with an answer, if anything. */
  validate?(text: string): string | undefined;
}

function PromptDialog(props: Prompt & { close(answer?: string): void }) {
  const text = useSignal(props.value);
  const answer = text.value.trim();
  const problem = answer ? props.validate?.(answer) : undefined;
  return (
    <Dialog
      title={props.title}
      submitLabel={props.action}
      submitDisabled={!answer || problem !== undefined}
      onSubmit={() => props.close(answer)}
      onClose={() => props.close()}
    >
      <div class="form">
        <TextField label={props.label} value={text.value} onChange={(now) => text.value = now} />
      </div>
      {problem && <p class="problem" role="alert">{problem}</p>}
    </Dialog>
  );
}

/** Asks for a line of text, which comes back trimmed and not empty. */
export function prompt(options: Prompt): Promise<string | undefined> {
  return showDialog<string>((close) => <PromptDialog {...options} close={close} />);
}
