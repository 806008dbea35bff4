import { counted, grouped } from "../../../lib/base/wording.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage, ImageFolder } from "../../protocol/messages.ts";
import { focusCanvas } from "../canvas/keyboard.ts";
import { baseName, pathBelow } from "../connection/paths.ts";
import { openFiles } from "../files/open.ts";
import { Caption } from "../files/parts/caption.tsx";
import { Grid } from "../files/parts/grid.tsx";
import { Thumbnail } from "../files/parts/thumbnail.tsx";
import { Search } from "../kit/icons.ts";
import {
  Button,
  classes,
  Icon,
  Panel,
  runCommand,
  showError,
  useMemo,
  useSignal,
} from "../kit/mod.ts";
import { generating, imageFolder, selectedImage, selectedPath } from "../state/folder.ts";
import { ActionButton } from "./action_button.tsx";
import { commandNamed } from "./commands.ts";
import { openFolder } from "./folder.ts";
import { Progress } from "./progress.tsx";
import { families, inRows, isPlain, search } from "./rows.ts";

export function FolderPanel() {
  const shown = imageFolder.value;
  return (
    <Panel
      title="Folder"
      class="folder"
      actions={
        <>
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
  const current = selectedImage.value;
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
            onMove={({ path }) => selectedPath.value = path}
            keys={{
              Enter: () => current && openFiles([current.path]),
              F2: () => runCommand(commandNamed("rename")),
              Delete: () => runCommand(commandNamed("delete")),
            }}
          >
            {(row, currentId) =>
              families(row).map((family) => (
                <Family key={family[0].path} {...{ family, folder, current, currentId }} />
              ))}
          </Grid>
        )
        : (
          <div class="invitation">
            <p class="muted">{query.value ? "No image matches." : "This folder has no images."}</p>
            {!query.value && <ActionButton name="create" text="New image…" />}
          </div>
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
              {found !== images && `${grouped(found.length)} of `}
              {counted(images.length, "image")}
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
}

function Family({ family, folder, current, currentId }: FamilyProps) {
  function edit(path: string) {
    selectedPath.value = path;
    // The next Delete is meant for pixels, not for this file.
    openFiles([path]).then(focusCanvas);
  }
  return (
    <div class="family" style={{ gridColumn: `span ${family.length}` }}>
      <div class="family-pictures">
        {family.map((image) => (
          <div
            key={image.path}
            id={image === current ? currentId : undefined}
            class={classes("tile-picture", image.theme === "dark" ? "dark-ground" : "ground")}
            role="option"
            aria-selected={image === current}
            aria-label={pathBelow(folder, image.path)}
            data-tip={pathBelow(folder, image.path)}
            onClick={() => edit(image.path)}
          >
            <Thumbnail file={image} />
            <Badge {...image} />
          </div>
        ))}
      </div>
      <Caption text={stemOf(family[0].name)} mostLetters={family.length * 17} />
    </div>
  );
}

/** Names what the ground does not show. */
function Badge({ theme, variant }: FolderImage) {
  const text = `${isPlain(theme) || theme === "dark" ? "" : theme}${variant}`;
  return text ? <span class="badge">{text}</span> : null;
}
