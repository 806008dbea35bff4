// The folder's filters. Each finds the images with one fault, and has its remedy at hand.
import { counted } from "../../../lib/base/wording.ts";
import type { Background } from "../../../lib/ink/backgrounds.ts";
import { stemOf } from "../../protocol/file_kinds.ts";
import type { ImageReport } from "../../protocol/messages.ts";
import { Moon, Sun } from "../kit/icons.ts";
import { Button, IconButton, SelectField, showError, type Signal } from "../kit/mod.ts";
import { reportOf, selectedImages, survey } from "../state/folder.ts";
import { tilesOnDark } from "../state/forms.ts";
import type { Tile } from "./rows.ts";
import { showStockPicker } from "./stock_picker.tsx";
import { lacksTwin, makeTwins } from "./twins.ts";
import { deleteUnnamed, isUnnamed } from "./unnamed.ts";
import { lacksDouble, makeDoubles } from "./variants.ts";

export interface Filter {
  label: string;
  finds(report: ImageReport): boolean;
  /** The background on which the fault shows. */
  background?: Background;
  needsCode?: boolean;
  remedies: Remedy[];
}

interface Remedy {
  label(count: number): string;
  /** Whether it can do anything for an image. By default it can. */
  helps?(image: Tile): boolean;
  run(images: readonly Tile[]): Promise<unknown>;
}

const vanishing = (background: Background): Filter => ({
  label: `Vanish on ${background}`,
  finds: ({ vanishesOn }) => vanishesOn.includes(background),
  background,
  remedies: [{
    label: (count) => `Make ${counted(count, `${background} twin`)}`,
    helps: (image) => lacksTwin(image, background),
    run: (images) => makeTwins(images, background),
  }],
});

const FILTERS: Filter[] = [
  {
    label: "Not named in the code",
    finds: isUnnamed,
    needsCode: true,
    remedies: [{ label: (count) => `Delete ${counted(count, "file")}`, run: deleteUnnamed }],
  },
  vanishing("dark"),
  vanishing("light"),
  {
    label: "Too small for dense screens",
    finds: ({ isCoarse }) => isCoarse,
    remedies: [
      { label: (count) => `Make ${count} @2x`, helps: lacksDouble, run: makeDoubles },
      {
        label: () => "Find a stock icon…",
        run: ([{ name }]) => showStockPicker(stemOf(name).replace(/^.*\/|[\d_-]+/g, " ").trim()),
      },
    ],
  },
];

export function filtered(tiles: readonly Tile[], filter: Filter | undefined): readonly Tile[] {
  if (!filter) return tiles;
  return tiles.filter(({ path }) => reportOf(path) && filter.finds(reportOf(path)!));
}

/** A remedy is for the selected ones of the images that are shown, or else for all of them. */
export function FilterBar({ filter, all, shown }: {
  filter: Signal<Filter | undefined>;
  all: readonly Tile[];
  shown: readonly Tile[];
}) {
  const offered = FILTERS.filter(({ needsCode }) => !needsCode || survey.value?.knowsCode);
  const labelOf = (each: Filter) =>
    survey.value ? `${each.label} (${filtered(all, each).length})` : each.label;
  const chosen = selectedImages.value.length > 0
    ? selectedImages.value
    : shown.filter(({ svg }) => svg === undefined);
  const remedies = (filter.value?.remedies ?? [])
    .map((remedy) => ({ ...remedy, images: chosen.filter((each) => remedy.helps?.(each) ?? true) }))
    .filter(({ images }) => images.length > 0);
  return (
    <div class="filters">
      <div class="panel-row">
        <SelectField
          label="Filter"
          hideLabel
          choices={[
            { value: undefined, label: "All images" },
            ...offered.map((value) => ({ value, label: labelOf(value) })),
          ]}
          value={filter.value}
          onChange={(now) => filter.value = now}
        />
        <IconButton
          icon={tilesOnDark.value ? Sun : Moon}
          label={`Show as in ${tilesOnDark.value ? "light" : "dark"} mode`}
          disabled={filter.value?.background !== undefined}
          onClick={() => tilesOnDark.value = !tilesOnDark.value}
        />
      </div>
      {filter.value && chosen.length > 0 && (
        <div class="panel-row">
          {remedies.map(({ label, run, images }, index) => (
            <Button
              key={index}
              kind={index === 0 ? "primary" : undefined}
              onClick={() => run(images).catch(showError)}
            >
              {label(images.length)}
            </Button>
          ))}
          {remedies.length === 0 && (
            <p class="muted message">A new twin would not help. Open the image to change it.</p>
          )}
        </div>
      )}
    </div>
  );
}
