import { FORMAT_NAMES, FORMATS } from "../../../../lib/codecs/formats.ts";
import {
  CheckField,
  NumberField,
  SegmentedField,
  SelectField,
  type Signal,
  SliderField,
} from "../../kit/mod.ts";
import { type ExportOptions, ICON_SIZES } from "./outputs.ts";

const FORMAT_CHOICES = FORMAT_NAMES.filter((name) => FORMATS[name].writable && name !== "ico")
  .map((value) => ({ value, label: FORMATS[value].label }));

/** The fields that count for the chosen kind of export. */
export function ExportFields(
  { options, frames }: { options: Signal<ExportOptions>; frames: number },
) {
  const { what, format, lossless, scale, drawnAt2x, iconSizes } = options.value;
  const bind = <Key extends keyof ExportOptions>(key: Key) => ({
    value: options.value[key],
    onChange: (now: ExportOptions[Key]) => void (options.value = { ...options.value, [key]: now }),
  });
  const isIcon = what === "icon";
  const hasQuality = !isIcon && FORMATS[format].lossy && !(format === "webp" && lossless);
  const enlarges = isIcon || (what === "pair" ? !drawnAt2x : scale > 100);
  const toggleSize = (side: number, on: boolean) =>
    bind("iconSizes").onChange(
      ICON_SIZES.filter((it) => it === side ? on : iconSizes.includes(it)),
    );

  return (
    <div class="form">
      {isIcon
        ? (
          <div class="field">
            <span class="field-label">Sizes</span>
            <div class="icon-sizes">
              {ICON_SIZES.map((side) => (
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
