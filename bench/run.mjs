// npm run bench [-- SECTION...] [-- --scale 0.05] [-- --no-build]
// For `scaling`: [-- --operation NAME]... [-- --family NAME]... [-- --unshuffled]
// For `search`: [-- --table FILE]
// A section is a module here that exports `run({ report, scale, folder, ...options })`.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "../scripts/lib/build.mjs";
import { main, outputOf, Stop } from "../scripts/lib/run.mjs";

const SECTIONS = ["native", "wasm", "scaling", "search", "size", "page"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: "string", default: "1" },
    "no-build": { type: "boolean" },
    unshuffled: { type: "boolean" },
    table: { type: "string" },
    operation: { type: "string", multiple: true },
    family: { type: "string", multiple: true },
  },
});

let misses = 0;
let unmeasured = 0;

/** Prints a row. It passes when `value` is at most `target`; without either, it is not judged. */
function report({ what, value, target, unit, note = "" }) {
  const judged = value != null && target != null;
  const shown = (number) => (number == null ? "?" : `${Number(number.toPrecision(4))} ${unit}`);
  const verdict = !judged ? "n/a " : value <= target ? "pass" : "MISS";
  if (verdict === "MISS") misses++;
  if (!judged) unmeasured++;
  console.log(
    `${verdict}  ${what.padEnd(58)} ${shown(value).padStart(11)}  at most ${shown(target).padEnd(10)} ${note}`,
  );
}

await main(async () => {
  const unknown = positionals.find((name) => !SECTIONS.includes(name));
  if (unknown) throw new Stop(`There is no section "${unknown}". The sections are: ${SECTIONS.join(", ")}.`);
  const scale = Number(values.scale);
  if (!(scale >= 0.01 && scale <= 1)) throw new Stop("--scale takes a number from 0.01 to 1.");
  if (!values["no-build"]) build();

  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `\n${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}, ${outputOf("rustc", ["-V"])}`,
  );
  if (scale < 1) console.log(`Sizes are scaled by ${scale}: a trial, whose verdicts mean little.`);
  const folder = mkdtempSync(join(tmpdir(), "epg-bench-"));
  try {
    for (const name of positionals.length > 0 ? positionals : SECTIONS) {
      console.log(`\n${name}`);
      const start = performance.now();
      await (await import(`./${name}.mjs`)).run({ ...values, report, scale, folder });
      console.log(`      ${name} took ${Math.round((performance.now() - start) / 1000)} s`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log(`\n${misses} missed${unmeasured > 0 ? `, ${unmeasured} could not be judged` : ""}`);
  if (misses > 0) process.exitCode = 1;
});
