import {
  anyKindOf,
  type FileKind,
  isWritable,
  kindOfPath,
  labelOfKind,
  type PaletteKind,
  stemOf,
  withKind,
} from "../../../protocol/file_kinds.ts";
import type { FolderListing, Shortcut } from "../../../protocol/messages.ts";
import {
  Dialog,
  prompt,
  SelectField,
  TextField,
  useEffect,
  useRef,
  useSignal,
} from "../../kit/mod.ts";
import { call } from "../../connection/host.ts";
import { baseName, joinPath, nameProblem } from "../../connection/paths.ts";
import { Browser, type Entry, isFile } from "./browser.tsx";

export interface FileQuestion {
  wants: "files" | "folder" | "save";
  title: string;
  action: string;
  /** The name to save under. */
  name?: string;
  /** The formats that it may be saved in. */
  kinds?: readonly (FileKind | PaletteKind)[];
  /** Lists palettes in place of images. */
  palettes?: boolean;
}

interface Props extends FileQuestion {
  places: readonly Shortcut[];
  start: FolderListing;
  close(paths?: string[]): void;
}

export function FileDialog({ wants, kinds = [], close, ...props }: Props) {
  const listing = useSignal(props.start);
  const selected = useSignal<readonly Entry[]>([]);
  const typed = useSignal(props.name ?? "");
  const pickedKind = useSignal(anyKindOf(typed.value));
  const problem = useSignal("");
  const here = () => listing.value.trail.at(-1)!.path;
  const kind = () => kinds.find((each) => each === anyKindOf(typed.value)) ?? pickedKind.value!;
  const attempt = (work: Promise<unknown>) => {
    problem.value = "";
    work.catch((error) => problem.value = error.message);
  };

  const footer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    footer.current!.querySelector("input")!.setSelectionRange(0, stemOf(typed.value).length);
  }, []);

  async function enter(path: string) {
    listing.value = await call("listFolder", { path, palettes: props.palettes });
    selected.value = [];
    if (wants !== "save") typed.value = "";
  }

  function select(entry: Entry, how?: "toggle" | "extend") {
    const files: readonly Entry[] = listing.value.files;
    const others = selected.value.filter((each) => each !== entry && isFile(each));
    if (wants !== "files" || !how || !isFile(entry) || others.length === 0) {
      selected.value = [entry];
    } else if (how === "toggle") {
      selected.value = selected.value.includes(entry) ? others : [...others, entry];
    } else {
      const [from, to] = [files.indexOf(others[0]), files.indexOf(entry)];
      selected.value = from < to ? files.slice(from, to + 1) : files.slice(to, from + 1).reverse();
    }
    if (wants !== "save") typed.value = "";
    else if (isFile(entry)) typed.value = entry.name;
  }

  async function submit(entersFolder: boolean) {
    const [first] = selected.value;
    if (first && !isFile(first)) {
      return wants === "folder" && !entersFolder ? close([first.path]) : enter(first.path);
    }
    if (first && wants === "files") return close(selected.value.map(({ path }) => path));
    if (!typed.value.trim()) return wants === "folder" && !entersFolder && close([here()]);

    const { path, isFolder, stamp } = await call("locate", {
      folder: here(),
      typed: typed.value.trim(),
    });
    if (isFolder && wants === "folder") return close([path]);
    if (isFolder) {
      typed.value = props.name ? withKind(props.name, kind()) : "";
      return enter(path);
    }
    if (wants === "folder") throw new Error(`There is no folder ${path}`);
    if (wants === "files" && !stamp) {
      throw new Error(`There is no ${props.palettes ? "palette" : "image or project"} ${path}`);
    }
    close([wants === "files" ? path : savePath(path)]);
  }

  function savePath(path: string): string {
    const named = anyKindOf(path);
    const badName = nameProblem(baseName(path));
    if (badName) throw new Error(badName);
    if (!named || kinds.includes(named)) return withKind(path, kind());
    const why = isWritable(kindOfPath(path))
      ? "is not the format that was chosen"
      : "cannot be written";
    throw new Error(`${labelOfKind(named)} ${why}`);
  }

  async function newFolder() {
    const question = { title: "New folder", label: "Name", value: "", action: "Create" };
    const name = await prompt({ ...question, validate: nameProblem });
    if (name === undefined) return;
    await call("makeFolder", { path: joinPath(here(), name) });
    await enter(joinPath(here(), name));
  }

  const inFolder = selected.value.length > 0 && !isFile(selected.value[0]) && wants !== "folder";
  return (
    <Dialog
      title={props.title}
      width={800}
      submitLabel={inFolder ? "Open" : props.action}
      onSubmit={() => attempt(submit(false))}
      onClose={() => close()}
      footer={<p class="problem message spacer" role="alert">{problem}</p>}
    >
      <Browser
        places={props.places}
        listing={listing.value}
        selected={selected.value}
        onSelect={select}
        onChoose={() => attempt(submit(true))}
        onEnter={(path) => attempt(enter(path))}
        onNewFolder={wants === "files" ? undefined : () => attempt(newFolder())}
      />
      <div ref={footer} class="file-name">
        <TextField
          label="Name"
          autofocus
          placeholder={wants === "save" ? undefined : "Choose above, or type a name or a path"}
          value={typed.value}
          onChange={(text) => {
            typed.value = text;
            selected.value = [];
          }}
        />
        {kinds.length > 1 && (
          <SelectField
            label="Format"
            value={kind()}
            choices={kinds.map((value) => ({ value, label: labelOfKind(value) }))}
            onChange={(now) => typed.value = withKind(typed.value, pickedKind.value = now)}
          />
        )}
      </div>
    </Dialog>
  );
}
