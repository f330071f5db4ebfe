/** The user's say in the exact search, which otherwise starts by itself. */
import { graphOf } from "../model/graphs.ts";
import type { Lab } from "../state/lab.ts";

export function searchAgain({ study, drawing }: Lab): void {
  study.searcher.start(graphOf(drawing));
}

export function cancelSearch({ study }: Lab): void {
  study.searcher.cancel();
}
