/** The terms that open a definition. Each has a picture, drawn by the same code as the panels. */
import { html, type TemplateResult } from "lit";

export interface Entry {
  title: string;
  text: TemplateResult;
  /** A graph in the typed notation with a layer on it, or paths written as `x,y x,y; x,y x,y`. */
  picture: { graph: string; layer?: "almostDual" | "reduced" | "niceLabelling" } | { paths: string };
}

export function parsePaths(text: string): [number, number][][] {
  const point = (pair: string): [number, number] => {
    const [x = 0, y = 0] = pair.split(",").map(Number);
    return [x, y];
  };
  return text.split(";").map((path) => (path.match(/\S+/g) ?? []).map(point));
}

const SUN = "a-b-c-a, a-x-b, b-y-c, c-z-a";

export const GLOSSARY = {
  epg: {
    title: "EPG representation",
    text: html`One path on a grid for each vertex, so that two paths share a grid edge exactly when their
      vertices are adjacent. Here only <b>a</b> and <b>b</b> are adjacent: <b>c</b> merely crosses.`,
    picture: { paths: "0,1 3,1; 2,1 4,1 4,2; 1,0 1,2" },
  },
  bends: {
    title: "Bend number",
    text: html`A bend is a turn of a path. The bend number <i>b</i> is the least <i>k</i> for which the graph has
      a representation with at most <i>k</i> bends in each path. These paths have none, one and two.`,
    picture: { paths: "0,0 0,2; 1,0 1,2 2,2; 3,0 3,1 4,1 4,2" },
  },
  monotonic: {
    title: "Monotonic",
    text: html`A monotonic path climbs like a staircase: from one end it only goes right and up. Path <b>a</b> is
      monotonic and <b>b</b> is not. The monotonic bend number <i>b</i><sup>m</sup> allows only such paths.`,
    picture: { paths: "0,0 1,0 1,2 2,2; 3,2 3,0 5,0" },
  },
  interval: {
    title: "Interval graph",
    text: html`A graph whose vertices can be intervals on a line that overlap exactly when they are adjacent.
      These are the graphs with bend number 0.`,
    picture: { paths: "0,0 2,0; 1,0 4,0; 3,0 5,0" },
  },
  outerplanar: {
    title: "Outerplanar",
    text: html`The graph can be drawn without crossings and with every vertex on the outside. It need not be
      drawn that way now: Tidy finds such a drawing.`,
    picture: { graph: "a-b-c-d-e-a, a-c, e-f" },
  },
  maximal: {
    title: "Maximal outerplanar",
    text: html`Outerplanar, and no edge can be added without losing that: a polygon cut into triangles. A graph
      in several pieces counts when each piece does.`,
    picture: { graph: "a-b-c-d-e-f-a, b-f, b-e, c-e" },
  },
  cactus: {
    title: "Cactus",
    text: html`A graph in which no two cycles share an edge. A graph in several pieces counts when each piece does.`,
    picture: { graph: "a-b-c-a, c-d-e-f-c, e-g" },
  },
  sun: {
    title: "Sun",
    text: html`The sun <i>S<sub>n</sub></i> has <i>n</i> central vertices, all adjacent and set in a ring, and an ear
      on each side of the ring. This is <i>S</i><sub>3</sub>.`,
    picture: { graph: SUN },
  },
  almostDual: {
    title: "Almost-dual",
    text: html`It has a node in each inner face, and joins two nodes when their faces share an edge. For an
      outerplanar graph it never has a cycle.`,
    picture: { graph: `${SUN}, b-w-y`, layer: "almostDual" },
  },
  reduced: {
    title: "Reduced graph",
    text: html`The central triangles of all copies of <i>S</i><sub>3</sub>, and nothing else. With one bend a path,
      each of these triangles uses up the bends of two of its three paths.`,
    picture: { graph: `${SUN}, b-w-y, c-v-y`, layer: "reduced" },
  },
  mFree: {
    title: "M-free",
    text: html`The reduced graph has neither three triangles glued along edges, as here (<i>M</i><sub>1</sub>), nor
      two glued pairs linked by a chain of <i>ℓ</i> touching triangles (<i>M</i><sub>1</sub><sup><i>ℓ</i></sup>).
      Then every triangle can have two bends of its own.`,
    picture: { graph: "a-b-c-d-e-a, a-c, a-d" },
  },
  niceLabelling: {
    title: "Nice labelling",
    text: html`Number the vertices as you first meet them on a walk round the outside. Edges then nest like
      brackets, which is what Algorithm 2.1 relies on.`,
    picture: { graph: "a-b-c-d-e-a, a-c, e-f", layer: "niceLabelling" },
  },
  claw: {
    title: "Claw clique",
    text: html`Three grid edges meet in a T, and each path uses two of them. Any two paths share a grid edge
      though no edge has all three, and two of the paths must bend.`,
    picture: { paths: "0,1 2,1; 0,1 1,1 1,0; 2,1 1,1 1,0" },
  },
} satisfies Record<string, Entry>;

export type Term = keyof typeof GLOSSARY;
