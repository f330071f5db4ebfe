/** Putting graphs, documents and modes in front of the user. */

import { exampleDocument, FIRST_EXAMPLE } from "../content/examples.ts";
import { exerciseDocument } from "../content/exercises.ts";
import { lessonDocument } from "../content/lessons.ts";
import type { Drawing } from "../engine/index.ts";
import type { Mode } from "../state/desk.ts";
import { fromDocument, modeOf, type Stored } from "../state/documents.ts";
import type { Lab } from "../state/lab.ts";
import { requireDrawable } from "../state/work.ts";

/** Opens a document. What was on that mode's desk is one undo away, exercises and lessons aside. */
export function openDocument(lab: Lab, stored: Stored): void {
  requireDrawable(stored.graph.vertices.length, stored.graph.edges.length);
  const mode = modeOf(stored);
  const desk = fromDocument(stored);
  const old = lab.desks.get(mode);
  if (old && (mode === "explore" || mode === "sandbox")) desk.history.follow(old.history);
  if (lab.ui.verdictHidden) desk.step = 0;
  lab.showDesk(mode, desk);
  // Paths that arrive complete were not drawn here, so they fire no `epg-solved`.
  desk.solved = desk.activity === "exercise" && (lab.facts.feedback?.solved ?? false);
}

/** Opens a bare graph for exploring. */
export function openGraph(lab: Lab, graph: Drawing): void {
  openDocument(lab, { graph });
}

const FIRST_DOCUMENTS: Record<Mode, () => Stored> = {
  explore: () => exampleDocument(FIRST_EXAMPLE),
  sandbox: () => ({ graph: { vertices: [], edges: [] }, mode: "sandbox" }),
  exercise: () => exerciseDocument(0),
  tour: () => lessonDocument(0),
};

export function switchMode(lab: Lab, mode: Mode): void {
  const desk = lab.desks.get(mode);
  if (desk) lab.showDesk(mode, desk);
  else openDocument(lab, FIRST_DOCUMENTS[mode]());
}
