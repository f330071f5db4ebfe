/** The slices of the header, the player and the keys. */
import { siteUrl } from "../../engine/standalone.ts";
import type { ShortcutSlice } from "../../input/shortcuts.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { layoutOf } from "../../state/layout.ts";
import { isChoosing } from "../../state/practice.ts";
import {
  guideOf,
  hasPictures,
  isEmpty,
  isInviting,
  isLocked,
  isProving,
  isSecret,
  isSideOpen,
  isVeiled,
  offeredTabs,
} from "../../state/queries.ts";
import { momentOf } from "../../state/study.ts";
import { taskOf } from "../../state/tasks.ts";
import type { HeaderSlice } from "../../views/header.ts";
import type { MenuSlice } from "../../views/menu.ts";
import { counted } from "../../views/parts.ts";
import type { PlayerSlice } from "../../views/player-bar.ts";
import type { SearchSlice } from "../../views/search.ts";
import { GUIDE_NAMES } from "../../views/side.ts";
import type { CardSlice } from "../../views/step-card.ts";
import type { VerdictSlice } from "../../views/verdict.ts";

export function menuSlice(lab: ReadonlyLab): MenuSlice {
  const { panels, verdictHidden, confined, presenting } = lab.ui;
  const guide = guideOf(lab);
  return {
    panels,
    verdictHidden,
    confined,
    presenting,
    locked: lab.desk.activity === "watch" ? null : isLocked(lab),
    typable: panels.has("steps") && offeredTabs(lab).includes("text"),
    guide: guide && GUIDE_NAMES[guide],
  };
}

export function headerSlice(lab: ReadonlyLab): HeaderSlice {
  const { snug, medium, compact } = layoutOf(lab);
  const { ownsPage, presenting } = lab.ui;
  return {
    ...menuSlice(lab),
    mode: isChoosing(lab) ? "exercise" : lab.mode,
    ownsPage,
    snug,
    whole: compact || (presenting && medium),
  };
}

export function verdictSlice(lab: ReadonlyLab): VerdictSlice {
  return {
    summary:
      isEmpty(lab) || isChoosing(lab) || (lab.desk.lesson && !taskOf(lab)?.scene.verdict)
        ? null
        : lab.facts.summary,
    secret: isSecret(lab),
    hidden: lab.ui.verdictHidden,
  };
}

export function searchSlice({ facts: { summary }, study }: ReadonlyLab): SearchSlice {
  const { status, solution } = study.searcher;
  return {
    status,
    settled: [summary.bends, summary.monotonicBends].every(({ lower, upper }) => lower === upper),
    limit: summary.searchable ? (solution?.limit ?? null) : summary.limit,
  };
}

export function playerSlice(lab: ReadonlyLab): PlayerSlice {
  const { playing, speed, coarse } = lab.player;
  const { panels, tab, pseudocode } = lab.ui;
  const offersCode = panels.has("steps") && hasPictures(lab) && !guideOf(lab) && !isProving(lab);
  return {
    phases: isVeiled(lab) ? [] : lab.facts.main.outline.phases,
    pseudocode: offersCode ? pseudocode && tab === "steps" : null,
    step: lab.step,
    range: lab.range,
    playing,
    speed,
    coarse,
    method: lab.facts.main.method,
    predicting: lab.desk.prediction !== null,
    proving: isProving(lab),
    veiled: isVeiled(lab),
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
  if (ui.tab !== "steps" && isSideOpen(lab) && layoutOf(lab).compact) return null;
  return {
    empty: isEmpty(lab),
    veiled: isVeiled(lab),
    hasMethod: facts.main.method !== null,
    step,
    colours: facts.colours,
    proving: isProving(lab),
    card: narrates ? momentOf(facts.main.run, step).card : null,
    result: (ui.figure || ui.printing) && step > 0 && !narrates ? resultOf(lab) : null,
    newcomer: ui.ownsPage && lab.mode === "explore" && !ui.presenting && !ui.confined,
    linking: !isSecret(lab) && !ui.figure,
  };
}

export function shortcutSlice(lab: ReadonlyLab): ShortcutSlice {
  const { presenting, verdictHidden, notice, ownsPage, figure } = lab.ui;
  const { slide } = lab.desk;
  const scenes = slide ? (slide.chapter ?? lab.lecture).scenes.length : 1;
  return {
    // Only when asked for: undo must work on a graph whose steps cannot be worked out.
    get stepCount() {
      return lab.stepCount;
    },
    inLecture: slide !== null,
    leavesToHost: (end) =>
      !ownsPage && !presenting && lab.step === lab.range[end] && (slide?.index ?? 0) === end * (scenes - 1),
    figure,
    presenting,
    locked: isLocked(lab),
    verdictHidden,
    hasNotice: notice !== null,
  };
}
