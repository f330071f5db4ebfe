/** The user's say in the exact search, which otherwise starts by itself. */
import { toDrawing } from "../model/drawing.ts";
import type { Lab } from "../state/lab.ts";

export function searchAgain({ study, work }: Lab): void {
  study.searcher.start(toDrawing(work));
}

export function cancelSearch({ study }: Lab): void {
  study.searcher.cancel();
}
