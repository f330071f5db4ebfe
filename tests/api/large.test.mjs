import assert from "node:assert/strict";
import { before, test } from "node:test";
import { analyse, construct, init, verify } from "epg-lab";
import { cycle, fan, path } from "../support/graphs.mjs";

before(init);

const MILLION = 1_000_000;

// analyse runs the best construction; the others that apply are listed.
for (const [name, family, bendNumber, others] of [
  ["path", path, 0, ["outerplanar-b2m", "cactus-b1m", "interval-b0"]],
  ["cycle", cycle, 1, ["outerplanar-b2m"]],
  ["fan", fan, 0, ["outerplanar-b2m", "maximal-b1", "interval-b0"]],
]) {
  test(`a ${name} of a million vertices overflows no stack`, () => {
    const graph = family(MILLION);
    const { bends } = analyse(graph);
    assert.deepEqual([bends.lower, bends.upper], [bendNumber, bendNumber]);
    assert.equal(verify(graph, bends.paths).valid, true);
    for (const algorithm of others) assert.equal(construct(graph, algorithm).paths.length, MILLION);
  });
}
