/** The chapters and pages of the course, with the reader's ticks. */
import { html, nothing } from "lit";
import type { Can } from "../actions/index.ts";
import { chapters, PAGE_IDS } from "../content/course.ts";
import type { Chapter, Page } from "../model/course.ts";
import { button, icon } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export interface ContentsSlice {
  readonly current: string | undefined;
  readonly ticked: readonly string[];
}

export function contentsDialog(
  { current, ticked }: ContentsSlice,
  act: Can<"openPage" | "openChapter" | "copyChapter" | "showDialog"> & {
    readonly present: (on: boolean) => void;
  },
): Dialog {
  const entry = ({ id, title }: Page) => {
    const tick = ticked.includes(id)
      ? html`<span class="good" role="img" aria-label="done">${icon("check")}</span>`
      : nothing;
    const text = html`<span class="quiet">${PAGE_IDS.indexOf(id) + 1}</span><span>${title}</span>${tick}`;
    return html`<li>${button(text, () => act.openPage(id), { class: "entry", pressed: id === current })}</li>`;
  };
  const present = (index: number) => {
    act.openChapter(index);
    act.present(true);
  };
  const section = (chapter: Chapter, index: number) => html`<section>
    <h3>${chapter.title}</h3>
    <ol>${chapter.pages.map(entry)}</ol>
    <div class="teach">
      ${button("Present", () => present(index), { label: `Present ${chapter.title}` })}
      ${button("Copy to my lecture", () => act.copyChapter(index), { label: `Copy to my lecture: ${chapter.title}` })}
    </div>
  </section>`;
  return {
    title: "Contents",
    kind: "contents",
    content:
      () => html`<div class="row"><p class="quiet">${ticked.length} of ${PAGE_IDS.length} pages done</p>
        ${button("Save or open progress", () => act.showDialog({ kind: "progress" }), { class: "outlined" })}</div>
      <div class="chapters">${chapters().map(section)}</div>`,
  };
}
