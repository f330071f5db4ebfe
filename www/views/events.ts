/** How a template's listeners reach the element that it is rendered in. */
import type { Can } from "../actions/index.ts";

/** What buttons and terms need. lit makes the `host` option of `render` the `this` of every listener. */
export type ViewHost = Can<"attempt" | "showDialog">;

/** A listener for a template. The page is redrawn after it, and if it throws, the user is told. */
export function on<E extends Event>(handle: (event: E) => unknown): (this: ViewHost, event: E) => void {
  return function (event) {
    this.attempt(() => handle(event));
  };
}

/** What is in the field that an event came from. */
export const typedIn = (event: Event): string => (event.target as HTMLInputElement).value;
