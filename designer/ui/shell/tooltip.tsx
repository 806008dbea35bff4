import { clamp } from "../../editor/geometry.ts";
import { useEffect, useLayoutEffect, useRef, useSignal } from "../kit/mod.ts";

const DELAY = 450;
const GAP = 6;

/** Shows the `data-tip` and `data-keys` of whatever is pointed at or reached by the keyboard. */
export function Tooltip() {
  const element = useRef<HTMLDivElement>(null);
  const owner = useSignal<HTMLElement>();
  useEffect(() => {
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest: HTMLElement | undefined;
    const hide = () => {
      clearTimeout(timer);
      owner.value = undefined;
    };
    const consider = ({ target }: Event) => {
      const next = (target as Element).closest<HTMLElement>("[data-tip]") ?? undefined;
      if (next === latest) return;
      // Once one is showing, its neighbours show at once.
      const delay = owner.value ? 0 : DELAY;
      hide();
      latest = next;
      if (next) timer = setTimeout(() => owner.value = next.isConnected ? next : undefined, delay);
    };
    addEventListener("pointerover", consider, listening);
    addEventListener("keyup", (event) => /Tab|Arrow/.test(event.key) && consider(event), listening);
    for (const type of ["pointerdown", "keydown", "wheel", "blur"]) {
      addEventListener(type, hide, { capture: true, signal: listening.signal });
    }
    document.documentElement.addEventListener("pointerleave", hide, listening);
    return () => listening.abort();
  }, []);

  useLayoutEffect(() => {
    const tip = element.current!;
    tip.togglePopover(owner.value !== undefined);
    if (!owner.value) return;
    const box = owner.value.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = tip;
    const below = box.bottom + GAP + height < innerHeight;
    const [x, y] = owner.value.closest("[data-tip-side=right]")
      ? [box.right + 2 * GAP, box.top + (box.height - height) / 2]
      : [box.left + (box.width - width) / 2, below ? box.bottom + GAP : box.top - GAP - height];
    tip.style.translate = `${Math.round(clamp(x, GAP, innerWidth - width - GAP))}px ${
      Math.round(y)
    }px`;
  });

  const { tip, keys } = owner.value?.dataset ?? {};
  return (
    <div ref={element} class="tooltip" popover="manual" role="tooltip">
      {tip}
      {keys && <span>{keys}</span>}
    </div>
  );
}
