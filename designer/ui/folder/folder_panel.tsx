import { counted, grouped } from "../../../lib/base/wording.ts";
import type { Point } from "../../editor/geometry.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage, ImageFolder } from "../../protocol/messages.ts";
import { focusCanvas } from "../canvas/keyboard.ts";
import { baseName, pathBelow } from "../connection/paths.ts";
import { openFiles } from "../files/open.ts";
import { Caption } from "../files/parts/caption.tsx";
import { Grid } from "../files/parts/grid.tsx";
import { Thumbnail } from "../files/parts/thumbnail.tsx";
import { Layers, Search } from "../kit/icons.ts";
import {
  Button,
  classes,
  ContextMenu,
  hasMod,
  Icon,
  Panel,
  runCommand,
  showError,
  useMemo,
  useSignal,
} from "../kit/mod.ts";
import { generating, imageFolder, selectedImages, selectedPaths } from "../state/folder.ts";
import { ActionButton } from "./action_button.tsx";
import { type CommandName, commandNamed } from "./commands.ts";
import { openFolder } from "./folder.ts";
import { Progress } from "./progress.tsx";
import { families, inRows, isPlain, search, sharedStems, withSelected } from "./rows.ts";

const CONTEXT_MENU: CommandName[] = [
  "edit",
  "rename",
  "duplicate",
  "delete",
  "twins",
  "recolour",
  "effect",
  "undo",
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

function FolderImages({ folder, images, unentered, plan }: ImageFolder) {
  const query = useSignal("");
  const found = useMemo(() => search(images, query.value), [images, query.value]);
  const rows = useMemo(() => inRows(found), [found]);
  const current = selectedImages.value.at(-1);
  const selected = new Set(selectedPaths.value);
  const shared = useMemo(() => sharedStems(images), [images]);
  const menuAt = useSignal<Point>();
  const grid = () => document.querySelector<HTMLElement>(".folder .item-grid");
  const run = (name: CommandName) => () => runCommand(commandNamed(name));

  function select(image: FolderImage, how?: "toggle" | "extend"): void {
    selectedPaths.value = withSelected(
      rows.flat().map(({ path }) => path),
      selectedPaths.value,
      image.path,
      how,
    );
  }

  function onClick(image: FolderImage, event: MouseEvent): void {
    const how = event.shiftKey ? "extend" : hasMod(event) ? "toggle" : undefined;
    select(image, how);
    // The next Delete is meant for pixels, not for this file.
    if (!how) openFiles([image.path]).then(focusCanvas);
  }

  function onMenu(image: FolderImage, { clientX: x, clientY: y }: MouseEvent): void {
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
      {rows.length > 0
        ? (
          <Grid
            key={query.value}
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
              "Mod+Z": run("undo"),
              ContextMenu: openMenuByKeys,
              "Shift+F10": openMenuByKeys,
            }}
          >
            {(row, currentId) =>
              families(row).map((family) => (
                <Family
                  key={family[0].path}
                  {...{ family, folder, current, currentId, selected, onClick, onMenu }}
                  withExtension={shared.has(stemOf(family[0].name))}
                />
              ))}
          </Grid>
        )
        : (
          <div class="invitation">
            <p class="muted">{query.value ? "No image matches." : "This folder has no images."}</p>
            {!query.value && <ActionButton name="stock" text="Add stock icons…" kind="primary" />}
            {!query.value && <ActionButton name="create" text="New image…" />}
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
                : `${found !== images ? `${grouped(found.length)} of ` : ""}${
                  counted(images.length, "image")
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

interface FamilyProps {
  family: FolderImage[];
  folder: string;
  current: FolderImage | undefined;
  currentId: string;
  selected: ReadonlySet<string>;
  withExtension: boolean;
  onClick(image: FolderImage, event: MouseEvent): void;
  onMenu(image: FolderImage, event: MouseEvent): void;
}

function Family(props: FamilyProps) {
  const { family, folder, current, currentId, selected } = props;
  const [{ name }] = family;
  return (
    <div class="family" style={{ gridColumn: `span ${family.length}` }}>
      <div class="family-pictures">
        {family.map((image) => (
          <div
            key={image.path}
            id={image === current ? currentId : undefined}
            class={classes("tile-picture", image.theme === "dark" ? "dark-ground" : "ground")}
            role="option"
            aria-selected={selected.has(image.path)}
            aria-label={pathBelow(folder, image.path)}
            data-tip={pathBelow(folder, image.path)}
            onClick={(event) => props.onClick(image, event)}
            onContextMenu={(event) => props.onMenu(image, event)}
          >
            <Thumbnail file={image} />
            <Badge {...image} />
            {image.layersPath && (
              <span class="badge layered">
                <Icon icon={Layers} size={9} />
              </span>
            )}
          </div>
        ))}
      </div>
      <div
        class="family-name"
        onClick={(event) => props.onClick(family[0], event)}
        onContextMenu={(event) => props.onMenu(family[0], event)}
      >
        <Caption
          text={props.withExtension ? name : stemOf(name)}
          mostLetters={family.length * 17}
        />
      </div>
    </div>
  );
}

/** Names what the ground does not show. */
function Badge({ theme, variant }: FolderImage) {
  const text = `${isPlain(theme) || theme === "dark" ? "" : theme}${variant}`;
  return text ? <span class="badge">{text}</span> : null;
}
