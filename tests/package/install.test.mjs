// Installs the project as its users do, in folders outside the checkout. Needs a built dist/.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { npmCommand } from "../../scripts/lib/run.mjs";
import { launch, root, serve } from "../support/index.mjs";

const scratch = mkdtempSync(join(tmpdir(), "epg-package-"));
const run = (cwd, program, args, env = {}) =>
  execFileSync(program, args, { cwd, env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, args, env) => run(cwd, ...npmCommand([...args, "--no-audit", "--no-fund"]), env);

/** Sharing the checkout's target folder spares these builds the dependencies. */
const target = JSON.parse(
  run(root, "cargo", ["metadata", "--no-deps", "--format-version", "1"]),
).target_directory;

const USES_API = `
  import { analyse, init, readGraphs } from "epg-lab";
  await init();
  const { bends, monotonicBends } = analyse(readGraphs("a-b-c-a, a-x-b-y-c-z-a").graphs[0]);
  const answer = [bends.upper, monotonicBends.upper].join();`;

let browser;
before(async () => {
  browser = await launch();
});
after(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

function project(name, files) {
  const folder = join(scratch, name);
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

const nodeProject = (name) =>
  project(name, {
    "package.json": '{ "private": true, "type": "module" }',
    "node.js": `${USES_API} console.log(answer);`,
    "page.js": `import "epg-lab/element"; ${USES_API} document.title = answer;`,
  });

/** Opens a page that loads page.js by these tags, and checks the element and the API in it. */
async function checkPage(folder, scripts) {
  const files = { "index.html": `<!doctype html>${scripts}<epg-lab graph="a-b-c-d-a"></epg-lab>` };
  const site = await serve(folder, { files });
  const page = await browser.newPage();
  try {
    await page.goto(site.url);
    await page.waitForFunction(() => document.title !== "");
    assert.equal(await page.title(), "1,2");
    const shown = await page.$eval("epg-lab", (lab) =>
      lab.ready.then(() => [lab.graph.edges.length, lab.stepCount > 0]),
    );
    assert.deepEqual(shown, [4, true]);
  } finally {
    await Promise.all([page.close(), site.close()]);
  }
}

function worksOnceInstalled(folder) {
  test("analyse runs in Node", () => assert.equal(run(folder, process.execPath, ["node.js"]).trim(), "1,2"));

  test("importing the element in Node does nothing", () => {
    const script = 'await import("epg-lab/element"); console.log(typeof HTMLElement);';
    assert.equal(
      run(folder, process.execPath, ["--input-type=module", "--eval", script]).trim(),
      "undefined",
    );
  });

  test("the element and the API run in a page", () => {
    const { exports } = JSON.parse(readFileSync(join(folder, "node_modules/epg-lab/package.json"), "utf8"));
    const address = (name) => `./node_modules/epg-lab/${exports[name].default}`;
    const map = JSON.stringify({
      imports: { "epg-lab": address("."), "epg-lab/element": address("./element") },
    });
    return checkPage(
      folder,
      `<script type="importmap">${map}</script><script type="module" src="page.js"></script>`,
    );
  });
}

describe("from the tarball, without Rust", () => {
  const folder = nodeProject("tarball");
  before(() => {
    npm(root, ["pack", "--ignore-scripts", "--pack-destination", folder]);
    const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
    const hasRust = (path) => ["cargo", "cargo.exe"].some((name) => existsSync(join(path, name)));
    const PATH = process.env.PATH.split(delimiter).filter((path) => !hasRust(path));
    npm(folder, ["install", "--offline", `./${tarball}`], {
      PATH: [dirname(process.execPath), ...PATH].join(delimiter),
    });
  });

  worksOnceInstalled(folder);

  test("they run through a bundler", async () => {
    const outdir = join(folder, "bundled");
    const options = {
      entryPoints: [join(folder, "page.js")],
      bundle: true,
      format: "esm",
      outdir,
      minify: true,
    };
    assert.deepEqual((await esbuild.build(options)).warnings, []);
    // Unlike Vite and webpack, esbuild leaves the files that a script names to be copied by hand.
    for (const file of ["epg-lab.wasm", "epg-library.wasm", "epg-worker.js", "epg-course.json"])
      cpSync(join(folder, "node_modules/epg-lab/dist", file), join(outdir, file));
    await checkPage(outdir, '<script type="module" src="page.js"></script>');
  });

  test("the types accept right use and refuse wrong use", () => {
    writeFileSync(
      join(folder, "typed.ts"),
      `import { construct, type Path } from "epg-lab";
       import "epg-lab/element";
       const lab = document.createElement("epg-lab");
       export const paths: Path[] = construct(lab.graph, "cactus-b0").paths;
       // @ts-expect-error
       construct(lab.graph, "quick");
       // @ts-expect-error
       lab.step = "1";`,
    );
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    assert.equal(
      run(folder, process.execPath, [tsc, "--strict", "--noEmit", "--module", "nodenext", "typed.ts"]),
      "",
    );
  });
});

test("React's JSX knows the tag and its attributes", () => {
  const folder = project("react", {
    "typed.tsx": `
      import "epg-lab/react";
      export const right = <epg-lab mode="figure" steps="3-9" autoplay={false} onepg-step={(e) => e.detail.step} />;
      // @ts-expect-error
      export const wrong = <epg-lab mode="picture" />;
      // @ts-expect-error
      export const object = <epg-lab graph={{ vertices: [], edges: [] }} />;`,
  });
  const copy = (from, to) => cpSync(join(root, from), join(folder, "node_modules", to), { recursive: true });
  for (const file of ["package.json", "dist/types"]) copy(file, `epg-lab/${file}`);
  for (const name of ["@types/react", "csstype"]) copy(`node_modules/${name}`, name);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const options = ["--strict", "--noEmit", "--module", "preserve", "--jsx", "react-jsx"];
  assert.equal(run(folder, process.execPath, [tsc, ...options, "typed.tsx"]), "");
});

describe("from a git URL", () => {
  // The working tree as one commit. Its place and date are fixed, so Cargo's cache holds no copy twice.
  const repository = join(target, "package-test");
  const url = pathToFileURL(repository).href;
  before(() => {
    rmSync(repository, { recursive: true, force: true });
    const files = run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split(
      "\0",
    );
    for (const file of files)
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
    const date = "2026-01-01T00:00:00Z";
    const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "--all"], ["commit", "--message", "Snapshot"]]) {
      const options = settings.flatMap((setting) => ["-c", setting]);
      run(repository, "git", [...options, ...args], { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
    }
  });

  describe("the npm package", () => {
    const folder = nodeProject("git");
    before(() => npm(folder, ["install", "--prefer-offline", `git+${url}`], { CARGO_TARGET_DIR: target }));
    worksOnceInstalled(folder);
  });

  test("the crate epg is a dependency like any other", () => {
    const folder = project("crate", {
      "Cargo.toml": `
        [package]
        name = "epg-user"
        edition = "2024"
        [dependencies]
        epg = { git = "${url}" }
        [profile.dev]
        debug = false`,
      "Cargo.lock": readFileSync(join(root, "Cargo.lock"), "utf8"),
      "src/main.rs": `
        fn main() -> Result<(), epg::Error> {
            let graph = epg::Graph::new(4, &[[0, 1], [1, 2], [2, 3], [3, 0]])?;
            let paths = epg::construct(&graph, epg::Algorithm::CactusB1m)?;
            print!("{:?} {}", epg::analyse(&graph).bends.exact(), epg::verify(&graph, &paths)?.valid);
            Ok(())
        }`,
    });
    assert.equal(run(folder, "cargo", ["run", "--quiet"], { CARGO_TARGET_DIR: target }), "Some(1) true");
    assert.doesNotMatch(run(folder, "cargo", ["tree", "--edges", "normal"]), /wasm-bindgen/);
  });
});

test("npm ci in a checkout builds nothing", () => {
  const env = { npm_command: "ci", INIT_CWD: root, PATH: "" };
  assert.equal(run(root, process.execPath, ["scripts/prepare.mjs"], env), "");
});
