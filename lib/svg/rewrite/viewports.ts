import { outerSize } from "../css/numbers.ts";
import { append, create, type Element } from "../tree.ts";

/**
 * Turns each nested `<svg>` and used `<symbol>` into a group around a bare `<svg>` of a stated size.
 * The renderer would apply the effects of the one twice, and misjudge percentages in the other.
 */
export function separateViewports(drawn: Element[]): void {
  const viewports = drawn.filter(({ name, parent }) => /^(svg|symbol)$/.test(name) && parent);
  const sizes = viewports.map(outerSize);
  viewports.forEach((element, i) => {
    const inner = create("svg", { ...sizes[i] }, element.children);
    for (const name of ["x", "y", "viewBox", "preserveAspectRatio", "overflow"]) {
      if (element.attributes.has(name)) inner.attributes.set(name, element.attributes.get(name)!);
    }
    if (element.parent!.name === "use") {
      for (const name of ["width", "height"]) element.parent!.attributes.delete(name);
    }
    element.name = "g";
    element.children = [];
    append(element, inner);
  });
}
