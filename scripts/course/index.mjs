// Compiles www/course/ into the `Course` of www/model/course.ts. A mistake in a page stops the build.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import * as esbuild from "esbuild";
import { root, Stop } from "../lib/run.mjs";
import { blocks, plainText } from "./prose.mjs";
import { askOf, sceneOf } from "./scene.mjs";
import { CONTENTS, FRONT_MATTER, readYaml } from "./schema.mjs";

const ENGINE = `
  export * as wasm from "./build/page.js";
  export { graphOfExample } from "./www/content/examples.ts";
  export { GLOSSARY, parsePaths } from "./www/content/glossary.ts";
  export { sunGraph } from "./www/model/random.ts";`;

/** The page's own code for what a scene can name, running on the module in `file`. */
export async function startEngine(file) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: ENGINE, resolveDir: root },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    define: { INLINED: "null" },
  });
  const engine = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  engine.wasm.initSync({ module: readFileSync(file) });
  return engine;
}

/** Says where the mistake is, if `work` finds one. */
function within(place, work, Failure = Error) {
  try {
    return work();
  } catch (cause) {
    throw new Failure(`${place}: ${cause.message}`);
  }
}

/** A class sees the page's statements with its first scene, and then what each scene asks or shows. */
function withNote(task, text) {
  const statements = text ? text.filter(({ tag }) => tag === "statement") : [];
  const asks =
    task.ask.kind === "draw" ||
    (["explore", "sandbox"].includes(task.document.mode) && task.ask.kind !== "pick");
  const own = asks ? task.prompt : text ? [] : task.after;
  return { ...task, note: plainText([...(text && statements.length === 0 ? text : statements), ...own]) };
}

export function compilePage(id, source, engine) {
  const [, head, body] = /^\uFEFF?(---\n.*?\n)---\n(.*)$/s.exec(source.replaceAll("\r\n", "\n")) ?? [];
  if (!head) throw new Error("A page begins with its title and tasks, between two lines of ---.");
  const front = readYaml(head, FRONT_MATTER);
  const namesIn = ({ document }) => ({
    labels: document.graph.vertices.map(({ label }) => label),
    terms: Object.keys(engine.GLOSSARY),
  });
  let scene;
  const compileTask = (task) => {
    if (task.scene) scene = sceneOf(task.scene, engine);
    if (!scene) throw new Error("The first task needs a scene.");
    const ask = askOf(task.until, scene);
    const [prompt, after] = [task.do, task.after].map((text) => blocks(text, namesIn(scene)));
    const { document, player, sizes, verdict } = scene;
    return { document, fresh: Boolean(task.scene), ask, player, sizes, verdict, prompt, after };
  };
  const tasks = front.tasks.map((task, index) => within(`task ${index + 1}`, () => compileTask(task)));
  const text = blocks(body, namesIn(tasks[0]));
  return {
    id,
    title: front.title,
    text,
    tasks: tasks.map((task, index) => withNote(task, index === 0 && text)),
  };
}

export function compileCourse(engine, folder = join(root, "www", "course")) {
  const read = (file, compile) => {
    const path = join(folder, file);
    return within(relative(root, path), () => compile(readFileSync(path, "utf8")), Stop);
  };
  const files = readdirSync(folder).flatMap((file) => /^(.*)\.md$/.exec(file)?.[1] ?? []);
  const contents = read("contents.yaml", (text) => {
    const chapters = readYaml(text, CONTENTS);
    const ids = chapters.flatMap(({ pages }) => pages);
    for (const id of new Set([...ids, ...files])) {
      if (!files.includes(id)) throw new Error(`There is no file ${id}.md.`);
      if (ids.filter((other) => other === id).length !== 1)
        throw new Error(`${id} must be listed exactly once.`);
    }
    return chapters;
  });
  return contents.map(({ title, pages }) => ({
    title,
    pages: pages.map((id) => read(`${id}.md`, (source) => compilePage(id, source, engine))),
  }));
}

/** What the page knows before it has loaded the course: the mode of each task of each page. */
export function indexOf(course) {
  const pages = course.flatMap((chapter) => chapter.pages);
  return pages.map(({ id, tasks }) => [id, tasks.map(({ document }) => document.mode)]);
}
