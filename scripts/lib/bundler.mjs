// Bundles for `npm run dev`, in a process that stays warm between saves.
import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Stop } from "./run.mjs";

export class Bundler {
  #child = null;
  #engine = null;
  #queue = Promise.resolve();

  /** The course is tried on the engine, which a process can load only once. So a new engine gets a new process. */
  useEngine(version) {
    if (version === this.#engine && this.#child.connected) return;
    this.stop();
    this.#engine = version;
    this.#child = fork(fileURLToPath(new URL("./bundler-process.mjs", import.meta.url)));
  }

  /** Writes what index.html loads. */
  writePage(folder) {
    return this.#ask({ folder });
  }

  /** The text of one of the site's other files, or null. These take longer, so they wait until they are asked for. */
  async make(file) {
    return this.#child ? this.#ask({ file }) : null;
  }

  stop() {
    this.#child?.kill();
  }

  #ask(request) {
    const ask = () =>
      new Promise((resolve, reject) => {
        const child = this.#child;
        const fail = () => reject(new Stop("The bundler has stopped. The next save starts it again."));
        child.once("exit", fail).once("message", ({ fault, text }) => {
          child.off("exit", fail);
          if (fault) reject(new Stop(fault));
          else resolve(text);
        });
        child.send(request, (error) => error && fail());
      });
    this.#queue = this.#queue.then(ask, ask);
    return this.#queue;
  }
}
