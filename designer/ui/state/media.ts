import { type Signal, signal } from "../kit/mod.ts";

/** A signal that follows a media query. */
export function mediaSignal(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => matches.value = media.matches);
  return matches;
}
