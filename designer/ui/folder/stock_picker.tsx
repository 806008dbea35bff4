import { counted } from "../../../lib/base/wording.ts";
import { fileStemOf, splitQuery, splitStockName } from "../../../lib/icons/name.ts";
import type { StockFinds } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, pathBelow } from "../connection/paths.ts";
import { askFolder } from "../files/dialog/ask.tsx";
import { decodeBlob, openDecoded } from "../files/open.ts";
import { Grid, inRowsOf } from "../files/parts/grid.tsx";
import { Check, Pencil } from "../kit/icons.ts";
import {
  Button,
  Dialog,
  hasMod,
  Icon,
  SelectField,
  showDialog,
  TextField,
  useEffect,
  useMemo,
  useRef,
  useSignal,
} from "../kit/mod.ts";
import { imageFolder } from "../state/folder.ts";
import { folderShown } from "../state/layout.ts";
import { openFolder } from "./folder.ts";
import { whyNoNewFiles } from "./no_new_files.ts";
import { makeStep } from "./steps.ts";
import { StockChanges, type StockIcon } from "./stock_changes.tsx";
import { StockPicture } from "./stock_picture.tsx";

const SETTLE_MS = 120;
const TILE_WIDTH = 104;

export function showStockPicker(words = ""): Promise<void> {
  return showDialog((close) => <StockPicker firstWords={words} close={close} />);
}

/** Adds icons to the open folder, or asks for one. */
async function addToFolder(names: string[], onAdded: () => void): Promise<void> {
  if (!imageFolder.value) {
    const chosen = await askFolder({ title: "Add the icons to a folder", action: "Choose folder" });
    if (chosen === undefined) return;
    await openFolder(chosen);
  }
  const { folder: open, newImagesIn: folder } = imageFolder.value!;
  if (folder === undefined) throw new Error(whyNoNewFiles(imageFolder.value!));
  const outcome = await makeStep("Add stock icons", () => ({
    actions: names.map((name) => ({ do: "stock", folder, name })),
    message: ({ isStep }) =>
      isStep
        ? `Added ${counted(names.length, "icon")} to ${pathBelow(open, folder) ?? baseName(folder)}`
        : "The folder has these already.",
  }));
  if (!outcome) return;
  folderShown.value = true;
  onAdded();
}

async function edit({ name, svg }: StockIcon): Promise<void> {
  const decoded = await decodeBlob(new Blob([svg]), name);
  openDecoded(decoded, { name: `${fileStemOf(name)}.svg` }).stockName = name;
}

