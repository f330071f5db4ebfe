/** The tasks of the course in which the reader picks things. A wrong pick is refused, with the reason. */
import { guard } from "../engine/index.ts";
import type { Picked, Picking, Prose } from "../model/course.ts";
import { labelOf, sameEdge } from "../model/drawing.ts";
import type { Lab } from "../state/lab.ts";
import { cornersOf, pickingOf, sunCentres } from "../state/tasks.ts";

type Picks = readonly Picked[];
type Rule = (lab: Lab, picks: Picks, picked: Picked) => { picks: Picks } | { remark: Prose };

const disc = ({ drawing }: Lab, vertex: number) =>
  ({ tag: "vertex", children: [labelOf(drawing, vertex)] }) as const;

const triangle = (lab: Lab, face: number): Prose => cornersOf(lab, face).map((vertex) => disc(lab, vertex));

const climbing: Rule = (lab, picks, { vertex }) => {
  if (vertex === undefined || picks.some((pick) => pick.vertex === vertex)) return { picks };
  if (!lab.facts.feedback?.descending.includes(vertex)) return { picks: [...picks, { vertex }] };
  return { remark: [disc(lab, vertex), " descends: from either end, it has to go down or left somewhere."] };
};

const centres: Rule = (lab, picks, { face }) => {
  if (face === undefined || picks.some((pick) => pick.face === face)) return { picks };
  if (sunCentres(lab).includes(face)) return { picks: [...picks, { face }] };
  return { remark: [...triangle(lab, face), " has a side on the outside, where no ear sits."] };
};

/** A vertex without a face passes its bend on to its next triangle with room, and at last takes it back. */
const bends: Rule = (lab, picks, { vertex, face: asked }) => {
  if (vertex === undefined) return { picks };
  const own = sunCentres(lab).filter((face) => cornersOf(lab, face).includes(vertex));
  if (own.length === 0) return { remark: [disc(lab, vertex), " is in no claw, so its bend is of no use."] };
  const others = picks.filter((pick) => pick.vertex !== vertex);
  const held = picks.find((pick) => pick.vertex === vertex)?.face;
  const hasRoom = (face: number) => others.filter((pick) => pick.face === face).length < 2;
  const face = asked ?? own.slice(own.indexOf(held ?? -1) + 1).find(hasRoom) ?? held ?? own[0];
  if (face === held) return { picks: others };
  if (hasRoom(face)) return { picks: [...others, { vertex, face }] };
  return { remark: [...triangle(lab, face), " has its two bends. Take one back first."] };
};

const walk: Rule = (lab, picks, { vertex }) => {
  if (vertex === undefined) return { picks };
  const earlier = picks.findIndex((pick) => pick.vertex === vertex);
  if (earlier >= 0) return { picks: picks.slice(0, earlier + 1) };
  const last = picks.at(-1)?.vertex;
  const leadsOn = (from: number) =>
    lab.drawing.edges.some((edge) => sameEdge(edge, [from, vertex])) &&
    guard(() => lab.facts.model.isOuterEdge(from, vertex));
  if (last === undefined || leadsOn(last)) return { picks: [...picks, { vertex }] };
  return { remark: ["No edge on the outside leads from ", disc(lab, last), " to ", disc(lab, vertex), "."] };
};

const RULES: Record<Picking, Rule> = { climbing, centres, bends, walk };

export function pickForTask(lab: Lab, picked: Picked): void {
  const [{ lesson }, picking] = [lab.desk, pickingOf(lab)];
  if (!lesson || !picking || lesson.done) return;
  const result = RULES[picking](lab, lesson.picks, picked);
  lesson.remark = "remark" in result ? result.remark : null;
  if ("picks" in result) lesson.picks = result.picks;
  lesson.reading = false;
}
