/** Keys and fingers inside another page: what we use, a slide show round the element must not get. */
import { isConcealed } from "../stage/concealed.ts";
import { targetMatches, worksControl } from "./keys.ts";

/** `use` acts on a key, and returns whether the host must not hear of it. */
export function keepKeys(node: HTMLElement, use: (event: KeyboardEvent) => boolean): void {
  const kept = new Set<string>();
  node.addEventListener("keydown", (event) => {
    const { host } = node.getRootNode() as ShadowRoot;
    // The focus stays on a slide that has been left.
    const ours = !isConcealed(host) && (use(event) || event.defaultPrevented || worksControl(event));
    kept.delete(event.code);
    if (ours) {
      kept.add(event.code);
      event.stopPropagation();
    } else if (targetMatches(event, "[type=range], select") && /^(Page|Arrow)/.test(event.key)) {
      // The key is the host's, and must not move the control as well.
      event.preventDefault();
    }
  });
  for (const type of ["keypress", "keyup"] as const)
    node.addEventListener(type, (event) => kept.has(event.code) && event.stopPropagation());
}

/** Keeps a finger from the host, from when it lands, if `owns` says so then. */
export function keepFingers(node: HTMLElement, owns: (event: PointerEvent) => boolean): void {
  let owned = false;
  node.addEventListener("pointerdown", (event) => {
    owned = event.pointerType !== "mouse" && (owns(event) || (owned && !event.isPrimary));
  });
  const keep = (event: Event) => {
    const isMouse = event instanceof PointerEvent && event.pointerType === "mouse";
    if (owned && !isMouse) event.stopPropagation();
  };
  for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"])
    node.addEventListener(type, keep, { passive: true });
}
