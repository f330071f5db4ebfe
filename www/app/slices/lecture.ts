/** The slices of lectures. */
import { methodOf } from "../../content/catalogue.ts";
import type { LectureSlice, Running } from "../../dialogs/lecture.ts";
import type { Frozen } from "../../frozen.ts";
import type { Stored } from "../../model/stored.ts";
import { deckOf } from "../../state/deck.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { sceneOnShow } from "../../state/queries.ts";
import { rehearse } from "../../state/rehearsal.ts";
import type { SceneSlice } from "../../views/scene.ts";

/** By the scene's graph, which stays the same object while its words and steps are edited. */
const running = new WeakMap<object, Running>();

function runningIn(scene: Frozen<Stored>): Running {
  const known =
    running.get(scene.graph) ??
    rehearse(scene, (desk, { main }) => ({
      name: desk.history.current.paths
        ? "Paths drawn by hand"
        : main.outline.proof
          ? "Proof"
          : methodOf(main.method).name,
      stepCount: main.outline.stepCount,
    }));
  running.set(scene.graph, known);
  return known;
}

export function lectureSlice({ lecture }: ReadonlyLab): LectureSlice {
  return { lecture, runningIn, deck: (link) => deckOf(lecture, link) };
}

export function sceneSlice(lab: ReadonlyLab): SceneSlice | null {
  const [{ slide }, scene] = [lab.desk, sceneOnShow(lab)];
  if (!slide || !scene) return null;
  const { title, scenes } = slide.chapter ?? lab.lecture;
  return {
    lecture: title,
    title: scene.title ?? "",
    note: scene.note ?? "",
    index: slide.index,
    count: scenes.length,
    editable: !slide.chapter && !lab.ui.presenting && !lab.ui.confined,
    feedback: lab.drawing.goal ? lab.facts.feedback : null,
  };
}
