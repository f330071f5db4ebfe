// The licence texts that must travel with the built files.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf, root, Stop } from "./run.mjs";

const BUNDLED_PACKAGES = ["lit"];

function cargo(...args) {
  const output = outputOf("cargo", args, { maxBuffer: 2 ** 26 });
  if (output === null) throw new Stop(`This failed: cargo ${args.join(" ")}`);
  return output;
}

/** The name and folder of every crate of others that is linked into the modules. */
function linkedCrates() {
  const scope = ["--package=epg-wasm", "--target=wasm32-unknown-unknown", "--edges=normal,no-proc-macro"];
  const linked = new Set(cargo("tree", ...scope, "--prefix=none").split(/\r?\n/));
  return JSON.parse(cargo("metadata", "--format-version=1"))
    .packages.filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: dirname(manifest_path) }));
}

/** Writes LICENCES.txt: each distinct text once, under the names of the works that it covers. */
export function writeNotices(destination) {
  const works = [
    { name: "EPG Lab", folder: root },
    ...BUNDLED_PACKAGES.map((name) => ({ name, folder: join(root, "node_modules", name) })),
    ...linkedCrates(),
  ];
  const covered = new Map();
  for (const { name, license, folder } of works) {
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    // Where there is a choice, one licence is enough.
    const file = files.find((other) => /mit/i.test(other)) ?? files[0];
    const text = file ? readFileSync(join(folder, file), "utf8").trim() : `Licence: ${license}`;
    covered.set(text, [...(covered.get(text) ?? []), name]);
  }
  const sections = [...covered].map(([text, names]) => `== ${names.join(", ")}\n\n${text}\n`);
  writeFileSync(join(destination, "LICENCES.txt"), sections.join("\n\n"));
}
