/** The tour: each lesson sets up the live panels and asks the reader to do one thing. */
import { html, type TemplateResult } from "lit";
import { parseTyped } from "../model/drawing.ts";
import type { Facts } from "../model/facts.ts";
import type { Activity } from "../model/settings.ts";
import type { Stored } from "../model/stored.ts";
import type { Work } from "../model/work.ts";
import { exampleDocument } from "./examples.ts";
import { parsePaths, type Term } from "./glossary.ts";

type Link = (term: Term, text: string) => TemplateResult;

/** What a lesson's task is judged by. */
interface Progress extends Pick<Facts, "summary" | "feedback"> {
  readonly work: Work;
  readonly atTheEnd: boolean;
}

export interface Lesson {
  title: string;
  activity: Activity;
  start: () => Stored;
  text: (term: Link) => TemplateResult;
  task: TemplateResult;
  isDone: (progress: Progress) => boolean;
  /** Shown once the task is done. */
  moral: (term: Link) => TemplateResult;
}

const example = (id: string) => exampleDocument(id).graph;
const atTheEnd = (progress: Progress) => progress.atTheEnd;
const SUN = html`<i>S</i><sub>3</sub>`;

export const LESSONS: readonly Lesson[] = [
  {
    title: "Sharing, not crossing",
    activity: "sandbox",
    start: () => ({ graph: parseTyped("a\nb"), paths: parsePaths("1,3 6,3; 3,1 3,5") }),
    text: (
      term,
    ) => html`In an ${term("epg", "EPG representation")} every vertex is a path on a grid. Two vertices
      are adjacent when their paths run together for at least one grid edge. Paths <b>a</b> and <b>b</b> only
      cross, so the graph has no edge.`,
    task: html`Drag along the grid to draw a path that runs together with <b>a</b> or <b>b</b>.`,
    isDone: ({ work }) => work.edges.length > 0,
    moral:
      () => html`An edge has appeared in the graph. Paths on one grid line are shown side by side, like lanes
      of a road.`,
  },
  {
    title: "Bends",
    activity: "exercise",
    start: () => ({
      graph: parseTyped("a\nb\na-c-b"),
      paths: parsePaths("0,1 3,1; 5,3 5,6;"),
      exercise: { maxBends: 1, monotonic: true },
    }),
    text: (
      term,
    ) => html`A path may turn. Each turn is a ${term("bends", "bend")}, and the game is to need few.
      A path that only goes right and up is ${term("monotonic", "monotonic")}.`,
    task: html`Draw <b>c</b> with one bend, so that it shares a grid edge with both <b>a</b> and <b>b</b>.`,
    isDone: ({ feedback }) => feedback?.solved ?? false,
    moral: () => html`The bend number <i>b</i> is the fewest bends a path that a graph can get by with.
      With monotonic paths alone it is called <i>b</i><sup>m</sup>.`,
  },
  {
    title: "No bends at all",
    activity: "explore",
    start: () => ({ graph: parseTyped("a-b-c-d-e") }),
    text: (term) => html`Straight paths on one line are just intervals, so <i>b</i> = 0 means
      ${term("interval", "interval graph")}. This graph is one.`,
    task: html`Click <b>a</b> and then <b>e</b> to join them, which closes the cycle.`,
    isDone: ({ summary }) => summary.bends.lower > 0,
    moral:
      () => html`Intervals cannot go round a hole, so now some path must bend. “Why?” at the top shows the
      reason for any verdict.`,
  },
  {
    title: "The almost-dual",
    activity: "explore",
    start: () => ({ graph: example("fig3"), layers: ["almost-dual"] }),
    text: (
      term,
    ) => html`A ${term("maximal", "maximal outerplanar")} graph is a polygon cut into triangles. Its
      ${term("almostDual", "almost-dual")} links neighbouring triangles. Here that is a path: give each triangle one
      grid edge, in order, and no path bends.`,
    task: html`Drag the edge between <b>4</b> and <b>5</b> upwards to pull out a new triangle.`,
    isDone: ({ summary }) => summary.suns > 0,
    moral: (
      term,
    ) => html`The almost-dual now branches, and one line is no longer enough. A triangle with three
      neighbours is the centre of a ${term("sun", "sun")}, ${SUN}.`,
  },
  {
    title: "Why the sun needs a claw",
    activity: "watch",
    start: () => ({ graph: example("s3"), algorithm: "maximal-b1", step: 0 }),
    text: (
      term,
    ) => html`On one line, one of the three central paths of ${SUN} would cover all that the other two
      share, and so meet their ear too. With one bend each, the only way out is to meet in a T, called a
      ${term("claw", "claw")}.`,
    task: html`Step to the end with the buttons below, or with the arrow keys.`,
    isDone: atTheEnd,
    moral: () => html`Two paths bend at the claw, and in opposite ways, so one of them is not monotonic:
      <i>b</i> = 1 but <i>b</i><sup>m</sup> = 2.`,
  },
  {
    title: "Running out of bends",
    activity: "explore",
    start: () => ({ graph: example("m1"), layers: ["reduced"] }),
    text: (
      term,
    ) => html`The ${term("reduced", "reduced graph")} keeps the centres of all suns. Each is a claw and
      takes the bends of two paths. Here three centres want six bends from five paths, so <i>b</i> = 2.`,
    task: html`Click one of the five ears, the vertices outside the reduced graph, and delete it.`,
    isDone: ({ summary }) => (summary.bends.upper ?? 2) < 2,
    moral: (
      term,
    ) => html`Now the bends go round: the graph is ${term("mFree", "M-free")}. For maximal outerplanar
      graphs that is exactly when one bend is enough.`,
  },
  {
    title: "Cacti",
    activity: "explore",
    start: () => ({ graph: parseTyped("a-b-c-d-a, c-e") }),
    text: (term) => html`In a ${term("cactus", "cactus")} no two cycles share an edge. Every path keeps a free
      stretch, and whatever hangs on its vertex is built there.`,
    task: html`Click a vertex and attach a cycle to it, with the numbers above the graph.`,
    isDone: ({ summary }) => summary.cactus && summary.faces > 1,
    moral: () => html`However many cycles you add, one monotonic bend a path is enough.`,
  },
  {
    title: "Two bends always suffice",
    activity: "watch",
    start: () => ({
      graph: example("five-cases"),
      algorithm: "outerplanar-b2m",
      step: 0,
      layers: ["nice-labelling"],
    }),
    text: (term) => html`Take any ${term("outerplanar", "outerplanar")} graph and number it
      ${term("niceLabelling", "round the outside")}. Each new path climbs from a free stretch of its own up to its
      neighbour's row. Since edges never cross, the shaded free stretches never get in each other's way.`,
    task: html`Press play and watch to the end.`,
    isDone: atTheEnd,
    moral:
      () => html`No path bends more than twice, and all of them climb. That is the main theorem of Çela and
      Gaar: <i>b</i><sup>m</sup> ≤ 2 for every outerplanar graph.`,
  },
];

export function lessonDocument(lesson: number): Stored {
  const start = LESSONS[lesson]?.start;
  if (!start) throw new Error(`There is no lesson ${lesson + 1}.`);
  return { ...start(), mode: "tour", lesson };
}
