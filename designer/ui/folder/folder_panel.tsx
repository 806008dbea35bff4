import { counted, grouped } from "../../../lib/base/wording.ts";
import type { Point } from "../../editor/geometry.ts";
import type { ImageFolder } from "../../protocol/messages.ts";
import { focusCanvas } from "../canvas/keyboard.ts";
import { baseName } from "../connection/paths.ts";
import { openFiles } from "../files/open.ts";
import { Grid } from "../files/parts/grid.tsx";
import { Search } from "../kit/icons.ts";
import {
  Button,
  ContextMenu,
  hasMod,
  Icon,
  Panel,
  runCommand,
  showError,
  useLayoutEffect,
  useMemo,
  useSignal,
} from "../kit/mod.ts";
import { generating, imageFolder, selectedImages, selectedPaths, survey } from "../state/folder.ts";
import { tilesOnDark } from "../state/forms.ts";
import { ActionButton } from "./action_button.tsx";
import { captionsOf } from "./captions.ts";
import { type CommandName, commandNamed } from "./commands.ts";
import { Family } from "./family.tsx";
import { type Filter, FilterBar, filtered } from "./filters.tsx";
import { openFolder } from "./folder.ts";
import { whyNoNewFiles } from "./no_new_files.ts";
import { Progress } from "./progress.tsx";
import { families, inRows, search, type Tile, tileOf, withSelected } from "./rows.ts";
import { Uses } from "./uses.tsx";

const CONTEXT_MENU: CommandName[] = [
  "edit",
  "rename",
  "duplicate",
  "delete",
  "twins",
  "recolour",
  "effect",
  "undo",
  "redo",
];

export function FolderPanel() {
  const shown = imageFolder.value;
  return (
    <Panel
      title="Folder"
      class="folder"
      actions={
        <>
          <ActionButton name="stock" />
          <ActionButton name="create" />
          <ActionButton name="open" />
          <ActionButton name="generate" />
        </>
      }
    >
      {shown ? <FolderImages key={shown.folder} {...shown} /> : (
        <div class="invitation">
          <p class="muted">
            Browse a folder of images, keep its themes together, and turn it into a module.
          </p>
          <ActionButton name="open" text="Open folder…" />
        </div>
      )}
    </Panel>
  );
}

function FolderImages(shown: ImageFolder) {
  const { folder, images, unentered, otherModules, plan } = shown;
  const refusal = whyNoNewFiles(shown);
  const query = useSignal("");
  const filter = useSignal<Filter>();
  const surveyed = survey.value;
  const all = useMemo(() => [...images, ...surveyed?.icons.map(tileOf) ?? []], [images, surveyed]);
  const found = useMemo(
    () => search(filtered(all, filter.value), query.value),
    [all, filter.value, query.value],
  );
  // What is hidden is not selected, so no command reaches it.
  useLayoutEffect(() => {
    const hidden = new Set(all.map(({ path }) => path));
    for (const { path } of found) hidden.delete(path);
    const kept = selectedPaths.value.filter((path) => !hidden.has(path));
    if (kept.length < selectedPaths.value.length) selectedPaths.value = kept;
  }, [found, selectedPaths.value]);
  const background = filter.value?.background ?? (tilesOnDark.value ? "dark" : "light");
  const rows = useMemo(() => inRows(found), [found]);
  const current = found.find(({ path }) => path === selectedPaths.value.at(-1));
  const selected = new Set(selectedPaths.value);
  const captions = useMemo(() => captionsOf(images), [images]);
  const menuAt = useSignal<Point>();
  const grid = () => document.querySelector<HTMLElement>(".folder .item-grid");
  const run = (name: CommandName) => () => runCommand(commandNamed(name));

  function select(image: Tile, how?: "toggle" | "extend"): void {
    selectedPaths.value = withSelected(
      rows.flat().map(({ path }) => path),
      selectedPaths.value,
      image.path,
      how,
    );
  }

  function onClick(image: Tile, event: MouseEvent): void {
    const how = event.shiftKey ? "extend" : hasMod(event) ? "toggle" : undefined;
    select(image, how);
    // The next Delete is meant for pixels, not for this file.
    if (!how && !image.svg) openFiles([image.path]).then(focusCanvas);
  }

  function onMenu(image: Tile, { clientX: x, clientY: y }: MouseEvent): void {
    if (!selected.has(image.path)) select(image);
    menuAt.value = { x, y };
  }

  function openMenuByKeys(): void {
    const box = grid()!.querySelector("[id]")?.getBoundingClientRect();
    if (box) menuAt.value = { x: box.left, y: box.bottom };
  }
  return (
    <>
      <label class="input search">
        <Icon icon={Search} size={14} />
        <input
          type="text"
          aria-label="Search the folder"
          placeholder={`Search ${baseName(folder)}`}
          spellcheck={false}
          value={query.value}
          onInput={(event) => query.value = event.currentTarget.value}
          onKeyDown={(event) => event.key === "Escape" && (query.value = "")}
        />
      </label>
      {all.length > 0 && <FilterBar filter={filter} all={all} shown={found} />}
      {rows.length > 0
        ? (
          <Grid
            key={`${filter.value?.label} ${query.value}`}
            label="Images"
            rows={rows}
            rowHeight={86}
            current={current}
            multiple
            onMove={select}
            keys={{
              Enter: run("edit"),
              F2: run("rename"),
              Delete: run("delete"),
              "Mod+A": () => selectedPaths.value = rows.flat().map(({ path }) => path).reverse(),
              ContextMenu: openMenuByKeys,
              "Shift+F10": openMenuByKeys,
            }}
          >
            {(row, currentId) =>
              families(row).map((family) => (
                <Family
                  key={family[0].path}
                  {...{ family, folder, background, current, currentId, selected, onClick, onMenu }}
                  caption={captions.get(family[0].name)}
                />
              ))}
          </Grid>
        )
        : (
          <div class="invitation">
            <p class="muted">
              {all.length > 0 ? "No image matches." : "This folder has no images."}
            </p>
            {all.length === 0 && (
              <ActionButton name="stock" text="Add stock icons…" kind="primary" />
            )}
            {all.length === 0 && <ActionButton name="create" text="New image…" />}
          </div>
        )}
      {menuAt.value && (
        <ContextMenu
          label="Selected images"
          commands={CONTEXT_MENU.map(commandNamed)}
          at={menuAt.value}
          onClose={() => {
            menuAt.value = undefined;
            grid()?.focus();
          }}
        />
      )}
      {unentered > 0 && !plan.buildFile && (
        <Button
          kind="quiet"
          onClick={() => openFolder(folder, { recursive: true }).catch(showError)}
        >
          Include {counted(unentered, "subfolder")}
        </Button>
      )}
      {otherModules > 0 && (
        <p class="note muted">
          These are the images of {baseName(plan.output)}. The build file has{" "}
          {counted(otherModules, "more module")} here; open a module's folder to see its images.
        </p>
      )}
      {refusal && <p class="note muted">{refusal}</p>}
      <Uses image={current} />
      {generating.value
        ? (
          <footer>
            <Progress />
          </footer>
        )
        : (
          <footer>
            <span class="muted ellipsis spacer" role="status" data-tip={folder}>
              {selectedImages.value.length > 1
                ? `${grouped(selectedImages.value.length)} selected`
                : `${found !== all ? `${grouped(found.length)} of ` : ""}${
                  counted(all.length, "image")
                }`}
            </span>
            <ActionButton name="rename" />
            <ActionButton name="duplicate" />
            <ActionButton name="delete" />
          </footer>
        )}
    </>
  );
}
