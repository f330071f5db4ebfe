/** Choosing between the versions of a stored document that two writers have made. */

export type Json = { readonly [key: string]: unknown };

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const same = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/** What a lecture's scene has that counts as work, in a form that is the same before and after it is opened. */
function editsIn(scene: unknown): unknown {
  const { graph, paths, replies = [] } = isObject(scene) ? scene : {};
  const { vertices, edges } = isObject(graph) ? graph : {};
  return [Array.isArray(vertices) && vertices.length, edges, [paths ?? []].flat(2), replies];
}

/** The part of a document that is the user's work. The rest only says how the work is looked at. */
export function workIn({ graph, paths, replies, title, scenes, sceneIndex, sceneNow }: Json): unknown {
  const start = Array.isArray(scenes) && scenes[Number(sceneIndex ?? 0)];
  const edits = sceneNow && !same(editsIn(sceneNow), editsIn(start)) ? editsIn(sceneNow) : null;
  return [graph, paths, replies, title, scenes, edits];
}

/**
 * Gives the version to keep and, if both have changed the work of `base`, the version that gives way.
 * Looking at the work in another way never counts against a change to it.
 */
export function mergeVersions<T>(
  base: T | undefined,
  mine: T,
  theirs: T,
  workOf: (version?: T) => unknown,
): [kept: T, lost: T | null] {
  const [old, own, other] = [base, mine, theirs].map((version) => workOf(version));
  if (same(other, old) || same(other, own)) return [mine, null];
  return same(own, old) ? [theirs, null] : [mine, theirs];
}
