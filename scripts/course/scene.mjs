// A page's scene as a stored document, tried on the engine that will show it.

const PLAYED = [(scene) => scene.player, "a proof or steps"];
const DRAWN = [(scene) => scene.document.exercise, "draw with a limit"];
const CHANGED = [
  (scene) => scene.sizes || ["explore", "sandbox"].includes(scene.document.mode),
  "edit, draw: freely or sun",
];

/** For each condition: the kind of task that has it, what it needs of its scene, and the keys that give that. */
const CONDITIONS = {
  end: ["watch", ...PLAYED],
  cases: ["watch", (scene) => scene.cases.length > 0, "a proof with cases"],
  solved: ["draw", ...DRAWN],
  clique: ["draw", ...DRAWN],
  joined: ["draw", ...DRAWN],
  fitted: ["draw", ...DRAWN],
  edges: ["edit", ...CHANGED],
  suns: ["edit", ...CHANGED],
  bends: ["edit", ...CHANGED],
  monotonicBends: ["edit", ...CHANGED],
  class: ["edit", ...CHANGED],
  pick: ["pick", () => true],
};

/** The `Ask` of www/model/task.ts. Throws if the conditions can never be met in the scene. */
export function askOf(until, scene) {
  const { document, steps, cases, method } = scene;
  const kinds = Object.keys(until).map((key) => {
    const [kind, has, keys] = CONDITIONS[key];
    if (!has(scene)) throw new Error(`“until: ${key}” can never be met in a scene without ${keys}.`);
    return kind;
  });
  const [kind] = kinds;
  if (kinds.some((other) => other !== kind))
    throw new Error("The conditions of “until” are for different kinds of task.");
  if (until.pick === "climbing" && !document.paths)
    throw new Error("“pick: climbing” can never be met in a scene without paths.");
  if (kind === "watch" && scene.predict) return { kind: "predict", method, steps };
  const value = {
    watch: () => [until.cases ? cases[0][1] : steps[0] + 1, steps[1]],
    draw: () => [{ monotonic: false, ...document.exercise }, until],
    edit: () => until,
    pick: () => [until.pick, document.paths ?? []],
  };
  return { kind, value: value[kind]() };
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

/** The document of a scene, and what its tasks need to know of it. */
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
  if (predict && !(steps && algorithm)) throw new Error("A scene needs an algorithm and steps to predict.");
  if (paths && !wasm.intersectionEdges(paths)) throw new Error("A path is slanted, or runs over itself.");

  const model = new wasm.Model(labels, Uint32Array.from(graph.edges.flat()), new Uint8Array(), null);
  const outline = outlineOf(given, model);
  const range = steps && rangeOf(steps, outline);
  const exercise =
    draw && draw !== "freely" ? { maxBends: draw.bends, monotonic: draw.monotonic } : undefined;
  const mode = exercise ? "exercise" : paths ? "sandbox" : edit ? "explore" : "watch";
  const step = steps && (range?.[0] ?? (proof ? 1 : 0));
  const document = { graph, mode, paths, exercise, algorithm, proof, layers, step, steps: range, only: show };
  return {
    document: JSON.parse(JSON.stringify(document)),
    steps: [step ?? 0, range?.[1] ?? outline.stepCount],
    cases: outline.proof?.cases ?? [],
    method: algorithm,
    player: Boolean(steps),
    sizes: Boolean(given.sun),
    predict,
    verdict,
  };
}
