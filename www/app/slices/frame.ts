/** The slices of the header, the player and the keys. */
import type { ShortcutSlice } from "../../input/shortcuts.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isEmpty, isInviting, isSecret, isVeiled } from "../../state/queries.ts";
import { momentOf } from "../../state/study.ts";
import type { HeaderSlice } from "../../views/header.ts";
import type { PlayerSlice, SentenceSlice } from "../../views/player-bar.ts";
import type { SearchSlice } from "../../views/search.ts";
import type { VerdictSlice } from "../../views/verdict.ts";

export function headerSlice({ mode, ui }: ReadonlyLab): HeaderSlice {
  const { panels, verdictHidden, confined, presenting, ownsPage, narrow } = ui;
  return { mode, panels, verdictHidden, confined, presenting, ownsPage, narrow };
}

export function verdictSlice(lab: ReadonlyLab): VerdictSlice {
  return {
    summary: isEmpty(lab) ? null : lab.facts.summary,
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
  return {
    step: lab.step,
    count: lab.stepCount,
    playing,
    speed,
    coarse,
    method: lab.facts.main.method,
    veiled: isVeiled(lab),
    narrow: lab.ui.narrow,
  };
}

export function sentenceSlice(lab: ReadonlyLab): SentenceSlice {
  const { step, facts } = lab;
  const narrates = !isEmpty(lab) && step > 0 && !isInviting(lab);
  return {
    empty: isEmpty(lab),
    outerplanar: facts.summary.outerplanar,
    narration: narrates ? momentOf(facts.main.run, step).sentence : null,
  };
}

export function shortcutSlice(lab: ReadonlyLab): ShortcutSlice {
  const { presenting, verdictHidden, notice } = lab.ui;
  return {
    // Only when asked for: undo must work on a graph whose steps cannot be worked out.
    get stepCount() {
      return lab.stepCount;
    },
    presenting,
    verdictHidden,
    hasNotice: notice !== null,
  };
}
