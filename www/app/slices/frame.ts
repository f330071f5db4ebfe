/** The slices of the header and the player. */
import { siteUrl } from "../../engine/standalone.ts";
import { momentOf } from "../../state/evaluate.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { layoutOf } from "../../state/layout.ts";
import {
  guideOf,
  isChoosing,
  isEmpty,
  isInviting,
  isProving,
  isSetTask,
  isSideOpen,
  tabOf,
} from "../../state/queries.ts";
import { pageTaskOf } from "../../state/tasks.ts";
import type { HeaderSlice } from "../../views/header.ts";
import { counted } from "../../views/parts.ts";
import type { PlayerSlice } from "../../views/player-bar.ts";
import type { SearchSlice } from "../../views/search.ts";
import type { CardSlice } from "../../views/step-card.ts";
import type { VerdictSlice } from "../../views/verdict.ts";

export function headerSlice(lab: ReadonlyLab): HeaderSlice {
  const { ownsPage, presenting, confined } = lab.ui;
  const task = guideOf(lab) === "page" ? "learn" : "practise";
  const places = {
    explore: "explore",
    sandbox: "explore",
    choosing: "practise",
    task,
    lecture: null,
  } as const;
  return { place: places[lab.activity.kind], ownsPage, presenting, confined };
}

export function verdictSlice(lab: ReadonlyLab): VerdictSlice {
  return {
    summary:
      isEmpty(lab) || isChoosing(lab) || (guideOf(lab) === "page" && !pageTaskOf(lab.scene)?.verdict)
        ? null
        : lab.facts.summary,
    secret: lab.facts.secret,
    hidden: lab.scene.hideVerdict,
  };
}

export function searchSlice({ facts: { summary }, activity, scene }: ReadonlyLab): SearchSlice {
  const { status } = activity.searcher;
  return {
    status,
    settled: [summary.bends, summary.monotonicBends].every(({ lower, upper }) => lower === upper),
    limit: summary.searchable ? (scene.found?.limit ?? null) : summary.limit,
  };
}

export function playerSlice(lab: ReadonlyLab): PlayerSlice {
  const { main, range, covered } = lab.facts;
  return {
    phases: covered ? [] : main.outline.phases,
    step: lab.step,
    range,
    playing: lab.activity.timer !== null,
    method: main.method,
    isSet: isSetTask(lab),
    proving: isProving(lab),
    covered,
    narrow: layoutOf(lab).compact,
    leadsToApp: lab.ui.figure && siteUrl("./") !== null,
  };
}

function resultOf({ drawing, facts }: ReadonlyLab): string | null {
  const { measures, caption } = facts.main.outline;
  if (!measures) return null;
  const paths = counted(
    drawing.ids.length,
    measures.monotonic && measures.maxBends > 0 ? "monotonic path" : "path",
  );
  return `${paths} on a ${measures.columns} × ${measures.rows} grid, with ${caption}${measures.maxBends > 0 ? " each" : ""}.`;
}

/** `null` where the side panel needs the room more. */
export function cardSlice(lab: ReadonlyLab): CardSlice | null {
  const { step, facts, ui } = lab;
  const narrates = !isEmpty(lab) && step > 0 && !isInviting(lab);
  if (tabOf(lab) !== "steps" && isSideOpen(lab) && layoutOf(lab).compact) return null;
  return {
    empty: isEmpty(lab),
    covered: lab.facts.covered,
    hasMethod: facts.main.method !== null,
    step,
    colours: facts.colours,
    proving: isProving(lab),
    waiting: facts.waiting,
    card: narrates ? momentOf(facts.main.run, step).card : null,
    result: (ui.figure || ui.printing) && step > 0 && !narrates ? resultOf(lab) : null,
    newcomer: ui.ownsPage && lab.activity.kind === "explore" && !ui.presenting && !ui.confined,
    linking: !lab.facts.secret && !ui.figure,
  };
}
