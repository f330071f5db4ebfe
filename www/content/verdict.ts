/** The words of the verdict. */
import type { Range, Summary } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

export function rangeText({ lower, upper }: Pick<Range, "lower" | "upper">): string {
  if (upper == null) return `≥ ${lower}`;
  return lower === upper ? `= ${lower}` : `= ${lower} or ${upper}`;
}

/** The narrowest class that the graph is in. Only a connected graph is itself maximal or a cactus. */
export function classOf({
  outerplanar,
  maximal,
  cactus,
  components,
}: Pick<Summary, "outerplanar" | "maximal" | "cactus" | "components">) {
  const whole = components <= 1;
  if (maximal) return { name: "maximal", text: whole ? "maximal outerplanar" : "maximal pieces" } as const;
  if (cactus) return { name: "cactus", text: whole ? "cactus" : "cactus pieces" } as const;
  return { name: "outerplanar", text: outerplanar ? "outerplanar" : "not outerplanar" } as const;
}

/** The verdict as a screen reader should say it. */
export function spokenVerdict(summary: Frozen<Summary>): string {
  const numbers = `bend number ${rangeText(summary.bends)}, monotonic bend number ${rangeText(summary.monotonicBends)}`;
  return `${classOf(summary).text}: ${numbers}.`;
}
