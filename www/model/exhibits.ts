/** The gallery's graphs, and what Rust works out about them. */
import { type Exhibit, guard, type Series, type Solution, type Summary, wasm } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";

export type Shelf = "paper" | "obstructions" | "named" | "families";

/** A graph of the gallery. One of the paper's may have positions. */
export type Shown = Frozen<Exhibit & { positions?: [number, number][] | null }>;

/** A family, and the member that its slider is at. */
export interface Slider {
  readonly series: Frozen<Series>;
  readonly value: number;
  readonly seed: number;
  readonly member: Shown;
}

/** What follows the two symbols, such as "= 1 or 2". */
export interface Numbers {
  readonly bends: string;
  readonly monotonicBends: string;
  /** Whether both are known, and if not, whether the search may yet narrow them down. */
  readonly exact: boolean;
  readonly open: boolean;
}

/** The verdict on a graph that is not on show. */
export function summaryOf(labels: readonly string[], edges: Shown["edges"], found: Solution | null): Summary {
  return guard(() => {
    const model = new wasm.Model([...labels], Uint32Array.from(edges.flat()), new Uint8Array(), found);
    const summary = model.summary();
    model.free();
    return summary;
  });
}

export function numbersOf({ labels, edges }: Shown, found: Solution | null): Numbers {
  const { verdict, bends, monotonicBends, searchable } = summaryOf(labels, edges, found);
  const exact = [bends, monotonicBends].every(({ lower, upper }) => lower === upper);
  return { bends: verdict.bends, monotonicBends: verdict.monotonicBends, exact, open: searchable && !exact };
}
