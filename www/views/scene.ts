/** The words of a lecture's scene, and the way to its neighbours. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Facts } from "../model/facts.ts";
import { brief, faultList } from "./feedback.ts";
import { button, iconButton } from "./parts.ts";

export interface SceneSlice {
  readonly lecture: string;
  readonly title: string;
  readonly note: string;
  readonly index: number;
  readonly count: number;
  /** Whether to offer the way back to the list of scenes. */
  readonly editable: boolean;
  /** For a scene that sets an exercise. */
  readonly feedback: Facts["feedback"];
}

export function sceneView(slice: SceneSlice, act: Can<"turnScene" | "showLecture">): TemplateResult {
  const { lecture, title, note, index, count, editable, feedback } = slice;
  const paragraphs = note.split(/\n\s*\n/).map((paragraph) => html`<p>${paragraph}</p>`);
  return html`<section class="side page notes" aria-label="Scene of the lecture">
    ${lecture ? html`<p class="series">${lecture}</p>` : nothing}
    ${title ? html`<h2>${title}</h2>` : nothing}
    <div class="prose" tabindex="0" role="group" aria-label="Note">${paragraphs}</div>
    ${feedback && (!note || feedback.solved || feedback.faults.length > 0) ? html`<div class="todo ${feedback.solved ? "done" : ""}"><p>${brief(feedback)}</p>${faultList(feedback)}</div>` : nothing}
    <div class="way">
      ${iconButton("back", "Previous scene", () => act.turnScene(-1), { disabled: index === 0 })}
      <p role="status">Scene ${index + 1} of ${count}</p>
      ${iconButton("forward", "Next scene", () => act.turnScene(1), { disabled: index + 1 === count })}
      <span></span>
      ${editable ? button("Edit lecture", act.showLecture) : nothing}
    </div>
  </section>`;
}
