import { mix, NIGHT, SKY_HUES, WHITE } from "../palette.ts";
import { type Family, isTiny, type Stage, subjectsOf, wash } from "../stage.ts";
import { area, box, disc, glow, group, line, painted, times } from "../svg.ts";

/** A landscape's stage, which is 100 high whatever the image's size. */
interface Scene extends Stage {
  /** The colour of land at a distance from 0, the nearest, to 1, the horizon. */
  land(distance: number): string;
  sunX: number;
}

/** Lightness and turn of hue for the top of the sky and the horizon; lightness of far land. */
const HOURS: Record<string, { top: [number, number]; low: [number, number]; far: number }> = {
  sunset: { top: [0.56, 0.5], low: [0.86, 3.3], far: 0.58 },
  day: { top: [0.8, 0], low: [0.98, 0], far: 0.74 },
  night: { top: [0.08, 0], low: [0.5, 1], far: 0.3 },
};

/** Past this width to height, a landscape is stretched rather than continued. */
const WIDEST = 20;

function landscape(drawLand: (scene: Scene) => string): (stage: Stage) => string {
  return (stage) => {
    const { palette: { tone }, random, style } = stage;
    const { top, low, far } = HOURS[style];
    const width = 100 * Math.min(WIDEST, stage.width / stage.height);
    const scene: Scene = {
      ...stage,
      width,
      height: 100,
      sunX: width * random(0.3, 0.72),
      land: (distance) => tone(far * (0.25 + 0.75 * distance), distance * low[1] * 0.35),
    };
    const sky = [0, 1, 2, 3].map((i) =>
      tone(top[0] + (low[0] - top[0]) * i / 3, top[1] + (low[1] - top[1]) * i / 3)
    );
    const star = () => disc(random(0, width), random(0, 50), random(0.25, 0.6));
    const [sunY, sunRadius] = style === "sunset" ? [39, 13] : [22, 8];
    return group(
      { transform: `scale(${stage.width / width} ${stage.height / 100})` },
      wash(scene, sky, [0, 0, 0, 0.62]),
      style === "night" ? painted(`${WHITE}cc`, times(Math.ceil(width / 4), star)) : "",
      group(
        { opacity: 0.4 },
        glow("halo", mix(sky[3], WHITE, 0.6), scene.sunX, sunY, sunRadius * 3),
      ),
      painted(mix(sky[3], WHITE, 0.85), disc(scene.sunX, sunY, sunRadius)),
      drawLand(scene),
    );
  };
}

/** Land whose skyline goes up and down by about `rise`, every `step`, in peaks or in curves. */
function ridge({ width, random }: Scene, y: number, rise: number, step: number, round: boolean) {
  let [x, level] = [random(-step, 0), y];
  let d = `M${x} 101V${level}`;
  for (let up = random() < 0.5; x < width; up = !up) {
    const [nextX, next] = [x + step * random(0.7, 1.3), y + rise * random(0.3, 1) * (up ? -1 : 1)];
    const middle = (x + nextX) / 2;
    d += round
      ? `C${middle} ${level} ${middle} ${next} ${nextX} ${next}`
      : `L${middle + random(-2, 2)} ${(level + next) / 2 + random(-2, 2)} ${nextX} ${next}`;
    [x, level] = [nextX, next];
  }
  return area(`${d}V101z`);
}

const mountains = (scene: Scene) =>
  times(
    4,
    (i) =>
      painted(scene.land(1 - i / 3), ridge(scene, 52 + i * 12.5, 12 - i * 2, 17 + i * 5, i === 3)),
  );

const dunes = (scene: Scene) =>
  times(4, (i) => painted(scene.land(1 - i / 4), ridge(scene, 54 + i * 12, 6, 48, true)));

function forest(scene: Scene): string {
  const { width, random, land } = scene;
  const fir = (x: number, y: number, size: number) =>
    times(3, (i) => {
      const half = size * (0.16 + i * 0.06);
      return area(
        `M${x} ${y - size * (1 - i * 0.22)}l${half} ${size * (0.4 + i * 0.09)}h${-2 * half}z`,
      );
    });
  const row = (y: number, size: number) =>
    box(0, y - 1, width, 102 - y) +
    times(Math.ceil(width / size * 2.2) + 1, (i) =>
      fir((i + random(-0.3, 0.3)) * size / 2.2, y, size * random(0.7, 1.15)));
  return painted(land(1), ridge(scene, 56, 7, 40, true)) + painted(land(0.55), row(78, 20)) +
    painted(land(0), row(97, 33));
}

