/** Everything that Rust works out about the current drawing, kept until the drawing changes. */
import type { Ruling } from "../engine/asking.ts";
import { Held } from "../engine/held.ts";
import { guard, type Model, type Moment, type Playing, type Reason, wasm } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Facts, Lent, Showing } from "../model/facts.ts";
import { forRust } from "../model/graphs.ts";
import type { Desk } from "./desk.ts";
import { Searcher } from "./searcher.ts";

const NO_COLOUR = 255;

/** Remembers one value for each WebAssembly object. */
function perObject<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key))
      known.set(
        key,
        guard(() => compute(key)),
      );
    return known.get(key) as V;
  };
}

const summaryOf = perObject((model: Model) => model.summary());
const coloursOf = perObject((model: Model) => model.colours());
const outlineOf = perObject((run: Playing) => run.outline());
const feedbackOf = perObject((run: Playing) => run.feedback());
export const reasonsOf = perObject((model: Lent<Model>): Frozen<Reason[]> => model.reasons());

/** The corners of each inner face. */
export const facesOf = perObject((model: Lent<Model>): readonly (readonly number[])[] => {
  const faces: number[][] = [];
  for (let face = model.face(0); face.length > 0; face = model.face(faces.length)) faces.push([...face]);
  return faces;
});

const latestMoments = new WeakMap<Lent<Playing>, { step: number; moment: Moment }>();

/** The card, line and lists of a step. */
export function momentOf(run: Lent<Playing>, step: number): Frozen<Moment> {
  const latest = latestMoments.get(run);
  if (latest?.step === step) return latest.moment;
  const moment = guard(() => run.moment(step));
  latestMoments.set(run, { step, moment });
  return moment;
}

export class Study {
  readonly searcher: Searcher;
  /** The search for an obstruction without one of its vertices. */
  readonly trial: Searcher;
  private readonly proof = new Held<{ run: Playing | undefined; free(): void }>();
  private readonly model = new Held<Model>();
  private readonly runs = [new Held<Playing>(), new Held<Playing>()] as const;
  private readonly supposed = new Held<Playing>();
  private searched: Pick<Drawing, "ids" | "edges"> | null = null;
  private painted = new Map<number, number>();

  constructor(changed: () => void) {
    this.searcher = new Searcher(changed);
    this.trial = new Searcher(changed);
  }

  facts(drawing: Drawing, desk: Desk): Facts {
    const model = this.currentModel(drawing);
    const summary = summaryOf(model);
    const colours = coloursOf(model);

    const { paths, board, goal } = drawing;
    if (paths) {
      const run = this.runs[0].get([model, paths, board, goal], () =>
        model.attempt({ paths: forRust(paths), board: [...board], goal }),
      );
      const main = { method: null, run, outline: outlineOf(run) };
      return { model, summary, colours, main, second: null, feedback: feedbackOf(run) };
    }
    const show = (held: Held<Playing>, method: string | null): Showing => {
      const run = held.get([model, method, desk.tighten], () => model.play(method, desk.tighten));
      return { method, run, outline: outlineOf(run) };
    };
    const playable = (id: string | null) => summary.offers.find((offer) => offer.id === id && offer.playable);
    const best = summary.offers.find((offer) => offer.refusal === null);
    const method = (playable(desk.algorithm) ?? best)?.id ?? null;
    const proof = this.proofRun(model, desk);
    if (proof) {
      const main = { method, run: proof, outline: outlineOf(proof) };
      return { model, summary, colours, main, second: null, feedback: null };
    }
    const main = show(this.runs[0], method);
    const second = playable(desk.compare) ? show(this.runs[1], desk.compare) : null;
    return { model, summary, colours, main, second, feedback: null };
  }

  /** The paths of a ruling, with their faults and without a board. */
  suppose(drawing: Drawing, [paths, goal]: NonNullable<Ruling["paths"]>): Showing {
    const model = this.currentModel(drawing);
    const run = this.supposed.get([model, paths], () =>
      model.attempt({ paths: forRust(paths), board: [0, 0], goal }),
    );
    return { method: null, run, outline: outlineOf(run) };
  }

  /** Stops the search and frees the memory; `facts` starts afresh. */
  release(): void {
    this.searcher.reset();
    this.trial.reset();
    for (const held of [...this.runs, this.proof, this.supposed, this.model]) held.release();
  }

  /** Nothing if no proof is asked for, or if the graph has nothing to show it on. */
  private proofRun(model: Model, { proof, without }: Desk): Playing | undefined {
    if (proof === null) return undefined;
    const { solution, status } = this.trial;
    const searching = status.kind === "running";
    return this.proof.get([model, proof, without, solution, searching], () => {
      const run = model.prove(proof, status.kind === "idle" ? null : without, solution, searching);
      return { run, free: () => run?.free() };
    }).run;
  }

  private currentModel(drawing: Drawing): Model {
    const { ids, edges, labels } = drawing;
    if (this.searched?.ids !== ids || this.searched.edges !== edges) {
      this.searcher.reset();
      this.trial.reset();
      this.searched = { ids, edges };
    }
    const { solution } = this.searcher;
    return this.model.get([ids, edges, labels, solution], () => {
      const previous = Uint8Array.from(ids, (id) => this.painted.get(id) ?? NO_COLOUR);
      const model = new wasm.Model([...labels], Uint32Array.from(edges.flat()), previous, solution);
      const colours = coloursOf(model);
      this.painted = new Map(ids.map((id, vertex) => [id, colours[vertex] ?? 0]));
      return model;
    });
  }
}
