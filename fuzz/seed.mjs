// Usage: node seed.mjs TARGET. Starts a target's corpus with the strings in the readers' tests.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

const tests = "../crates/epg-formats/tests";
const target = process.argv[2];
const corpus = `work/${target}`;
mkdirSync(corpus, { recursive: true });

/** Each target's test file, and what its samples look like. */
const sources = {
  typed: ["typed", /./],
  adjacency: ["typed", /:|->/],
  table: ["tables", /./],
  json: ["brackets", /./],
  nauty: ["files", /^[:&>?-~]+$/],
  dot: ["files", /graph.*\{/is],
  graphml: ["files", /<(graphml|node|edge|\?xml)/],
  gml: ["files", /graph\s\[/],
  numbered: ["files", /^(p|%%|SECTION)|\np /],
};

if (target === "link") {
  copyFileSync(`${tests}/v1/link.txt`, `${corpus}/link`);
  copyFileSync(`${tests}/v1/document.json`, `${corpus}/document`);
  const packed = readFileSync(`${tests}/v1/link.txt`, "utf8").slice("v1=".length);
  writeFileSync(`${corpus}/packed`, Buffer.from(packed, "base64url"));
} else {
  const [file, look] = sources[target];
  const code = readFileSync(`${tests}/it/${file}.rs`, "utf8");
  const escapes = { n: "\n", t: "\t", r: "\r" };
  for (const match of code.matchAll(/r#"(.*?)"#|"((?:[^"\\]|\\.)*)"/gs)) {
    const text = match[1] ?? match[2].replace(/\\(.)/gs, (_, c) => escapes[c] ?? c);
    const isFragment = target === "graphml" && /^<(node|edge)/.test(text);
    const sample = isFragment ? `<graphml><graph>${text}</graph></graphml>` : text;
    if (look.test(text)) writeFileSync(`${corpus}/${match.index}`, sample);
  }
  const pasted = ["read", "refused"].map((name) => readFileSync(`${tests}/pasted/${name}.txt`, "utf8"));
  for (const [index, text] of pasted.join("").split(/^=== .*\n/m).entries())
    if (look.test(text)) writeFileSync(`${corpus}/pasted-${index}`, text);
}
