// The page's one door to Preact, so that each version is written once.
export { type ComponentChildren, type JSX, render } from "npm:preact@10.29.8";
export { useEffect, useId, useLayoutEffect, useMemo, useRef } from "npm:preact@10.29.8/hooks";
export {
  batch,
  computed,
  effect,
  type Signal,
  signal,
  untracked,
  useComputed,
  useSignal,
  useSignalEffect,
} from "npm:@preact/signals@2.11.4";
