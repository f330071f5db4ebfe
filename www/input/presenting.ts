import type { Can } from "../actions/index.ts";

/** The selector `:fullscreen` throws where there is no Fullscreen API. */
function isFullscreen(node: HTMLElement): boolean {
  const root = node.getRootNode();
  return root instanceof ShadowRoot && root.fullscreenElement === node;
}

/** As a popover, the app covers the window even from inside a part of the page that is transformed or clipped. */
function lift(node: HTMLElement): void {
  node.setAttribute("popover", "manual");
  node.showPopover?.();
}

/**
 * Gives the switch for full screen in a lecture. Where the browser refuses that, as a sandboxed frame does,
 * or lacks it, as an iPhone does, the app fills the window.
 */
export function presentingSwitch(node: HTMLElement, act: Can<"setPresenting">): (on: boolean) => void {
  let wanted = false;
  node.addEventListener("fullscreenchange", () => act.setPresenting(isFullscreen(node)));
  return (on) => {
    wanted = on;
    act.setPresenting(on);
    node.removeAttribute("popover");
    if (on && node.requestFullscreen)
      node.requestFullscreen().catch(() => wanted && node.isConnected && lift(node));
    else if (on) lift(node);
    else if (isFullscreen(node)) document.exitFullscreen().catch(() => {});
    node.focus({ preventScroll: true });
  };
}
