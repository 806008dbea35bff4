import type { Draft } from "../../editor/draft.ts";
import type { Editor } from "../../editor/editor.ts";
import {
  CheckField,
  type ComponentChildren,
  Dialog,
  useLayoutEffect,
  useRef,
  useSignal,
} from "../kit/mod.ts";

// A preview that takes longer than this many milliseconds waits until the values rest.
const QUICK = 40;
const REST = 300;

interface Attempt {
  draft?: Draft;
  key?: string;
  took: number;
  timer?: ReturnType<typeof setTimeout>;
}

interface Props {
  editor: Editor;
  /** Of the dialog, and of the step. */
  title: string;
  change(draft: Draft): void;
  /** All that `change` depends on, as plain data. */
  values: unknown;
  /** Says that it is slow before it has been tried. */
  heavy?: boolean;
  close(): void;
  children: ComponentChildren;
}

/** A dialog whose change shows on the canvas while it is open, and becomes one step or none. */
export function PreviewDialog({ editor, title, change, values, heavy, close, children }: Props) {
  const previews = useSignal(true);
  const problem = useSignal<string>();
  const last = useRef<Attempt>({ took: 0 }).current;
  const key = JSON.stringify(values);

  /** Whether the change is now on the canvas. */
  function show(): boolean {
    if (last.draft && editor.draft === last.draft && last.key === key) return true;
    const started = performance.now();
    try {
      if (!last.draft || editor.draft !== last.draft) last.draft = editor.begin(title);
      editor.update((draft) => {
        draft.reset();
        change(draft);
      });
      problem.value = undefined;
    } catch (error) {
      problem.value = (error as Error).message;
    }
    Object.assign(last, { key, took: performance.now() - started });
    return problem.value === undefined;
  }

  useLayoutEffect(() => {
    problem.value = undefined;
    if (!previews.value) return editor.cancel();
    last.timer = setTimeout(show, heavy || last.took > QUICK ? REST : 0);
    return () => clearTimeout(last.timer);
  }, [key, previews.value]);

  const finish = (how: "commit" | "cancel") => {
    clearTimeout(last.timer);
    editor[how]();
    close();
  };
  return (
    <Dialog
      aside
      title={title}
      width={324}
      submitLabel="Apply"
      onSubmit={() => show() && finish("commit")}
      onClose={() => finish("cancel")}
      footer={
        <>
          <CheckField
            label="Preview"
            value={previews.value}
            onChange={(on) => previews.value = on}
          />
          <span class="spacer" />
        </>
      }
    >
      {children}
      {problem.value && <p class="problem sentence" role="alert">{problem.value}</p>}
    </Dialog>
  );
}
