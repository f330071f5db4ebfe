/** Between a scene and its stored document. All that saves, shares or opens a scene goes through here. */
import { bookmarkOf, chapters, modeOfTask, taskDocument } from "../content/course.ts";
import { asksQuestion } from "../content/practice.ts";
import { guard, type ReturnPoint, wasm } from "../engine/index.ts";
import { type Frozen, thawed } from "../frozen.ts";
import { copyPaths, requireDrawable } from "../model/drawing.ts";
import { drawingOf, graphOf, intersectionEdges } from "../model/graphs.ts";
import { withPaths } from "../model/path-edits.ts";
import { FINISHED, foundPaths, type OpenProof, type Position, type Scene } from "../model/scene.ts";
import { GRAPH_ONLY, type Mode, SPEEDS } from "../model/settings.ts";
import { DEFAULT_GOAL, LAYER_NAMES, type Stored, withoutWork } from "../model/stored.ts";
import { type Ask, type Reply, type Task, taskName } from "../model/task.ts";
import { isObject } from "../model/versions.ts";
import { demandOf, digest, identify } from "./exercise-identity.ts";
import { carriedOf, understood, withCarried } from "./unknown.ts";

const OVERLAYS = ["almostDual", "reduced", "niceLabelling"] as const;

const pointOf = ({ step, range }: Position): ReturnPoint => ({
  step,
  steps: range && [...range],
});

/** No "no" of the search is stored. A proof that rests on one waits for a new search when it is opened. */
const proofPointOf = (proof: OpenProof): ReturnPoint => ({
  ...pointOf(proof),
  proof: proof.theorem,
  beforeSearch: proof.basis === "theorems",
  without: proof.without,
});

function taskFields({ task, goal }: Scene): Partial<Stored> {
  if (!task) return { exercise: goal };
  const { source, ask } = task;
  const replies = task.replies.map((reply) => JSON.stringify(reply));
  if (source.kind === "page") {
    const page = source.released === null ? taskName(source.page, source.part) : null;
    return { mode: "tour", lesson: source.released, page, exercise: goal, replies };
  }
  const predict: Stored["predict"] = ask?.kind === "predict" ? [...ask.steps] : null;
  if (source.kind === "player" || !goal) return { predict, replies };
  const exercise = { ...goal, id: source.id ?? undefined, hint: source.hint || undefined };
  return { mode: "exercise", exercise, predict, replies };
}

export function documentOf(scene: Scene): Stored {
  const { drawing, run, proofs, layers } = scene;
  const stack = [...(proofs[0]?.fixed ? [] : [pointOf(run)]), ...proofs.map(proofPointOf)];
  const [bends, monotonicBends] = foundPaths(scene).map((paths) => (paths ? copyPaths(paths) : undefined));
  const overlays = OVERLAYS.filter((key) => layers[key]).map((key) => LAYER_NAMES[key]);
  const stored: Stored = {
    graph: graphOf(drawing),
    paths: drawing.paths && copyPaths(drawing.paths),
    title: scene.title || null,
    mode: scene.mode,
    ...taskFields(scene),
    algorithm: run.method ?? scene.algorithm,
    compare: scene.compare,
    tighten: scene.tighten,
    found: bends || monotonicBends ? { bends, monotonicBends } : null,
    ...stack.at(-1),
    returnTo: stack.slice(0, -1),
    speed: scene.speed === 1 ? null : scene.speed,
    coarse: scene.coarse,
    layers: layers.graph ? overlays : [...overlays, LAYER_NAMES.alone],
    only: scene.only,
    hideVerdict: scene.hideVerdict,
    explanation: scene.explanation,
    pseudocode: scene.pseudocode,
  };
  const isAnswered = stored.replies?.length && stored.mode !== "tour";
  return withCarried(scene, isAnswered ? { ...stored, repliesTo: digest(demandOf(stored)) } : stored);
}

/** The document of the scene's task as it begins. */
export function startOf(scene: Scene): Stored {
  const source = scene.task?.source;
  const isLoaded = source?.kind === "page" && chapters().length > 0;
  return isLoaded ? taskDocument(source.page, source.part) : withoutWork(documentOf(scene));
}

function modeIn(stored: Stored): Mode {
  const { mode = "explore", paths, exercise, predict } = stored;
  if (mode === "tour") return modeOfTask(bookmarkOf(stored));
  if (mode === "exercise") return asksQuestion(exercise?.id) || predict ? "watch" : mode;
  return paths ? "sandbox" : mode;
}

