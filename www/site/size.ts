/** Tells the page round a frame how high the frame should be. */
import { app } from "./page.ts";

export function reportSize(): void {
  const { node } = app;
  let [measuredFor, reported] = ["", 0];
  const measure = () => {
    // Measuring costs a layout, and only these change the height.
    const parts = [node, ...node.children].map(({ classList }) =>
      classList.contains("app") ? classList : classList[0],
    );
    const arrangement = String([innerWidth, parts, node.querySelector(".head")?.clientHeight]);
    if (arrangement === measuredFor || innerWidth === 0) return;
    measuredFor = arrangement;
    document.body.classList.add("measuring");
    const height = Math.ceil(node.getBoundingClientRect().height);
    document.body.classList.remove("measuring");
    // A sandboxed frame cannot know its parent's origin.
    if (height !== reported) parent.postMessage({ type: "epg-size", height }, "*");
    reported = height;
  };
  app.subscribe(measure);
}
