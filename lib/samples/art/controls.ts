import { direction } from "../../effects/rotate.ts";
import type { Hue } from "../palette.ts";
import { ACCENT, type Family, fitBox, onGrid, type Stage, subjectsOf } from "../stage.ts";
import { around, box, disc, group, line, linear, painted, ring, times } from "../svg.ts";

type Control = readonly [Hue, (stage: Stage) => string];

const isSlim = ({ style }: Stage) => style === "slim";

/** Translucent, so that it is quiet on a light and on a dark background. */
const track = ({ palette }: Stage) => `${palette.main}40`;

/** Rises from 0 to 1 and falls back, once for each whole number. */
const swell = (time: number) => 0.5 - direction(time * 360).cos / 2;

/** A track across the stage, filled as far as the time says, and the place of its knob. */
function bar(stage: Stage, thickness: number, hasKnob: boolean): string {
  const { from, to, main, on } = stage.palette;
  const { x, y, width, height } = fitBox(stage, 2.6, Infinity);
  const thick = Math.max(1, Math.round(height * thickness));
  const top = y + (height - thick >> 1);
  const head = hasKnob ? height : thick;
  const filled = head + (width - head) * stage.time;
  const knob = (radius: number) => disc(x + filled - head / 2, top + thick / 2, radius * height);
  return linear("bar", [from, to], [x, 0, x + filled, 0]) +
    painted(track(stage), box(x, top, width, thick, thick)) +
    painted("url(#bar)", box(x, top, filled, thick, thick)) +
    (hasKnob ? painted(main, knob(0.45)) + painted(on, knob(0.24)) : "");
}

function arc(stage: Stage, start: number, length: number): string {
  const width = isSlim(stage) ? 1.4 : 2.4;
  const radius = 7.2 - width / 2;
  const [from, to] = [start, start + length].map((turns) => around(8, 8, radius, turns));
  return painted(track(stage), ring(8, 8, radius, width)) +
    painted(ACCENT, line(`M${from}A${radius} ${radius} 0 ${length > 0.5 ? 1 : 0} 1 ${to}`, width));
}

const progressBar: Control = ["blue", (stage) => bar(stage, isSlim(stage) ? 0.28 : 0.6, false)];

const progressRing: Control = [
  "green",
  (stage) => onGrid(stage, arc(stage, 0, 0.02 + stage.time * 0.97)),
];

const spinner: Control = ["indigo", (stage) => {
  const spoke = (i: number) =>
    group(
      { transform: `rotate(${i * 36} 8 8)`, opacity: 1 - 0.8 * ((stage.time - i / 10 + 1) % 1) },
      isSlim(stage) ? line("M8 1.7v2.6", 1.2) : disc(8, 2.4, 1.4),
    );
  return onGrid(stage, painted(stage.palette.from, times(10, spoke)));
}];

const typing: Control = ["violet", (stage) => {
  const dot = (i: number) => {
    const lift = swell(stage.time - i / 6);
    return group(
      { opacity: 0.45 + 0.55 * lift },
      disc(3 + i * 5, 9.5 - 3 * lift, isSlim(stage) ? 1.3 : 2),
    );
  };
  return onGrid(stage, painted(stage.palette.main, times(3, dot)));
}];

const equalizer: Control = ["pink", (stage) => {
  const [count, pitch, width] = isSlim(stage) ? [5, 3, 2] : [4, 4, 3];
  const column = (i: number) => {
    const height = 4 + 10 * swell(stage.time + i * 0.37);
    return box((16 - count * pitch + 1 >> 1) + i * pitch, 15 - height, width, height, 1);
  };
  return onGrid(stage, painted(ACCENT, times(count, column)));
}];

const pulse: Control = ["red", (stage) => {
  const wave = (i: number) => {
    const age = (stage.time + i) / 2;
    const radius = 2.5 + 5 * age;
    return group(
      { opacity: (1 - age) * 0.6 },
      isSlim(stage) ? ring(8, 8, radius, 1) : disc(8, 8, radius),
    );
  };
  return onGrid(stage, painted(stage.palette.main, times(2, wave), disc(8, 8, 3)));
}];

const toggle: Control = ["green", (stage) => {
  const { from, to, main, on } = stage.palette;
  const { x, y, width, height } = fitBox(stage, 1.7, 1.8);
  const knob = (radius: number) => disc(x + width - height / 2, y + height / 2, height * radius);
  if (isSlim(stage)) {
    return painted(track(stage), box(x, y + height * 0.2, width - 1, height * 0.6, height)) +
      painted(main, knob(0.5));
  }
  return linear("switch", [from, to], [x, y, x + width / 2, y + height]) +
    painted("url(#switch)", box(x, y, width, height, height)) + painted(on, knob(0.38));
}];

const checkbox: Control = ["sky", (stage) => {
  const { main, on, soft, ink } = stage.palette;
  const frame = box(1, 1, 14, 14, 3.5);
  const tick = (paint: string) => painted(paint, line("M4.7 8.3 7 10.6l4.4-5", 1.8));
  return onGrid(
    stage,
    isSlim(stage)
      ? painted(main, frame) + painted(soft, box(2, 2, 12, 12, 2.5)) + tick(ink)
      : painted(ACCENT, frame) + tick(on),
  );
}];

const radio: Control = ["magenta", (stage) => {
  const { main, on, soft } = stage.palette;
  return onGrid(
    stage,
    isSlim(stage)
      ? painted(main, disc(8, 8, 7)) + painted(soft, disc(8, 8, 6)) + painted(main, disc(8, 8, 3.5))
      : painted(ACCENT, disc(8, 8, 7)) + painted(on, disc(8, 8, 3)),
  );
}];

const styles = ["bold", "slim"];

export const CONTROLS: Family = {
  noun: "control",
  styles,
  subjects: subjectsOf({
    progress_bar: progressBar,
    switch: toggle,
    spinner,
    slider: ["orange", (stage) => bar(stage, isSlim(stage) ? 0.14 : 0.34, true)],
    checkbox,
    progress_ring: progressRing,
    radio,
    equalizer,
  }, (stage, draw) => draw({ ...stage, time: stage.random(0.5, 0.8) })),
};

export const ANIMATIONS: Family = {
  noun: "animation",
  styles,
  subjects: subjectsOf({
    spinner: ["indigo", (stage) => {
      const length = 0.15 + 0.35 * swell(stage.time);
      return onGrid(stage, arc(stage, stage.time - length / 2, length));
    }],
    progress_bar: progressBar,
    typing,
    pulse,
    busy: ["teal", spinner[1]],
    equalizer,
    progress_ring: progressRing,
  }, (stage, draw) => draw(stage)),
};
