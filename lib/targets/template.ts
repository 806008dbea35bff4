/** Replaces each marker of a template once. What is put in is never searched for markers itself. */
export function fillTemplate(template: string, values: Record<string, string>): string {
  const places = Object.keys(values).map((marker) => ({ marker, at: template.indexOf(marker) }));
  let text = "";
  let from = 0;
  for (const { marker, at } of places.sort((a, b) => a.at - b.at)) {
    if (at < 0) throw new Error(`the template has no marker ${marker}`);
    text += template.slice(from, at) + values[marker];
    from = at + marker.length;
  }
  return text + template.slice(from);
}
