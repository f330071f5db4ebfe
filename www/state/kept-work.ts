/** From the work that the progress keeps to a scene. */
import { copyPaths } from "../model/drawing.ts";
import type { Work } from "../model/progress.ts";
import type { Scene } from "../model/scene.ts";
import { documentText, readNested, readStored, withoutWork } from "../model/stored.ts";
import { progressKey } from "../model/task.ts";
import { documentOf, sceneOf } from "./documents.ts";
import { demandOf } from "./exercise-identity.ts";

/** The task's scene with some kept work. Progress can come from a file, whose work need not suit the task. */
export function sceneWith(start: Scene, { document, paths }: Work): Scene | null {
  if (!document && !paths) return null;
  try {
    const blank = withoutWork(documentOf(start));
    const stored = document
      ? readNested(document)
      : readStored(documentText({ ...blank, paths: copyPaths(paths ?? []) }));
    const scene = sceneOf(stored);
    const isFixed = start.task?.source.kind === "exercise" && start.task.ask?.kind !== "predict";
    const isSameTask = scene.task && start.task && progressKey(scene.task) === progressKey(start.task);
    return isSameTask && (!isFixed || demandOf(stored) === demandOf(blank)) ? scene : null;
  } catch {
    return null;
  }
}
