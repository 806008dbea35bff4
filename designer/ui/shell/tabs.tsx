import { newImage, renameImage } from "../commands/documents.ts";
import { closeDocument } from "../files/save.ts";
import { Plus, X } from "../kit/icons.ts";
import {
  classes,
  IconButton,
  moveFocus,
  runCommand,
  showError,
  useEffect,
  useRef,
} from "../kit/mod.ts";
import {
  activateDocument,
  activeDocument,
  documents,
  type OpenDocument,
} from "../state/workspace.ts";

function Tab({ document }: { document: OpenDocument }) {
  const element = useRef<HTMLDivElement>(null);
  const isActive = document === activeDocument.value;
  const name = document.name.value;
  const isGone = document.isGone.value;
  const close = () => {
    document.editor.commit();
    closeDocument(document).catch(showError);
  };
  useEffect(() => {
    if (isActive) element.current!.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isActive]);
  return (
    <div
      ref={element}
      class={classes(
        "tab",
        isActive && "active",
        document.dirty.value && "dirty",
        isGone && "gone",
      )}
      onAuxClick={(event) => event.button === 1 && close()}
    >
      <button
        type="button"
        role="tab"
        class="ellipsis"
        aria-selected={isActive}
        aria-description={isGone ? "deleted" : document.dirty.value ? "unsaved" : undefined}
        data-tip={isGone ? "Its file was deleted" : document.origin.value?.path}
        tabIndex={isActive ? 0 : -1}
        onClick={() => activateDocument(document)}
        onDblClick={() => runCommand(renameImage)}
      >
        {name}
      </button>
      <IconButton icon={X} size={13} label={`Close ${name}`} tabIndex={-1} onClick={close} />
    </div>
  );
}

export function Tabs() {
  return (
    <div class="tabs" data-returns-focus>
      <div
        role="tablist"
        aria-label="Open images"
        onKeyDown={(event) => moveFocus(event, "[role=tab]")?.click()}
        onWheel={(event) => event.currentTarget.scrollLeft += event.deltaY}
      >
        {documents.value.map((document) => <Tab key={document.id} document={document} />)}
      </div>
      <IconButton icon={Plus} label="New image" keys="Mod+N" onClick={() => runCommand(newImage)} />
    </div>
  );
}
