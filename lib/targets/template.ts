/** Replaces each marker of a template once. What is put in is never searched for markers itself. */
export function fillTemplate(template: string, values: Record<string, string>): string {
  const places = Object.keys(values).map((marker) => ({ marker, at: template.indexOf(marker) }));
  let text = template;
  for (const { marker, at } of places.sort((a, b) => b.at - a.at)) {
    if (at < 0) throw new Error(`the template has no marker ${marker}`);
    text = text.slice(0, at) + values[marker] + text.slice(at + marker.length);
  }
  return text;
}
