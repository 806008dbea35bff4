import { mix, WHITE } from "../palette.ts";
import { ACCENT, type Family, onGrid, type Stage, subjectsOf } from "../stage.ts";
import { area, group, line, masked, painted, starPath } from "../svg.ts";

const ROUNDING = 1.4;

function drawShape(stage: Stage, path: string): string {
  const { main, from, second, soft } = stage.palette;
  const shape = area(path, ROUNDING);
  switch (stage.style) {
    case "outline":
      return onGrid(stage, painted(soft, shape) + painted(main, line(path, ROUNDING)));
    case "layered": {
      const layers = [second, main, mix(from, WHITE, 0.4)].map((paint, i) =>
        group(
          { transform: `translate(8 8.3) scale(${1 - i * 0.3}) translate(-8 -8.3)` },
          painted(paint, shape),
        )
      );
      return onGrid(stage, layers.join(""));
    }
    default: {
      const sheen = painted(`${WHITE}30`, area("M0 0h16v4.5C11 5 4.5 8 0 13z"));
      return onGrid(stage, painted(ACCENT, shape) + masked("shape", painted(WHITE, shape), sheen));
    }
  }
}

export const SHAPES: Family = {
  noun: "shape",
  styles: ["glossy", "outline", "layered"],
  subjects: subjectsOf<string>({
    star: ["amber", starPath(8, 8.6, 5, [7, 3.4])],
    heart: [
      "pink",
      "M8 13.8C4 11 1.7 8.6 1.7 5.9a3.3 3.3 0 0 1 6.3-1.3 3.3 3.3 0 0 1 6.3 1.3c0 2.7-2.3 5.1-6.3 7.9z",
    ],
    circle: ["blue", "M8 1.7a6.3 6.3 0 0 1 0 12.6A6.3 6.3 0 0 1 8 1.7z"],
    hexagon: ["violet", starPath(8, 8, 6, [6.7])],
    triangle: ["orange", "M8 2 14.5 13.3h-13z"],
    square: [
      "teal",
      "M3.7 1.7h8.6a2 2 0 0 1 2 2v8.6a2 2 0 0 1-2 2H3.7a2 2 0 0 1-2-2V3.7a2 2 0 0 1 2-2z",
    ],
    diamond: ["magenta", starPath(8, 8, 4, [6.7])],
    shield: [
      "green",
      "M8 1.5c1.7 1.1 3.4 1.6 5.3 1.7v4.3c0 3.4-2 5.7-5.3 7-3.3-1.3-5.3-3.6-5.3-7V3.2C4.6 3.1 6.3 2.6 8 1.5z",
    ],
    drop: ["sky", "M8 1.5c2.5 2.7 4.7 5.4 4.7 8.2a4.7 4.7 0 0 1-9.4 0C3.3 6.9 5.5 4.2 8 1.5z"],
    seal: ["red", starPath(8, 8, 12, [6.7, 5.5])],
    sparkle: ["indigo", "M8 1.3Q9 7 14.7 8 9 9 8 14.7 7 9 1.3 8 7 7 8 1.3z"],
    leaf: ["lime", "M2 14V9a7 7 0 0 1 7-7h5v5a7 7 0 0 1-7 7z"],
  }, drawShape),
};
