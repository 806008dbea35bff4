import { quote } from "../quote.ts";
import { type Framework, FRAMEWORKS } from "../target.ts";
import { fillTemplate } from "../template.ts";
import { publicNames } from "./join.ts";
import slim from "./parts/slim.py" with { type: "text" };
import { CORE, type Form, WHOLE } from "./python.ts";
import { TOOLKITS } from "./toolkits.ts";

/** The form for one framework, with Pillow as its helper. */
export function slimForm(framework: Framework): Form {
  const kept = ["pil", framework, TOOLKITS[framework].buildsOn];
  const toolkits = Object.entries(TOOLKITS).filter(([name]) => kept.includes(name));
  const parts = [...CORE, ...toolkits.flatMap(([, { parts }]) => parts)];
  const names = publicNames(parts);
  const ending = fillTemplate(slim, {
    '"{frameworks}",': FRAMEWORKS.map(quote).join(", "),
    '"{left_out}",': publicNames(WHOLE.parts).filter((name) => !names.includes(name)).map(quote)
      .join(", "),
  });
  return { parts, frameworks: FRAMEWORKS.filter((name) => kept.includes(name)), ending };
}
