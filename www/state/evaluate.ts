/** What follows from a scene. The screen, Export and Beamer all draw what `evaluate` gives. */
import { Held } from "../engine/held.ts";
import {
  type Claim,
  engineGeneration,
  guard,
  type Model,
  type Moment,
  type Playing,
  type Reason,
  type SetTask,
  type Solution,
  wasm,
} from "../engine/index.ts";
import { standingOfPrediction, standingOfQuestion } from "../engine/on-demand.ts";
import type { Frozen } from "../frozen.ts";
import { clamp } from "../geometry.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Facts, Lent, Showing } from "../model/facts.ts";
import { forRust } from "../model/graphs.ts";
import { type OpenProof, positionOf, type Scene } from "../model/scene.ts";
import { GRAPH_ONLY, type Range } from "../model/settings.ts";
import type { Task } from "../model/task.ts";

const NO_COLOUR = 255;

/** Remembers one value for each WebAssembly object. */
function perObject<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.has(key) ? (known.get(key) as V) : guard(() => compute(key));
    known.set(key, value);
    return value;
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

/** Where a task stands. Rust only reads what it is given, though its generated types do not say so. */
export function judge(model: Lent<Model>, drawing: Drawing, { ask, replies }: Task): Facts["standing"] {
  const texts = replies.map((reply) => JSON.stringify(reply));
  if (ask?.kind === "predict") return standingOfPrediction(drawing, ask.method, ask.steps, texts);
  if (ask?.kind === "generated") return standingOfQuestion(ask.id, texts);
  return ask && guard(() => model.standing(ask as SetTask, texts));
}

/** Keeps the WebAssembly objects behind the facts of the last scene, and uses them again where it can. */
export class Evaluator {
  private readonly models = [new Held<Model>(), new Held<Model>()] as const;
  private readonly runs = [new Held<Playing>(), new Held<Playing>(), new Held<Playing>()] as const;
  private readonly proof = new Held<{ run: Playing | undefined; free(): void }>();
  private readonly standing = new Held<{ value: Facts["standing"]; free(): void }>();
  private last: { scene: Scene; generation: number; facts: Facts } | null = null;
  /** Each vertex keeps its colour through edits, where it can. */
  private painted = new Map<number, number>();

  /** The facts are good until another scene is evaluated. */
  evaluate(scene: Scene): Facts {
    const generation = engineGeneration();
    if (this.last?.scene === scene && this.last.generation === generation) return this.last.facts;
    this.last = null;
    const facts = this.workOut(scene);
    this.last = { scene, generation, facts };
    return facts;
  }

  release(): void {
    this.last = null;
    for (const held of [...this.runs, this.proof, this.standing, ...this.models]) held.release();
  }

  private workOut(scene: Scene): Facts {
    const { drawing, task, hideVerdict, layers } = scene;
    const model = this.modelOf(0, drawing, scene.found);
    const summary = summaryOf(model);
    const judged = () => ({ value: task?.ready ? judge(model, drawing, task) : null, free() {} });
    const standing = this.standing.get([task, model], judged).value;
    const { run, proof, waiting, second, proved = 0 } = this.showingsOf(scene, model);

    // A proof or a still cannot be rewound to a step that gives nothing away, so it is covered whole.
    const position = positionOf(scene);
    const ownRange = rangeIn(position.range, proof ?? run);
    const isSealed = hideVerdict && !drawing.paths && (proof !== null || ownRange[0] === ownRange[1]);
    const main = isSealed ? run : (proof ?? run);
    const range: Range = isSealed ? [0, 0] : ownRange;
    const predicting = task?.ask?.kind === "predict" && main === run ? task.ask : null;
    const limit = (predicting && (standing ? standing.step : predicting.steps[0])) ?? range[1];
    const step = clamp(Math.min(position.step ?? range[1], limit), ...range);

    const wrong = main === run ? standing?.ruling?.paths : null;
    const counterexample = wrong && this.attempt(2, model, { paths: wrong[0], board: [0, 0] }, wrong[1]);
    const isOpenExercise =
      task?.source.kind === "exercise" && task.ask?.kind !== "predict" && !standing?.done;
    const secret = hideVerdict || isOpenExercise;
    const isAsked = task?.ask?.kind === "generated" && main === run;
    const explanation = secret || task?.source.kind === "page" ? null : explanationIn(scene, model);
    const refuted = standing?.ruling?.evidence === "refutation" && !secret;
    const claim = explanation ?? (refuted ? (scene.goal?.monotonic ? "monotonicBends" : "bends") : null);
    // Where the layers have nothing to show, hiding the graph would leave an empty panel.
    const shown = { ...layers, graph: layers.graph || !summary.outerplanar || summary.faces === 0 };
    return {
      model,
      summary,
      colours: coloursOf(model),
      main,
      second: main === run ? second : null,
      pictured: counterexample || main,
      feedback: drawing.paths ? feedbackOf(run.run as Playing) : null,
      standing,
      range,
      limit,
      look: { step, claim, layers: claim || main !== run ? GRAPH_ONLY : shown },
      explanation,
      only: isAsked && !counterexample ? "graph" : scene.only,
      isAsked,
      secret,
      covered: hideVerdict && !drawing.paths && step === 0,
      waiting: waiting && !isSealed,
      proved,
    };
  }

