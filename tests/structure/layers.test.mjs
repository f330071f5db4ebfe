// The layers of www/: who may import whom, and who may know the whole state.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/run.mjs";

const VALUES = ["base", "engine", "model", "content"];
const PARTS = [...VALUES, "stage", "views"];

/** What each layer may import besides itself. A layer is a folder, but for those in `LOOSE_FILES`. */
const MAY_IMPORT = {
  base: [],
  engine: ["base"],
  api: ["engine"],
  model: ["base", "engine"],
  content: ["base", "engine", "model"],
  state: VALUES,
  actions: [...VALUES, "state"],
  store: VALUES,
  stage: VALUES,
  views: [...VALUES, "stage"],
  graph: PARTS,
  grid: PARTS,
  dialogs: [...PARTS, "store"],
  input: PARTS,
  app: [...PARTS, "graph", "grid", "dialogs", "input", "state", "actions", "store"],
  host: [...PARTS, "api", "styles", "store", "app/app.ts"],
  site: [...PARTS, "host", "store", "app/app.ts"],
  shell: [],
};

const LOOSE_FILES = {
  "errors.ts": "base",
  "frozen.ts": "base",
  "geometry.ts": "base",
  "element.ts": "host",
  "frame.ts": "site",
  "site.ts": "site",
};

/** These get their actions handed to them, and name the ones they need with this import and no other. */
const INTERFACE = ["store", "stage", "views", "graph", "grid", "dialogs", "input", "host", "site"];
const NAMING_ACTIONS = /^import type \{ Can \} from "[./]+\/actions\/index\.ts"$/;

const IMPORT = /(?:^(?:import|export)\b[^;"]*?\bfrom |^import |\bimport\(\s*)"(\.[^"]*)"/gm;

/** The compiler lets these write to what is read-only. */
const UNCHECKED_WRITE = /\b(Object\.(assign|definePropert\w+)|Reflect\.(set|defineProperty))\(/g;

const layerOf = (file) => LOOSE_FILES[file] ?? file.split("/")[0];

/** What is wrong with a file of www/. */
function faultsOf(file, text) {
  const layer = layerOf(file);
  const allowed = MAY_IMPORT[layer];
  if (!allowed) return [`${file} is in no layer`];
  const faults = [];
  for (const [statement, specifier] of text.matchAll(IMPORT)) {
    const target = posix.join(posix.dirname(file), specifier);
    const fine = target.startsWith("../build/")
      ? layer === "engine" || layer === "api"
      : [layer, ...allowed].some((name) => name === layerOf(target) || name === target) ||
        (INTERFACE.includes(layer) && NAMING_ACTIONS.test(statement));
    if (!fine) faults.push(`${file} must not import ${target}`);
  }
  if (layer !== "actions" && layer !== "state") {
    if (/[{,]\s*(type )?Lab\b[^}]*\} from|\* as \w+ from "[./]+\/state\//.test(text))
      faults.push(`${file} must not import the writable Lab`);
  }
  for (const [, call] of text.matchAll(UNCHECKED_WRITE)) faults.push(`${file} must not use ${call}`);
  return faults;
}

test("every file of www/ keeps to its layer", () => {
  const www = join(root, "www");
  const files = readdirSync(www, { recursive: true }).filter((file) => file.endsWith(".ts"));
  assert.ok(files.length > 100);
  const faults = files.flatMap((file) =>
    faultsOf(file.replaceAll("\\", "/"), readFileSync(join(www, file), "utf8")),
  );
  assert.deepEqual(faults, []);
});

test("each way to break the layers is caught", () => {
  for (const [file, text, fault] of [
    ["views/a.ts", 'import type { ReadonlyLab } from "../state/lab.ts";', "import state/lab.ts"],
    ["host/a.ts", 'import {\n  Desk,\n} from "../state/activity.ts";', "import state/activity.ts"],
    ["host/a.ts", 'import { toolbar } from "../app/tools.ts";', "import app/tools.ts"],
    ["grid/a.ts", 'import { clear } from "../actions/graph.ts";', "import actions/graph.ts"],
    ["views/a.ts", 'import type { Actions } from "../actions/index.ts";', "import actions/index.ts"],
    ["model/a.ts", 'import type { Can } from "../actions/index.ts";', "import actions/index.ts"],
    ["actions/a.ts", 'export * from "../dialogs/open.ts";', "import dialogs/open.ts"],
    ["views/a.ts", 'const later = () => import("../dialogs/open.ts");', "import dialogs/open.ts"],
    ["geometry.ts", 'import "./model/drawing.ts";', "import model/drawing.ts"],
    ["views/a.ts", 'import { tidy } from "../../build/page.js";', "import ../build/page.js"],
    ["app/slices/a.ts", 'import type { Lab } from "../../state/lab.ts";', "import the writable Lab"],
    ["views/a.ts", "Object.assign(slice.layers, { graph: false });", "use Object.assign"],
  ]) {
    assert.deepEqual(faultsOf(file, text), [`${file} must not ${fault}`]);
  }
  assert.deepEqual(faultsOf("new/a.ts", ""), ["new/a.ts is in no layer"]);
});
