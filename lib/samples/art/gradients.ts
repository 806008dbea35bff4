import { SKY_HUES, WHITE } from "../palette.ts";
import { backdrop, type Family, type Stage, subjectsOf, wash } from "../stage.ts";
import { area, disc, glow, group, painted, radial, times } from "../svg.ts";

/** Gives the colour at a place from 0, the deep end, to 1, the light end. */
type Ramp = (place: number) => string;

/** The lightness at both ends of the ramp, and how many hues it turns through. */
const LOOKS: Record<string, [number, number, number]> = {
  vivid: [0.44, 0.72, 2.6],
  pastel: [0.74, 0.92, -3],
  deep: [0.1, 0.54, 1.5],
};

function drawGradient(stage: Stage, draw: (stage: Stage, ramp: Ramp) => string): string {
  const [deep, light, turns] = LOOKS[stage.style];
  return draw(stage, (place) => stage.palette.tone(deep + (light - deep) * place, turns * place));
}

const stops = (ramp: Ramp) => [1, 0.75, 0.5, 0.25, 0].map(ramp);

/** Stretches a drawing made on a 1x1 square over the stage. */
const stretched = ({ width, height }: Stage, drawing: string) =>
  group({ transform: `scale(${width} ${height})` }, drawing);

function mesh(stage: Stage, ramp: Ramp): string {
  const near = (place: number) => place + stage.random(-0.12, 0.12);
  const patches = [[0, 1, 0], [1, 0.9, 0.62], [0.9, 0, 1]];
  return backdrop(stage, ramp(0.25)) + stretched(
    stage,
    patches.map(([x, y, place], i) => glow(`patch${i}`, ramp(place), near(x), near(y), near(0.95)))
      .join(""),
  );
}

function layers(stage: Stage, ramp: Ramp): string {
  const swing = stage.random(0.14, 0.3);
  const layer = (i: number) => {
    const y = 0.2 + i * 0.2 + stage.random(-0.03, 0.03);
    const d = `M0 ${y + 0.08}C.35 ${y - swing} .6 ${y + swing} 1 ${y - 0.14}V1H0z`;
    return painted(ramp(0.75 - i / 4), area(d));
  };
  return backdrop(stage, ramp(1)) + stretched(stage, times(4, layer));
}

function bokeh(stage: Stage, ramp: Ramp): string {
  const { width, height, random } = stage;
  const light = () =>
    disc(random(0, width), random(0, height), random(0.04, 0.2) * Math.sqrt(width * height));
  return wash(stage, stops(ramp), [1, 0, 0, 1]) + painted(`${WHITE}26`, times(14, light));
}

function ripples(stage: Stage, ramp: Ramp): string {
  const { width, height } = stage;
  const reach = Math.sqrt(width * width + height * height) * stage.random(0.78, 0.86);
  return backdrop(stage, ramp(0)) +
    times(5, (i) => painted(ramp((i + 1) / 5), disc(width, height, reach * (1 - i * 0.19))));
}

function spotlight(stage: Stage, ramp: Ramp): string {
  const paint = radial("spot", stops(ramp), [stage.random(0.4, 0.6), 0.15, 1]);
  return stretched(stage, paint + backdrop({ width: 1, height: 1 }, "url(#spot)"));
}

export const GRADIENTS: Family = {
  noun: "gradient",
  styles: Object.keys(LOOKS),
  hues: SKY_HUES,
  subjects: subjectsOf({
    mesh: ["blue", mesh],
    layers: ["teal", layers],
    diagonal: ["pink", (stage, ramp) => wash(stage, stops(ramp), [0, 0, 1, 1])],
    bokeh: ["violet", bokeh],
    radial: ["indigo", spotlight],
    ripples: ["magenta", ripples],
    vertical: ["sky", (stage, ramp) => wash(stage, stops(ramp))],
    horizontal: ["teal", (stage, ramp) => wash(stage, stops(ramp), [1, 0, 0, 0])],
  }, drawGradient),
};