function sea(scene: Scene): string {
  const { width, random, land, sunX } = scene;
  const glint = (i: number) => {
    const half = (13 - i * 1.8) * random(0.7, 1.1);
    return line(`M${sunX - half + random(-2, 2)} ${62 + i * 5.5}h${half * 2}`, 1.4);
  };
  const boatX = sunX > width / 2 ? Math.max(2, sunX - 38) : Math.min(width - 22, sunX + 18);
  const boat = area("M0 0h20l-4 4H3zM9-1.5V-22L0-1.5zM10.5-1.5V-17l8 15.5z", 0.6);
  return times(
    4,
    (i) =>
      painted(
        land(1 - i * 0.17),
        i ? ridge(scene, 56 + i * 11, 1.2, 14, true) : box(0, 58, width, 43),
      ),
  ) +
    painted(`${WHITE}80`, times(6, glint)) +
    group({ transform: `translate(${boatX} 73)` }, painted(land(0), boat));
}

function city(scene: Scene): string {
  const { width, random, land } = scene;
  const skyline = (distance: number, highest: number) => {
    let [walls, windows] = ["", ""];
    for (let x = random(-6, 0); x < width;) {
      const [columns, top] = [Math.floor(random(2, 5)), random(highest, highest + 24)];
      walls += box(x, top, columns * 4 + 2.4, 101 - top);
      windows += times(
        columns * 8,
        (i) =>
          random() < 0.4
            ? box(x + 2.2 + i % columns * 4, top + 3 + Math.floor(i / columns) * 5, 2, 2.4)
            : "",
      );
      x += columns * 4 + 2;
    }
    const isLit = distance === 0 && !isTiny(scene);
    return painted(land(distance), walls) + (isLit ? painted("#ffe6a3", windows) : "");
  };
  return skyline(1, 38) + skyline(0.55, 50) + skyline(0, 62);
}

function avatar(stage: Stage): string {
  const { width, height, palette: { tone }, random, style } = stage;
  const pick = (list: string[]) => list[Math.floor(random(0, list.length))];
  const skin = pick(["#fbd5bb", "#eab58c", "#c68a5e", "#a26b47"]);
  const hair = pick(["#2c2230", "#53331f", "#8f4420", "#c8923f"]);
  const behind = pick(["", disc(50, 15, 9), box(27, 20, 46, 54, 21), disc(50, 38, 26)]);
  const { top, low } = HOURS[style];
  const side = Math.min(width, height);
  return wash(stage, [tone(...top), tone(...low)]) + group(
    { transform: `translate(${(width - side) / 2} ${height - side}) scale(${side / 100})` },
    painted(hair, behind, disc(50, 39, 20.5)),
    painted(tone(0.34, -1), box(16, 74, 68, 60, 26)),
    painted(mix(skin, hair, 0.18), box(42, 56, 16, 27, 8)),
    painted(skin, box(33, 25, 34, 43, 17), disc(33, 48, 3.5), disc(67, 48, 3.5)),
    painted(hair, area("M31 44V33l9-11h20l9 11v11c-5-2-9-6-11-11-6 6-16 8-23 7z")),
    painted(NIGHT, disc(43, 48, 1.7), disc(57, 48, 1.7)),
    painted(mix(skin, "#5a1420", 0.65), line("M45 57q5 4.5 10 0", 1.6)),
  );
}

export const PICTURES: Family = {
  noun: "picture",
  styles: Object.keys(HOURS),
  hues: SKY_HUES,
  subjects: subjectsOf({
    mountains: ["violet", landscape(mountains)],
    avatar: ["teal", avatar],
    sea: ["blue", landscape(sea)],
    forest: ["teal", landscape(forest)],
    city: ["magenta", landscape(city)],
    dunes: ["pink", landscape(dunes)],
  }, (stage, draw) => draw(stage)),
};
