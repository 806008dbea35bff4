import { FORMAT_NAMES, FORMATS } from "../../../../lib/codecs/formats.ts";
import type { Rgba } from "../../../../lib/image.ts";
import { ColourField } from "../../colour/colour_field.tsx";
import {
  CheckField,
  NumberField,
  SegmentedField,
  SelectField,
  type Signal,
  SliderField,
} from "../../kit/mod.ts";
import type { OpenDocument } from "../../state/workspace.ts";
import { type ExportOptions, iconSidesFor } from "./outputs.ts";

const TILE: Rgba = [59, 111, 240, 255];
const FORMAT_CHOICES = FORMAT_NAMES.filter((name) =>
  FORMATS[name].writable && !FORMATS[name].multiSize
)
  .map((value) => ({ value, label: FORMATS[value].label }));

/** The fields that count for the chosen kind of export. */
export function ExportFields(
  { options, document }: { options: Signal<ExportOptions>; document: OpenDocument },
) {
  const { what, format, lossless, scale, drawnAt2x, iconSizes, iconFormat, tile } = options.value;
  const frames = document.project.frames.length;
  const bind = <Key extends keyof ExportOptions>(key: Key) => ({
    value: options.value[key],
    onChange: (now: ExportOptions[Key]) => void (options.value = { ...options.value, [key]: now }),
  });
  if (what === "vector") return <p class="muted">The SVG as it is, sharp at every size.</p>;
  if (what === "app") {
    return (
      <div class="form">
        <p class="muted form-wide">
          For Windows, macOS, Linux and the web, as the command app-icon writes them.
        </p>
        <CheckField
          label="On a rounded tile"
          value={tile !== undefined}
          onChange={(on) => bind("tile").onChange(on ? TILE : undefined)}
        />
        {tile && <ColourField label="Tile" colour={tile} onChange={bind("tile").onChange} />}
      </div>
    );
  }
  const isIcon = what === "icon";
  const hasQuality = !isIcon && FORMATS[format].lossy && !(format === "webp" && lossless);
  const enlarges = !document.svg && (isIcon || (what === "pair" ? !drawnAt2x : scale > 100));
  const toggleSize = (side: number, on: boolean) =>
    bind("iconSizes").onChange(
      on ? [...iconSizes, side] : iconSizes.filter((each) => each !== side),
    );

  return (
    <div class="form">
      {isIcon && (
        <SegmentedField
          label="Format"
          choices={[{ value: "ico", label: "ICO" }, { value: "icns", label: "ICNS" }] as const}
          value={iconFormat}
          onChange={bind("iconFormat").onChange}
        />
      )}
      {isIcon
        ? (
          <div class="field">
            <span class="field-label">Sizes</span>
            <div class="icon-sizes">
              {iconSidesFor(document.project, iconFormat).map((side) => (
                <CheckField
                  key={side}
                  label={`${side}`}
                  value={iconSizes.includes(side)}
                  onChange={(on) => toggleSize(side, on)}
                />
              ))}
            </div>
          </div>
        )
        : <SelectField label="Format" choices={FORMAT_CHOICES} {...bind("format")} />}
      {!isIcon && format === "webp" && <CheckField label="Lossless" {...bind("lossless")} />}
      {hasQuality && <SliderField label="Quality" min={1} max={100} {...bind("quality")} />}
      {what === "pair" && (
        <SegmentedField
          label="Drawn at"
          choices={[{ value: false, label: "1x" }, { value: true, label: "2x" }]}
          {...bind("drawnAt2x")}
        />
      )}
      {what === "sheet" && (
        <>
          <NumberField label="Columns" min={1} max={frames} {...bind("columns")} />
          <NumberField label="Spacing" min={0} max={64} unit="px" {...bind("spacing")} />
        </>
      )}
      {!isIcon && what !== "pair" && (
        <NumberField label="Scale" min={1} max={3200} unit="%" {...bind("scale")} />
      )}
      {enlarges && (
        <SegmentedField
          label="Enlarge"
          choices={[{ value: true, label: "Sharp" }, { value: false, label: "Smooth" }]}
          {...bind("sharp")}
        />
      )}
    </div>
  );
}
