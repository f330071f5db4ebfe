import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";
import { analyse, construct, init, readGraphs, writeGraph } from "epg-lab";
import { fan, sun } from "../support/graphs.mjs";

test("a real trap, out of memory, throws an Error and leaves a working module", async () => {
  // 16 MiB: enough for small graphs only.
  setFlagsFromString("--wasm-max-mem-pages=256");
  await init();
  const large = fan(200_000);
  const expected = analyse(sun(3));
  for (const call of [
    () => analyse(large),
    () => construct(large, "maximal-b0"),
    () => writeGraph(large, "graphml"),
  ]) {
    assert.throws(
      call,
      (error) => /restarted/.test(error.message) && error.cause instanceof WebAssembly.RuntimeError,
    );
    // A trap frees nothing, so this much memory is there only in a fresh instance.
    assert.equal(construct(fan(20_000), "maximal-b0").paths.length, 20_000);
    assert.deepEqual(analyse(sun(3)), expected);
    assert.equal(readGraphs("a-b").graphs.length, 1);
  }
});
