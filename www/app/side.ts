/** The side panel with the open tab in it. Only that tab's slice is worked out. */
import { nothing, type TemplateResult } from "lit";
import type { Actions } from "../actions/index.ts";
import type { ReadonlyLab } from "../state/lab.ts";
import { showsCode } from "../state/queries.ts";
import { exerciseView } from "../views/exercise.ts";
import { pageView } from "../views/page.ts";
import { sandboxView } from "../views/paths.ts";
import { questionView } from "../views/question.ts";
import { sceneView } from "../views/scene.ts";
import { sideView } from "../views/side.ts";
import { stepsView } from "../views/steps.ts";
import type { TextPanel } from "../views/text-panel.ts";
import { whyView } from "../views/why.ts";
import { pageSlice } from "./slices/course.ts";
import { sceneSlice } from "./slices/lecture.ts";
import { questionSlice } from "./slices/practice.ts";
import { exerciseSlice, sandboxSlice, sideSlice, stepsSlice, whySlice } from "./slices/side.ts";

export function sidePanel(lab: ReadonlyLab, text: TextPanel, act: Actions): TemplateResult {
  const source = lab.scene.task?.source;
  if (source?.kind === "page") return pageView(pageSlice(lab, source), act);
  const side = sideSlice(lab);
  const scene = side.guide === "scene" && side.tab === "steps" && sceneSlice(lab);
  if (scene) return sceneView(scene, showsCode(lab) ? stepsView(stepsSlice(lab)) : nothing, act);
  const content = () => {
    if (side.tab === "why") return whyView(whySlice(lab), act);
    if (side.tab === "text") return text.view();
    if (lab.scene.task?.ask?.kind === "generated") return questionView(questionSlice(lab), act);
    if (side.guide === "exercise") return exerciseView(exerciseSlice(lab), act);
    return side.guide === "paths" ? sandboxView(sandboxSlice(lab), act) : stepsView(stepsSlice(lab));
  };
  return sideView(side, content(), act);
}
