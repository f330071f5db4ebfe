import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { LESSONS } from "../content/lessons.ts";
import type { Facts } from "../model/facts.ts";
import { faultList } from "./feedback.ts";
import { button, icon } from "./parts.ts";
import { term } from "./term.ts";

export interface TourSlice {
  readonly index: number;
  readonly done: boolean;
  readonly feedback: Facts["feedback"];
}

export function tourView(
  { index, done, feedback }: TourSlice,
  act: Can<"openLesson" | "switchMode">,
): TemplateResult {
  const lesson = LESSONS[index];
  if (!lesson) return html``;
  const go = (by: number) => () => act.openLesson(index + by);
  const onward = { class: done ? "primary" : "outlined" };
  return html`
    <h3><span class="quiet">${index + 1}/${LESSONS.length}</span> ${lesson.title}</h3>
    <p>${lesson.text(term)}</p>
    <div class=${done ? "news" : nothing} role="status">
      ${
        done
          ? html`<p class="outcome good">${icon("check")}Done.</p><p>${lesson.moral(term)}</p>`
          : html`<p class="aside">${lesson.task}</p>${faultList(feedback)}`
      }
    </div>
    <div class="actions">
      ${index > 0 ? button("Back", go(-1), { class: "outlined" }) : nothing}
      ${button("Restart", go(0), { class: "outlined" })}
      ${
        index + 1 < LESSONS.length
          ? button("Next lesson", go(1), onward)
          : button("Try the exercises", () => act.switchMode("exercise"), onward)
      }
    </div>`;
}
