// The API answers as each release did. Later releases may add fields, and may word things anew.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as api from "../../dist/api.js";
import { answer, GRAPHS, rows } from "../released/calls.mjs";

await api.init();

/** The fields of a bound that a release left null where it knew no paths. */
const UPPER = ["upper", "paths", "upperSource"];

/** `value` without what has been added since `recorded`: fields, algorithms, and upper bounds where there were none. */
function known(value, recorded) {
  if (typeof value !== "object" || typeof recorded !== "object" || !value || !recorded) return value;
  if (Array.isArray(value)) return value.map((item, index) => known(item, recorded[index]));
  const field = (key, old) => {
    if (recorded.upper === null && UPPER.includes(key)) return old;
    if (key === "algorithms" && "bends" in recorded) return value[key].slice(0, old.length);
    return known(value[key], old);
  };
  return Object.fromEntries(Object.entries(recorded).map(([key, old]) => [key, field(key, old)]));
}

const records = ["6306b90.ndjson", "6c6efaf.ndjson"].flatMap(rows);

function assertAnswers(own) {
  for (const record of own) {
    const context = `${record.call} ${JSON.stringify(record.rest).slice(0, 40)}`;
    assert.deepEqual({ [context]: known(answer(api, record), record.result) }, { [context]: record.result });
  }
}

for (const name of GRAPHS.keys()) {
  test(`${name} gets the released answers`, () => {
    const own = records.filter(({ graph }) => graph === name);
    assert.ok(own.length >= 16);
    assertAnswers(own);
  });
}

test("pasted and ambiguous texts are read as they were", () => {
  const own = records.filter(({ graph }) => graph === null);
  assert.ok(own.length >= 30);
  assertAnswers(own);
});
