/** The slices of lectures. */
import { methodOf } from "../../content/catalogue.ts";
import type { LectureSlice, Running } from "../../dialogs/lecture.ts";
import type { Frozen } from "../../frozen.ts";
import type { Scene } from "../../model/scene.ts";
import type { Stored } from "../../model/stored.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { arrivalAt, changeOf, withFacts } from "../../state/lectures.ts";
import type { SceneSlice } from "../../views/scene.ts";

/** By the scene's graph, which stays the same object while its words and steps are edited. */
const running = new WeakMap<object, Running>();

function nameOfOwn({ goal, drawing }: Scene): string {
  if (!goal) return "Paths drawn by hand";
  return drawing.paths?.some((path) => path.length > 0)
    ? "Exercise, with your paths already drawn"
    : "Exercise";
}

/** Only a search could count the steps of a proof that rests on it, so the last of its scene stands in. */
function runningIn(stored: Frozen<Stored>, index: number): Running {
  const workOut = () => {
    const scene = arrivalAt(stored, index);
    return withFacts({ ...scene, hideVerdict: false, searching: true }, ({ main, waiting }) => ({
      name: scene.drawing.paths
        ? nameOfOwn(scene)
        : main.outline.proof || waiting
          ? "Proof"
          : methodOf(main.method).name,
      stepCount: waiting ? (stored.steps?.[1] ?? 0) : main.outline.stepCount,
    }));
  };
  const known = running.get(stored.graph) ?? workOut();
  running.set(stored.graph, known);
  return known;
}

export function lectureSlice({ lecture, former }: ReadonlyLab): LectureSlice {
  return { lecture, runningIn, former: former?.label ?? null };
}

export function sceneSlice(lab: ReadonlyLab): SceneSlice | null {
  const { activity, scene, ui } = lab;
  if (activity.kind !== "lecture") return null;
  const { title, scenes } = activity.chapter ?? lab.lecture;
  const change = changeOf(lab);
  return {
    lecture: title,
    title: scene.title,
    note: scene.note,
    index: activity.index,
    count: scenes.length,
    own: !activity.chapter && !ui.confined,
    presenting: ui.presenting,
    changed: change === "drawing" || (change === "settings" && !ui.presenting),
    feedback: scene.goal ? lab.facts.feedback : null,
  };
}