function StockPicker({ firstWords, close }: { firstWords: string; close(): void }) {
  const [words, set] = [useSignal(firstWords), useSignal("")];
  const found = useSignal<StockFinds & { query: string }>();
  const ticked = useSignal<readonly StockIcon[]>([]);
  const current = useSignal<StockIcon>();
  const problem = useSignal<string>();
  const attempt = (work: Promise<unknown>) => work.catch((error) => problem.value = error.message);

  const queryNow = () => `${set.value} ${words.value}`.trim();
  async function search(): Promise<StockFinds> {
    const query = queryNow();
    if (found.value?.query === query) return found.value;
    const finds = await call("findStock", { words: query });
    if (query === queryNow()) found.value = { ...finds, query };
    return finds;
  }
  useEffect(() => {
    const timer = setTimeout(() => attempt(search()), found.peek() ? SETTLE_MS : 0);
    return () => clearTimeout(timer);
  }, [queryNow()]);

  /** An icon of the grid, with its changes if it is ticked. */
  const tickedAs = ({ name }: StockIcon) =>
    ticked.value.find((each) => splitQuery(each.name).base === splitQuery(name).base);
  const isTicked = (icon: StockIcon) => tickedAs(icon) !== undefined;
  function tick(icon: StockIcon, isOn = true): void {
    // Two sets' icons of one name would be one file, so the later takes the other's place.
    const fileOf = ({ name }: StockIcon) => splitStockName(name).icon;
    const others = ticked.value.filter((each) => fileOf(each) !== fileOf(icon));
    ticked.value = isOn ? [...others, icon] : others;
    problem.value = undefined;
  }
  function toggle(icon: StockIcon): void {
    tick(icon, !isTicked(icon));
    current.value = icon;
  }
  /** Enter ticks the best match, and leaves the field ready for the next word. */
  async function tickBest(field: HTMLInputElement): Promise<void> {
    field.select();
    const [best] = (await search()).icons;
    if (best && !isTicked(best)) toggle(best);
  }
  // Typing can run ahead of the searches, and Add must wait for their ticks.
  const ticking = useRef<Promise<unknown>>(Promise.resolve());
  const submit = () =>
    attempt(ticking.current.then(() => addToFolder(ticked.value.map(({ name }) => name), close)));

  const { sets = [], icons = [], total = 0, corrected, query } = found.value ?? {};
  const width = Math.min(900, innerWidth - 32);
  const columns = Math.floor((width - 48) / TILE_WIDTH);
  const rows = useMemo(() => inRowsOf(icons, columns), [icons, columns]);
  const { length } = ticked.value;
  const refusal = imageFolder.value && whyNoNewFiles(imageFolder.value);
  const editable = current.value ? tickedAs(current.value) ?? current.value : ticked.value.at(-1);
  const count = query === undefined
    ? ""
    : query === ""
    ? "The usual ones; search for thousands more"
    : `${total > icons.length ? `The best ${icons.length} of ` : ""}${counted(total, "icon")}${
      corrected ? ` for "${corrected}"` : ""
    }`;

  return (
    <Dialog
      title="Stock icons"
      width={width}
      submitLabel={length > 0 ? `Add ${counted(length, "icon")}` : "Add"}
      submitDisabled={length === 0 || refusal !== undefined}
      onSubmit={submit}
      onClose={close}
      footer={
        <>
          <div class="ticked spacer" role="group" aria-label="Ticked">
            {ticked.value.toReversed().map((icon) => (
              <button
                key={icon.name}
                type="button"
                class="background"
                tabIndex={-1}
                aria-label={`Untick ${icon.name}`}
                data-tip={icon.name}
                onClick={() => tick(icon, false)}
              >
                <StockPicture svg={icon.svg} background="light" side={18} />
              </button>
            ))}
            {length === 0 && (
              <span class="muted ellipsis">
                Click icons to tick them, or type a word and press Enter.
              </span>
            )}
          </div>
          <Button
            icon={Pencil}
            disabled={!editable}
            onClick={() => attempt(edit(editable!).then(close))}
          >
            Edit {editable ? splitStockName(editable.name).icon : "one"}
          </Button>
        </>
      }
    >
      <div class="panel-row stock-search">
        <TextField
          label="Search the icons"
          hideLabel
          placeholder="Search: save, delete, arrow left…"
          value={words.value}
          onChange={(now) => {
            words.value = now;
            problem.value = undefined;
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            if (hasMod(event) || !words.value.trim()) return length > 0 && submit();
            ticking.current = Promise.all([
              ticking.current,
              attempt(tickBest(event.currentTarget)),
            ]);
          }}
        />
        <SelectField
          label="Set"
          hideLabel
          choices={[
            { value: "", label: "All sets" },
            ...sets.map(([prefix, title]) => ({
              value: `${prefix}:`,
              label: `${title} (${prefix})`,
            })),
          ]}
          value={set.value}
          onChange={(now) => set.value = now}
        />
        <span class="muted ellipsis" role="status">{count}</span>
      </div>
      <Grid
        key={query}
        class="stock"
        label="Icons"
        multiple
        rows={rows}
        rowHeight={82}
        current={current.value}
        onMove={(icon) => current.value = icon}
        keys={{
          " ": () => current.value && toggle(current.value),
          Enter: () => length > 0 && submit(),
        }}
      >
        {(row, currentId) =>
          row.map((icon) => (
            <div
              key={icon.name}
              id={icon === current.value ? currentId : undefined}
              class="stock-tile"
              style={{ width: `${100 / columns}%` }}
              role="option"
              aria-label={icon.name}
              aria-selected={isTicked(icon)}
              onClick={() => toggle(icon)}
            >
              <div class="family-pictures">
                <span class="tile-picture background">
                  <StockPicture svg={(tickedAs(icon) ?? icon).svg} background="light" />
                </span>
                <span class="tile-picture dark-background">
                  <StockPicture svg={(tickedAs(icon) ?? icon).svg} background="dark" />
                </span>
                <span class="tick">
                  <Icon icon={Check} size={12} />
                </span>
              </div>
              <span class="ellipsis">{splitStockName(icon.name).icon}</span>
              <span class="muted">{splitStockName(icon.name).prefix}</span>
            </div>
          ))}
      </Grid>
      <StockChanges icon={editable} onChange={tick} />
      {refusal && !problem.value && <p class="muted message">{refusal}</p>}
      {problem.value && <p class="problem message" role="alert">{problem}</p>}
    </Dialog>
  );
}