function taskIn(stored: Stored): Task | null {
  const { mode, predict: steps, algorithm: method, exercise } = stored;
  // A host page can change the graph or the goal of a document, and the replies then answer another question.
  const isStale = stored.repliesTo && stored.repliesTo !== digest(demandOf(stored));
  const values: unknown[] = (!isStale && stored.replies?.map((json) => JSON.parse(json))) || [];
  // The engine passes over a reply that it cannot read.
  const unready = { ready: false, replies: values.filter(isObject) as Reply[] };
  const bookmark = mode === "tour" && bookmarkOf(stored);
  if (bookmark) return { ...unready, source: { kind: "page", ...bookmark }, ask: null };
  const predicts: Ask | null = steps && method ? { kind: "predict", method, steps } : null;
  if (mode !== "exercise")
    return predicts && !stored.paths ? { ...unready, source: { kind: "player" }, ask: predicts } : null;
  const { id, key } = identify(stored);
  const { maxBends, monotonic = false, hint } = exercise ?? DEFAULT_GOAL;
  const draws: Ask = { kind: "draw", value: [{ maxBends, monotonic }, {}] };
  const ask: Ask = predicts ?? (id && asksQuestion(id) ? { kind: "generated", id } : draws);
  return { ...unready, source: { kind: "exercise", id, key, hint: hint ?? "" }, ask };
}

/** The bounds that a document's paths of the search give, or why the verifier rejects them. */
export function foundIn({ graph, found }: Stored): Scene["found"] | Error {
  const ends = Uint32Array.from(graph.edges.flat());
  try {
    return found ? guard(() => wasm.recall(graph.vertices.length, ends, found)) : null;
  } catch (cause) {
    return new Error("The saved paths of the search do not fit the graph, so it is searched again.", {
      cause,
    });
  }
}

/** Throws if the page cannot show the document. */
export function sceneOf(document: Frozen<Stored>): Scene {
  const stored = understood(thawed<Stored>(document));
  requireDrawable(stored.graph.vertices.length, stored.graph.edges.length);
  const mode = modeIn(stored);
  let drawing = drawingOf(stored.graph);
  if (mode === "sandbox" || mode === "exercise") {
    drawing = withPaths(drawing, stored.paths ?? drawing.ids.map(() => []));
    const edges = intersectionEdges(drawing.paths ?? []);
    if (!edges) throw new Error("One of the saved paths runs over itself, so it is no grid path.");
    requireDrawable(drawing.ids.length, edges.length);
  }
  const { maxBends, monotonic = false } = stored.exercise ?? DEFAULT_GOAL;
  const stack = [...(stored.proof ? (stored.returnTo ?? []) : []), stored];
  const position = ({ step = null, steps = null }: ReturnPoint) => ({ step, range: steps });
  const proof = (point: ReturnPoint, index: number): OpenProof[] => {
    const { proof: theorem, beforeSearch, without = null } = point;
    const basis = beforeSearch ? "theorems" : "search";
    return theorem ? [{ ...position(point), theorem, basis, without, trial: null, fixed: index === 0 }] : [];
  };
  const [bottom = stored] = stack;
  const [found, names] = [foundIn(stored), stored.layers ?? []];
  const layers = { ...GRAPH_ONLY, graph: !names.includes(LAYER_NAMES.alone) };
  for (const key of OVERLAYS) layers[key] = names.includes(LAYER_NAMES[key]);
  return {
    drawing,
    mode,
    title: stored.title ?? "",
    note: stored.note ?? "",
    goal: mode === "exercise" || stored.mode === "exercise" ? { maxBends, monotonic } : null,
    task: taskIn(stored),
    algorithm: stored.algorithm ?? null,
    compare: stored.compare ?? null,
    tighten: stored.tighten ?? false,
    found: found instanceof Error ? null : found,
    searching: false,
    run: bottom.proof ? FINISHED : { ...FINISHED, ...position(bottom) },
    proofs: stack.flatMap(proof),
    speed: SPEEDS.find((speed) => speed === stored.speed) ?? 1,
    coarse: stored.coarse ?? false,
    layers,
    only: stored.only ?? null,
    hideVerdict: stored.hideVerdict ?? false,
    explanation: stored.explanation ?? null,
    pseudocode: stored.pseudocode ?? false,
    carried: carriedOf(stored, drawing),
  };
}
