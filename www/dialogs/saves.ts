/** The saves of this browser, each with a picture and a name that says what it holds. */
import { html, nothing, type TemplateResult } from "lit";
import { guard as memo } from "lit/directives/guard.js";
import { bookmarkOf, PAGE_IDS, pageOf } from "../content/course.ts";
import { summaryOf } from "../model/exhibits.ts";
import { isLecture } from "../model/lecture.ts";
import type { Stored } from "../model/stored.ts";
import type { ListedSave } from "../store/autosave.ts";
import { button, counted, iconButton, plain } from "../views/parts.ts";
import { sizeOf, smallPicture } from "../views/preview.ts";

function nameOf(stored: Stored): string {
  const { title, graph, mode, paths, scenes = [] } = stored;
  const titled = (kind: string) => (title ? `${kind} “${title}”` : kind);
  const page = mode === "tour" && bookmarkOf(stored)?.page;
  if (isLecture(stored)) return `${titled("Lecture")}, ${counted(scenes.length, "scene")}`;
  if (page)
    return `Page ${PAGE_IDS.indexOf(page) + 1} of the course${pageOf(page) ? `: ${pageOf(page)?.title}` : ""}`;
  if (mode === "exercise") return titled("Exercise");
  if (paths) return `${titled("Sandbox")}, ${counted(paths.length, "path")}`;
  if (graph.vertices.length === 0) return "An empty drawing";
  const { name, verdict } = summaryOf(
    graph.vertices.map(({ label }) => label),
    graph.edges,
    null,
  );
  return `${title || plain(name) || verdict.class}, ${sizeOf(graph.vertices.length, graph.edges.length)}`;
}

function saveView(save: ListedSave, after: (opened: boolean) => void): TemplateResult {
  const { documents, cleared, faults, isOwn, time } = save;
  const [front, ...others] = documents.toReversed();
  const name = front ? nameOf(front) : "A save that cannot be opened";
  const more = [
    ...others.map(nameOf),
    ...(cleared.length > 0 ? [counted(cleared.length, "cleared drawing")] : []),
  ];
  const content = html`<span class="thumb">${front ? smallPicture(front.graph) : nothing}</span><span><b>${name}</b>
    <small>${time}${isOwn ? ", in this tab" : ""}${more.length > 0 ? `. Also: ${more.join("; ")}` : ""}</small>
    ${faults.length > 0 ? html`<small class="bad">This save is damaged: ${faults.join("; ")}.</small>` : nothing}</span>`;
  const then = (action: () => void, opened: boolean) => () => {
    action();
    after(opened);
  };
  return html`<li>${button(content, then(save.open, true), { disabled: !front })}
    ${isOwn ? nothing : iconButton("close", `Delete ${name}${faults.length > 0 ? " (damaged)" : ""}, ${time}`, then(save.remove, false))}</li>`;
}

/** `after` is called once a save has been opened or deleted. */
export function savesView(saves: readonly ListedSave[], after: (opened: boolean) => void): TemplateResult {
  const list = () =>
    html`<h3>Saved in this browser</h3><ul class="menu saves">${saves.map((save) => saveView(save, after))}</ul>`;
  return html`${memo([saves], () => (saves.length > 0 ? list() : nothing))}`;
}
