import { MAX_SIZE, type ToolOptions } from "../../editor/tools/options.ts";
import { GENERIC_FONTS, isInstalled } from "../canvas/rasterize.ts";
import {
  ArrowBigRight,
  Bold,
  Circle,
  type IconNode,
  Italic,
  Pentagon,
  Square,
  SquaresIntersect,
  SquaresSubtract,
  SquaresUnite,
  Star,
} from "../kit/icons.ts";
import {
  CheckField,
  type Choice,
  type ComponentChildren,
  IconButton,
  NumberField,
  prompt,
  SegmentedField,
  SelectField,
  SliderField,
  useMemo,
} from "../kit/mod.ts";

interface Props<T> {
  value: T;
  disabled: boolean;
  onChange(value: T): void;
}

export type Control<T> = (props: Props<T>) => ComponentChildren;

const slider =
  (label: string, min: number, max: number, unit?: string, sliderMax = max): Control<number> =>
  (props) => <SliderField {...{ label, min, max, unit }} slider={[min, sliderMax]} {...props} />;

const check = (label: string): Control<boolean> => (props) => (
  <CheckField label={label} {...props} />
);

const toggle = (label: string, icon: IconNode): Control<boolean> => ({ value, onChange }) => (
  <IconButton label={label} icon={icon} pressed={value} onClick={() => onChange(!value)} />
);

function segments<const T>(label: string, ...choices: Choice<T>[]): Control<T> {
  return (props) => <SegmentedField label={label} hideLabel choices={choices} {...props} />;
}

const COMMON_FONTS = [
  ...["Arial", "Cantarell", "Comic Sans MS", "Consolas", "Courier New", "DejaVu Sans"],
  ...["DejaVu Sans Mono", "DejaVu Serif", "Georgia", "Helvetica", "Impact", "Inter", "Menlo"],
  ...["Noto Sans", "Noto Serif", "Roboto", "Segoe UI", "Tahoma", "Times New Roman", "Ubuntu"],
  "Verdana",
];

function FontControl({ value, onChange }: Props<string>) {
  const installed = useMemo(() => COMMON_FONTS.filter(isInstalled), []);
  const fonts = [...new Set([...GENERIC_FONTS, ...installed, value])];
  const askForFont = () =>
    prompt({
      title: "Other font",
      label: "Name",
      value: "",
      action: "Use font",
      validate: (name) => isInstalled(name) ? undefined : "No font of this name is installed.",
    });
  return (
    <SelectField
      label="Font"
      value={value}
      choices={[...fonts.map((font) => ({ value: font, label: font })), {
        value: "",
        label: "Other…",
      }]}
      onChange={async (font) => onChange(font || await askForFont() || value)}
    />
  );
}

/** How each tool option is shown. */
export const CONTROLS: { [Name in keyof ToolOptions]: Control<ToolOptions[Name]> } = {
  size: slider("Size", 1, MAX_SIZE, "px", 32),
  hardness: slider("Hardness", 0, 100, "%"),
  opacity: slider("Opacity", 1, 100, "%"),
  density: slider("Density", 1, 100, "%"),
  tolerance: slider("Tolerance", 0, 255),
  radius: (props) => <NumberField label="Corners" min={0} max={999} unit="px" {...props} />,
  corners: (props) => <NumberField label="Corners" min={3} max={24} {...props} />,
  shape: segments("Shape", { value: "polygon", label: "Polygon", icon: Pentagon }, {
    value: "star",
    label: "Star",
    icon: Star,
  }, { value: "arrow", label: "Arrow", icon: ArrowBigRight }),
  fontSize: (props) => <NumberField label="Size" min={4} max={999} unit="px" {...props} />,
  font: FontControl,
  bold: toggle("Bold", Bold),
  italic: toggle("Italic", Italic),
  pixelPerfect: check("Pixel-perfect"),
  antialias: check("Anti-alias"),
  contiguous: check("Contiguous"),
  dither: check("Dither"),
  smooth: check("Smooth when scaling or rotating"),
  tip: segments(
    "Tip",
    { value: "round", label: "Round tip", icon: Circle },
    { value: "square", label: "Square tip", icon: Square },
  ),
  dash: segments(
    "Dash",
    { value: "solid", label: "Solid" },
    { value: "dashed", label: "Dashed" },
    { value: "dotted", label: "Dotted" },
  ),
  style: segments(
    "Style",
    { value: "outline", label: "Outline" },
    { value: "fill", label: "Filled" },
    { value: "both", label: "Both" },
  ),
  spread: segments("Shape", { value: "linear", label: "Linear" }, {
    value: "radial",
    label: "Radial",
  }),
  sample: segments(
    "Pick from",
    { value: "image", label: "All layers" },
    { value: "layer", label: "This layer" },
  ),
  combine: segments(
    "Selection mode",
    { value: "replace", label: "New selection", icon: Square },
    { value: "add", label: "Add to selection", icon: SquaresUnite },
    { value: "subtract", label: "Subtract from selection", icon: SquaresSubtract },
    { value: "intersect", label: "Intersect with selection", icon: SquaresIntersect },
  ),
};
