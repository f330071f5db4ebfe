import { html, nothing, type TemplateResult } from "lit";
import { openDocument, switchMode } from "../actions/open.ts";
import type { Term } from "../content/glossary.ts";
import { LESSONS, lessonDocument } from "../content/lessons.ts";
import { term } from "../dialogs/definition.ts";
import type { Lab } from "../state/lab.ts";
import { button, icon } from "./parts.ts";
import { faultList } from "./paths.ts";

export function tourView(lab: Lab): TemplateResult {
  const { desk } = lab;
  const lesson = LESSONS[desk.lesson];
  if (!lesson) return html``;
  desk.lessonDone ||= !lab.drafting && lesson.isDone(lab);
  const link = (name: Term, text: string) => term(lab, name, text);
  const go = (by: number) => () => openDocument(lab, lessonDocument(desk.lesson + by));
  const onward = { class: desk.lessonDone ? "primary" : "outlined" };
  return html`
    <h3><span class="quiet">${desk.lesson + 1}/${LESSONS.length}</span> ${lesson.title}</h3>
    <p>${lesson.text(link)}</p>
    <div role="status">
      ${
        desk.lessonDone
          ? html`<p class="outcome good">${icon("check")}Done.</p><p>${lesson.moral(link)}</p>`
          : html`<p class="aside">${lesson.task}</p>${faultList(lab)}`
      }
    </div>
    <div class="actions">
      ${desk.lesson > 0 ? button(lab, "Back", go(-1), { class: "outlined" }) : nothing}
      ${button(lab, "Restart", go(0), { class: "outlined" })}
      ${
        desk.lesson + 1 < LESSONS.length
          ? button(lab, "Next lesson", go(1), onward)
          : button(lab, "Try the exercises", () => switchMode(lab, "exercise"), onward)
      }
    </div>`;
}
