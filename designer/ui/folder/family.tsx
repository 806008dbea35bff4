// One image of the folder with its twins and variants, each as `get_icon` will show it.
import { splitQuery } from "../../../lib/icons/name.ts";
import { type Background, isBackground } from "../../../lib/ink/backgrounds.ts";
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import { kindOfPath } from "../../protocol/file_kinds.ts";
import { pathBelow } from "../connection/paths.ts";
import { Caption } from "../files/parts/caption.tsx";
import { Thumbnail } from "../files/parts/thumbnail.tsx";
import { Layers, Shapes } from "../kit/icons.ts";
import { classes, Icon } from "../kit/mod.ts";
import { reportOf } from "../state/folder.ts";
import { LINE_LETTERS } from "./captions.ts";
import type { Tile } from "./rows.ts";
import { StockPicture } from "./stock_picture.tsx";

interface FamilyProps {
  family: Tile[];
  folder: string;
  /** For images that are meant for either. */
  background: Background;
  current: Tile | undefined;
  currentId: string;
  selected: ReadonlySet<string>;
  /** A named icon has none, and shows its name. */
  caption?: string;
  onClick(image: Tile, event: MouseEvent): void;
  onMenu(image: Tile, event: MouseEvent): void;
}

export function Family(props: FamilyProps) {
  const { family, folder, current, currentId, selected } = props;
  const [{ name, svg }] = family;
  const hasTwin = (theme: Background) => family.some((each) => each.theme === theme);
  const backgroundOf = ({ theme }: Tile): Background =>
    isBackground(theme)
      ? theme
      : hasTwin("dark")
      ? "light"
      : hasTwin("light")
      ? "dark"
      : props.background;
  return (
    <div class="family" style={{ gridColumn: `span ${family.length}` }}>
      <div class="family-pictures">
        {family.map((image) => {
          const [background, label] = [
            backgroundOf(image),
            svg ? name : pathBelow(folder, image.path) ?? image.path,
          ];
          return (
            <div
              key={`${image.theme} ${image.path}`}
              id={image === current ? currentId : undefined}
              class={classes(
                "tile-picture",
                background === "dark" ? "dark-background" : "background",
              )}
              role="option"
              aria-selected={selected.has(image.path)}
              aria-label={label}
              data-tip={label}
              onClick={(event) => props.onClick(image, event)}
              onContextMenu={(event) => props.onMenu(image, event)}
            >
              <TilePicture image={image} background={background} />
              <Badge {...image} />
              {(image.layersPath || svg) && (
                <span class="badge layered">
                  <Icon icon={svg ? Shapes : Layers} size={9} />
                </span>
              )}
            </div>
          );
        })}
      </div>
      <div
        class="family-name"
        onClick={(event) => props.onClick(family[0], event)}
        onContextMenu={(event) => props.onMenu(family[0], event)}
      >
        <Caption
          text={props.caption ?? splitQuery(name).base}
          lineLetters={family.length * LINE_LETTERS}
        />
      </div>
    </div>
  );
}

function TilePicture({ image, background }: { image: Tile; background: Background }) {
  if (image.svg) return <StockPicture svg={image.svg} background={background} />;
  const takesInk = reportOf(image.path)?.inkOn.includes(background) ?? false;
  // An SVG may have a dark look of its own.
  const differs = takesInk || background === "dark" && kindOfPath(image.path) === "svg";
  return <Thumbnail file={image} preview={differs ? { background, takesInk } : undefined} />;
}

/** Names what the background does not show. */
function Badge({ theme, variant }: Tile) {
  const text = `${theme === DEFAULT_THEME || theme === "dark" ? "" : theme}${variant}`;
  return text ? <span class="badge">{text}</span> : null;
}
