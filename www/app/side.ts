/** The side panel with the open tab in it. Only that tab's slice is worked out. */
import type { TemplateResult } from "lit";
import type { Actions } from "../actions/index.ts";
import type { ReadonlyLab } from "../state/lab.ts";
import { isQuestion } from "../state/practice.ts";
import { exerciseView } from "../views/exercise.ts";
import { sandboxView } from "../views/paths.ts";
import { questionView } from "../views/question.ts";
import { sideView } from "../views/side.ts";
import { stepsView } from "../views/steps.ts";
import type { TextPanel } from "../views/text-panel.ts";
import { tourView } from "../views/tour.ts";
import { whyView } from "../views/why.ts";
import { questionSlice } from "./slices/practice.ts";
import { exerciseSlice, sandboxSlice, sideSlice, stepsSlice, tourSlice, whySlice } from "./slices/side.ts";

export function sidePanel(lab: ReadonlyLab, text: TextPanel, act: Actions): TemplateResult {
  const side = sideSlice(lab);
  const { goal } = lab.work;
  const content = () => {
    if (side.tab === "why") return whyView(whySlice(lab), act);
    if (side.tab === "text") return text.view();
    if (side.guide === "lesson") return tourView(tourSlice(lab), act);
    if (isQuestion(lab)) return questionView(questionSlice(lab), act);
    if (side.guide === "exercise" && goal) return exerciseView(exerciseSlice(lab, goal), act);
    return side.guide === "paths" ? sandboxView(sandboxSlice(lab), act) : stepsView(stepsSlice(lab));
  };
  return sideView(side, content(), act);
}
