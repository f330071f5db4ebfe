// A page's scene as a stored document, tried on the engine that will show it.

const PLAYED = [(scene) => scene.player, "a proof or steps"];
const DRAWN = [(scene) => scene.draws, "draw"];
const CHANGED = [
  (scene) => scene.draws || scene.sizes || scene.document.mode === "explore",
  "edit, draw or sun",
];

/** What each condition needs of its scene, and the keys that give it. */
const NEEDS = {
  end: PLAYED,
  cases: [(scene) => scene.document.proof, "a proof"],
  solved: [(scene) => scene.document.exercise, "draw with a limit"],
  clique: DRAWN,
  drawn: DRAWN,
  fitted: DRAWN,
  edges: CHANGED,
  suns: CHANGED,
  bends: CHANGED,
  monotonicBends: CHANGED,
  class: CHANGED,
};

export function requireReachable(until, scene) {
  for (const key of Object.keys(until)) {
    const [has, keys] = NEEDS[key] ?? [() => true];
    if (!has(scene)) throw new Error(`“until: ${key}” can never be met in a scene without ${keys}.`);
  }
  if (until.pick === "climbing" && !scene.document.paths)
    throw new Error("“pick: climbing” can never be met in a scene without paths.");
}

function oneOf(kind, name, names) {
  if (!names.includes(name)) throw new Error(`The ${kind} “${name}” is not one of: ${names.join(", ")}.`);
  return names.indexOf(name);
}

function graphOf({ graph, example, sun }, { wasm, graphOfExample, sunGraph }) {
  if ([graph, example, sun].filter(Boolean).length !== 1)
    throw new Error("A scene needs exactly one of graph, example and sun.");
  if (graph) return wasm.readTyped(graph).graphs[0];
  if (sun) return sunGraph(sun);
  const { examples } = wasm.catalogue();
  const ids = examples.map(({ id }) => id);
  return graphOfExample(examples[oneOf("example", example, ids)]);
}

function rangeOf(steps, { phases, stepCount }) {
  if (steps === "all") return null;
  const [, first, last] = /^(\d+)-(\d+)$/.exec(steps)?.map(Number) ?? [];
  if (first < last && last <= stepCount) return [first, last];
  const names = phases.map(({ name }) => name);
  const phase = names.indexOf(steps);
  if (phase >= 0) return [phases[phase - 1]?.end ?? 0, phases[phase].end];
  throw new Error(
    `The steps “${steps}” are not all, a range within 0-${stepCount}, or one of: ${names.join(", ")}.`,
  );
}

/** The outline of what plays in the scene. Throws if that does not apply to the graph. */
function outlineOf({ algorithm, proof }, model) {
  if (proof) {
    const run = model.prove(proof, undefined, null, false);
    if (!run) throw new Error(`The graph has nothing to show the proof “${proof}” on.`);
    return run.outline();
  }
  const applying = model.summary().offers.flatMap(({ id, playable }) => (playable ? [id] : []));
  if (algorithm) oneOf("algorithm for this graph", algorithm, applying);
  return model.play(algorithm ?? applying[0], false).outline();
}

/** The `Scene` of www/model/course.ts. */
export function sceneOf(given, engine) {
  const { wasm, parsePaths } = engine;
  const { draw, edit, algorithm, proof, layers, show, predict = false, verdict = false } = given;
  const graph = graphOf(given, engine);
  const labels = graph.vertices.map(({ label }) => label);
  for (const label of Object.keys(given.paths ?? {})) oneOf("path", label, labels);
  const paths =
    draw || given.paths ? labels.map((label) => parsePaths(given.paths?.[label] ?? "")[0]) : undefined;
  const steps = given.steps ?? (proof && "all");
  if (paths && (edit || algorithm || steps))
    throw new Error("A scene with paths cannot be edited or played too.");
  if (predict && !steps) throw new Error("A scene needs steps to predict.");
  if (paths && !wasm.intersectionEdges(paths)) throw new Error("A path is slanted, or runs over itself.");

  const model = new wasm.Model(labels, Uint32Array.from(graph.edges.flat()), new Uint8Array(), null);
  const outline = outlineOf(given, model);
  const range = steps && rangeOf(steps, outline);
  const exercise =
    draw && draw !== "freely" ? { maxBends: draw.bends, monotonic: draw.monotonic } : undefined;
  const mode = exercise ? "exercise" : paths ? "sandbox" : edit ? "explore" : "watch";
  const step = steps && (range?.[0] ?? (proof ? 1 : 0));
  const document = { graph, mode, paths, exercise, algorithm, proof, layers, step, steps: range };
  return {
    document: JSON.parse(JSON.stringify(document)),
    only: show ?? null,
    draws: Boolean(draw),
    player: Boolean(steps),
    sizes: Boolean(given.sun),
    predict,
    verdict,
  };
}
