/** A page of the course: its text, its task, and the way on. */
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Can } from "../actions/index.ts";
import { chapters, PAGE_IDS } from "../content/course.ts";
import type { Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Page, PageTask } from "../model/course.ts";
import type { Facts } from "../model/facts.ts";
import { faultList } from "./feedback.ts";
import { button, type Content, choice, icon, menuButton, rich } from "./parts.ts";
import { type PicksSlice, picksView } from "./picks.ts";
import { type Cast, proseView } from "./prose.ts";

export interface PageSlice {
  /** `undefined` until the course is loaded. */
  readonly page: Page | undefined;
  /** `null` while the pictures show work from a released lesson. */
  readonly task: PageTask | null;
  readonly part: number;
  readonly done: boolean;
  /** Whether the student has done enough of the task without help. */
  readonly earned: boolean;
  readonly ticked: boolean;
  /** Whether the page stands alone, with no way to the others. */
  readonly confined: boolean;
  /** Where there is no room for both, which is on show. */
  readonly half: "text" | "task" | null;
  readonly cast: Cast;
  readonly feedback: Facts["feedback"];
  readonly picks: PicksSlice | null;
  /** Why what the reader has just done is not what the task asks. */
  readonly remark: Frozen<Span[]>;
}

type PageActions = Can<
  | "learn"
  | "openPage"
  | "restartPage"
  | "nextTask"
  | "setReading"
  | "showSun"
  | "pick"
  | "showDialog"
  | "goTo"
>;

const SUN_SIZES = [3, 4, 5, 6, 7, 8].map((size) => [size, String(size)] as const);

function controls({ task, picks, cast }: PageSlice, act: PageActions): Content {
  if (picks) return picksView(picks, cast, act);
  if (!task?.sizes) return nothing;
  return html`<div class="choices"><span class="math"><i>n</i> =</span>
    ${choice("Central vertices", SUN_SIZES, cast.labels.length / 2, act.showSun)}</div>`;
}

/** Why the page gets no tick, though the task is done. */
function whyNoTick({ task, part, done, earned, ticked, confined }: PageSlice, count: number): string | null {
  if (!done || ticked) return null;
  if (!earned && task?.ask.kind === "predict")
    return "For this page’s tick, answer half of the questions right at the first try. Press Restart to try again.";
  const isLacking = !earned || (part + 1 === count && !confined);
  return isLacking ? "For this page’s tick, press Restart and do each task yourself." : null;
}

function taskView(slice: PageSlice, { tasks }: Page, act: PageActions): TemplateResult {
  const { task, part, done, cast, feedback, remark } = slice;
  if (!task) {
    return html`<div class="todo"><p>The pictures show the work from your link. This page has a task of its own.</p>
      ${button("Start the task", act.restartPage, { class: "outlined" })}</div>`;
  }
  const missing = whyNoTick(slice, tasks.length);
  const before = task.fresh || done ? undefined : tasks[part - 1];
  const count = tasks.length > 1 ? html` <span class="quiet">${part + 1} of ${tasks.length}</span>` : nothing;
  return html`<div class="todo ${done ? "done" : ""} ${done && !slice.earned ? "unearned" : ""}">
    <div role="status">
      <p class="label">${!done ? "Your turn" : slice.earned ? html`${icon("check")}Done` : "Finished, without a tick"}${count}</p>
      ${before ? html`<div class="good">${proseView(before.after, cast)}</div>` : nothing}
      ${proseView(done ? task.after : task.prompt, cast)}
    </div>
    ${controls(slice, act)}
    <div class="remarks" role="status">
      ${remark.length > 0 && !done ? html`<ul class="faults"><li>${rich(remark, cast.colours)}</li></ul>` : nothing}
      ${missing ? html`<p class="quiet">${missing}</p>` : nothing}
      ${task.ask.kind === "draw" && !done ? faultList(feedback) : nothing}
    </div>
  </div>`;
}

function wayOn({ task, part, done, confined, half }: PageSlice, { id, tasks }: Page, act: PageActions) {
  const index = PAGE_IDS.indexOf(id);
  const [previous, next] = confined ? [] : [PAGE_IDS[index - 1], PAGE_IDS[index + 1]];
  const back = previous ? button("Back", () => act.openPage(previous)) : nothing;
  const goesOn = done && part + 1 < tasks.length;
  const look = { class: done && !goesOn && half !== "text" ? "primary" : "" };
  const onward = next
    ? button("Next page", () => act.openPage(next), look)
    : button("Go and practise", () => act.goTo("choosing"), look);
  const lead = (text: string, action: () => void) => button(text, action, { class: "primary" });
  return html`<div class="way">
    ${half === "task" ? button("Read", () => act.setReading(true)) : back}
    ${task && half !== "text" ? button("Restart", act.restartPage) : nothing}
    <span></span>
    ${confined ? nothing : onward}
    ${half === "text" ? lead("Try it", () => act.setReading(false)) : goesOn ? lead("Continue", act.nextTask) : nothing}
  </div>`;
}

function heading({ confined, ticked }: PageSlice, { id, title }: Page, act: PageActions): TemplateResult {
  const chapter = chapters().find(({ pages }) => pages.some((page) => page.id === id));
  const place = `${chapter?.title} · ${PAGE_IDS.indexOf(id) + 1} of ${PAGE_IDS.length}`;
  const contents = () => act.showDialog({ kind: "contents" });
  return html`${confined ? nothing : menuButton(place, contents, { class: "kicker", label: `Contents: ${place}` })}
    <h2>${title}${ticked ? html`<span class="good" role="img" aria-label="done">${icon("check")}</span>` : nothing}</h2>`;
}

export function pageView(slice: PageSlice, act: PageActions): TemplateResult {
  const { page, cast, half } = slice;
  if (!page) {
    return html`<section class="side page" aria-label="Page of the course">
      <p class="quiet" role="status">The text of this page has not arrived yet.</p>
      <div class="way">${button("Ask again", act.learn, { class: "outlined" })}</div>
    </section>`;
  }
  // A new node for each page, so that its text starts at the top.
  const text = keyed(
    page.id,
    html`<div class="prose" tabindex="0" role="group" aria-label="Text">${proseView(page.text, cast)}</div>`,
  );
  return html`<section class="side page" aria-label="Page of the course">
    ${half === "task" ? nothing : html`${heading(slice, page, act)}${text}`}
    ${half === "text" ? nothing : taskView(slice, page, act)}
    ${wayOn(slice, page, act)}
  </section>`;
}
