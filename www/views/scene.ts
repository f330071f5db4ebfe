/** The words of a lecture's scene, and the way to its neighbours. */
import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import type { Facts } from "../model/facts.ts";
import { brief, faultList } from "./feedback.ts";
import { button, type Content, iconButton } from "./parts.ts";

export interface SceneSlice {
  readonly lecture: string;
  readonly title: string;
  readonly note: string;
  readonly index: number;
  readonly count: number;
  /** Whether the user can change the lecture, and whether the scene differs from the one that it has. */
  readonly own: boolean;
  readonly changed: boolean;
  readonly presenting: boolean;
  /** For a scene that sets an exercise. */
  readonly feedback: Facts["feedback"];
}

export function sceneView(
  slice: SceneSlice,
  code: Content,
  act: Can<"turnScene" | "showLecture" | "keepChanges">,
): TemplateResult {
  const { lecture, title, note, index, count, own, changed, presenting, feedback } = slice;
  const paragraphs = note.split(/\n\s*\n/).map((paragraph) => html`<p>${paragraph}</p>`);
  return html`<section class="side page notes" aria-label="Scene of the lecture">
    ${lecture ? html`<p class="series">${lecture}</p>` : nothing}
    ${title ? html`<h2>${title}</h2>` : nothing}
    <div class="prose" tabindex="0" role="group" aria-label="Note">${paragraphs}</div>
    ${code === nothing ? nothing : html`<div class="listing">${code}</div>`}
    ${changed ? html`<div class="changed" role="status"><p>Your changes are not in the lecture.</p>${own ? button("Keep the changes", () => act.keepChanges(), { class: "tinted" }) : nothing}</div>` : nothing}
    ${feedback && (!note || feedback.solved || feedback.faults.length > 0) ? html`<div class="todo ${feedback.solved ? "done" : ""}"><p>${brief(feedback)}</p>${faultList(feedback)}</div>` : nothing}
    <div class="way">
      ${iconButton("back", "Previous scene", () => act.turnScene(-1), { disabled: index === 0 })}
      <p role="status">Scene ${index + 1} of ${count}</p>
      ${iconButton("forward", "Next scene", () => act.turnScene(1), { disabled: index + 1 === count })}
      <span></span>
      ${own && !presenting ? button("Edit lecture", act.showLecture) : nothing}
    </div>
  </section>`;
}
