/** A moment in the user's own way of writing it. */
export function formatMoment(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}
