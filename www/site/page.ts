/** What the site's pages share: their one element is the whole page, and the address may hold a document. */
import "../element.ts";
import { guard, wasm } from "../engine/index.ts";
import { controllerOf } from "../host/element.ts";
import type { Stored } from "../model/stored.ts";

const controller = controllerOf(document.querySelector("epg-lab"));
export const { app } = controller;

document.querySelector("epg-lab")?.setAttribute("role", "main");

// With nothing focused, keys and pastes arrive at the body.
document.body.addEventListener("keydown", (event) => {
  if (event.target === document.body && controller.started) app.key(event);
});
document.addEventListener("paste", (event) => {
  if (controller.started) app.intake.receive(event, event.clipboardData);
});

/** The document in the address, if there is one. Throws if the link is damaged. */
export function linkedDocument(): Stored | null {
  const fragment = location.hash.slice(1);
  return /^v\d+(=|%3D)/i.test(fragment) ? guard(() => wasm.decodeLink(fragment)) : null;
}

/** Runs once the element is up, before the first paint of it. If it cannot start, it says so itself. */
export function whenReady(action: () => void): void {
  controller.ready.then(
    () => app.act.attempt(action),
    () => {},
  );
}
