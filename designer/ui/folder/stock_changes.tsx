// Makes a changed icon by sight. The changes are the query of its name.
import { BACKGROUNDS } from "../../../lib/ink/backgrounds.ts";
import { splitQuery } from "../../../lib/icons/name.ts";
import { call } from "../connection/host.ts";
import { Copy, FlipLeftRight, FlipUpDown, Loader, RotateCw } from "../kit/icons.ts";
import { Button, classes, IconButton, SelectField, showError, toast } from "../kit/mod.ts";
import { StockPicture } from "./stock_picture.tsx";

export interface StockIcon {
  name: string;
  svg: string;
}

const TURN = 45;
const SIDES = [16, 24, 40];
const BADGES = [
  { value: "", label: "No badge" },
  { value: "dot", label: "Dot" },
  ...Object.entries({
    Plus: "plus-thick",
    Minus: "minus-thick",
    Tick: "check-bold",
    Cross: "close-thick",
    Alert: "alert",
    Lock: "lock",
    Pencil: "pencil",
    Star: "star",
    Search: "magnify",
  }).map(([label, icon]) => ({ value: `mdi:${icon}`, label })),
];

/** A name with some keys of its query set, or with an empty value taken away. */
function withKeys(name: string, keys: Record<string, string>): string {
  const { base, query } = splitQuery(name);
  const all = { ...Object.fromEntries(new URLSearchParams(query)), ...keys };
  const pairs = Object.entries(all).flatMap(([key, value]) =>
    key === "spin" ? (keys.spin === "" ? [] : [key]) : value ? [`${key}=${value}`] : []
  );
  return pairs.length > 0 ? `${base}?${pairs.join("&")}` : base;
}

export function StockChanges({ icon, onChange }: {
  icon: StockIcon | undefined;
  onChange(changed: StockIcon): void;
}) {
  if (!icon) {
    return <div class="stock-changes muted">Choose an icon to turn, flip, badge or spin it.</div>;
  }
  const query = new URLSearchParams(splitQuery(icon.name).query);
  const flips = query.get("flip")?.split(",") ?? [];
  function change(keys: Record<string, string>): void {
    const name = withKeys(icon!.name, keys);
    call("makeStock", { name }).then((svg) => onChange({ name, svg }), showError);
  }
  const flipping = (way: string) => ({
    pressed: flips.includes(way),
    onClick() {
      const now = flips.includes(way) ? flips.filter((each) => each !== way) : [...flips, way];
      change({ flip: now.join() });
    },
  });
  const copy = () =>
    navigator.clipboard.writeText(icon.name)
      .then(() => toast(`Copied ${icon.name}`, { kind: "success" }), showError);
  return (
    <div class="stock-changes" role="group" aria-label="Changes">
      {BACKGROUNDS.toReversed().map((background) => (
        <span
          key={background}
          class={classes("sizes", background === "dark" ? "dark-background" : "background")}
        >
          {SIDES.map((side) => (
            <StockPicture
              key={side}
              {...{ svg: icon.svg, background, side }}
            />
          ))}
        </span>
      ))}
      <IconButton
        icon={RotateCw}
        label={`Turn by ${TURN}°`}
        onClick={() => change({ rotate: `${(Number(query.get("rotate")) + TURN) % 360 || ""}` })}
      />
      <IconButton icon={FlipLeftRight} label="Flip horizontally" {...flipping("horizontal")} />
      <IconButton icon={FlipUpDown} label="Flip vertically" {...flipping("vertical")} />
      <IconButton
        icon={Loader}
        label="Spin"
        pressed={query.has("spin")}
        onClick={() => change({ spin: query.has("spin") ? "" : "on" })}
      />
      <SelectField
        label="Badge"
        hideLabel
        choices={BADGES}
        value={query.get("badge") ?? ""}
        onChange={(badge) => change({ badge })}
      />
      <code class="ellipsis spacer" data-tip={icon.name}>{icon.name}</code>
      <Button icon={Copy} onClick={copy}>Copy name</Button>
    </div>
  );
}
