import type { Can } from "../actions/index.ts";

/**
 * Gives the switch for full screen in a lecture. Where the browser refuses that, as a sandboxed frame does,
 * the app fills the window.
 */
export function presentingSwitch(node: HTMLElement, act: Can<"setPresenting">): (on: boolean) => void {
  node.addEventListener("fullscreenchange", () => act.setPresenting(node.matches(":fullscreen")));
  return (on) => {
    act.setPresenting(on);
    const change = on ? node.requestFullscreen?.() : node.matches(":fullscreen") && document.exitFullscreen();
    if (change) change.catch(() => {});
    node.focus({ preventScroll: true });
  };
}