  private showingsOf(scene: Scene, model: Model) {
    const { drawing, tighten, compare } = scene;
    const { paths, board } = drawing;
    if (paths) {
      const run = this.attempt(0, model, { paths, board }, scene.goal);
      return { run, proof: null, second: null, waiting: false };
    }
    const { offers } = summaryOf(model);
    const playable = (id: string | null) => offers.find((offer) => offer.id === id && offer.playable);
    const best = offers.find((offer) => offer.refusal === null);
    const method = (playable(scene.run.method) ?? playable(scene.algorithm) ?? best)?.id ?? null;
    const play = (slot: 0 | 1, id: string | null) =>
      showing(
        id,
        this.runs[slot].get([model, id, tighten], () => model.play(id, tighten)),
      );
    const run = play(0, method);
    const top = scene.proofs.at(-1);
    const waiting = top !== undefined && isAwaited(scene, top, model);
    if (waiting) return { run, proof: play(1, null), second: null, waiting };
    const basis = top && this.basisOf(scene, top, model);
    const proof = top && basis && this.prove(top, basis);
    const proved = basis && summaryOf(basis)[boundOf(top)].lower;
    const second = playable(compare) ? play(1, compare) : null;
    return { run, proof: proof ? showing(method, proof) : null, second, waiting, proved };
  }

  /** The bounds of a proof that was opened during the search are not those of the verdict. */
  private basisOf({ drawing }: Scene, { basis }: OpenProof, current: Model): Model {
    return basis === "search" ? current : this.modelOf(1, drawing, basis === "theorems" ? null : basis);
  }

  /** Nothing if the graph has nothing to show the proof on. */
  private prove({ theorem, without, trial }: OpenProof, model: Model) {
    return this.proof.get([model, theorem, without, trial], () => {
      const run = model.prove(theorem, without, (trial?.found ?? null) as Solution, trial?.searching ?? true);
      return { run, free: () => run?.free() };
    }).run;
  }

  private attempt(slot: 0 | 2, model: Model, drawn: Pick<Drawing, "paths" | "board">, goal: Scene["goal"]) {
    const { paths, board } = drawn;
    const make = () => model.attempt({ paths: forRust(paths ?? []), board: [...board], goal });
    return showing(null, this.runs[slot].get([model, paths, String(board), goal], make));
  }

  private modelOf(slot: 0 | 1, { ids, edges, labels }: Drawing, found: Scene["found"]): Model {
    return this.models[slot].get([ids, edges, labels, found], () => {
      const previous = Uint8Array.from(ids, (id) => this.painted.get(id) ?? NO_COLOUR);
      const model = new wasm.Model([...labels], Uint32Array.from(edges.flat()), previous, found as Solution);
      const colours = coloursOf(model);
      this.painted = new Map(ids.map((id, vertex) => [id, colours[vertex] ?? 0]));
      return model;
    });
  }
}

const showing = (method: string | null, run: Playing): Showing => ({ method, run, outline: outlineOf(run) });

function rangeIn(range: Scene["run"]["range"], { outline: { stepCount } }: Showing): Range {
  const [first, last] = range ?? [0, stepCount];
  return [Math.min(first, stepCount), Math.min(last, stepCount)];
}

const boundOf = ({ theorem }: OpenProof) => (theorem === "bm" ? "monotonicBends" : "bends");

/** Whether the search may yet change a proof that rests on its result. */
function isAwaited({ searching, found }: Scene, proof: OpenProof, model: Model): boolean {
  const key = boundOf(proof);
  const { lower, upper } = summaryOf(model)[key];
  if (!summaryOf(model).searchable) return false;
  return (
    proof.basis === "search" && searching && (lower !== upper || found?.[key].lowerSource.kind === "search")
  );
}

/** The claim whose reason opens when no other is chosen. */
export const mainClaimOf = ({ outerplanar }: Facts["summary"]): Claim =>
  outerplanar ? "bends" : "outerplanar";

/** The claim whose reason is open. One that is not made of this graph gives way to the main claim. */
function explanationIn({ explanation, drawing }: Scene, model: Model): Facts["explanation"] {
  if (!explanation || drawing.ids.length === 0) return explanation;
  if (reasonsOf(model).some(({ claim }) => claim === explanation)) return explanation;
  return mainClaimOf(summaryOf(model));
}
