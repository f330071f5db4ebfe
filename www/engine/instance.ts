/** A running WebAssembly module: starting it, and replacing it after a trap. */

/** What the generated bindings of both modules have. */
interface Lifecycle {
  instantiate(source: { module_or_path: BufferSource }): Promise<unknown>;
  scheduleRestart(): void;
  touch(): void;
}

/** The controls of the module in `file`. */
export function instanceOf(file: string, { instantiate, scheduleRestart, touch }: Lifecycle) {
  const listeners = new Set<() => void>();
  let generation = 0;

  /** Compiles and starts the module. Taking bytes makes the server's MIME type irrelevant. */
  async function start(bytes: BufferSource): Promise<void> {
    if (typeof WebAssembly === "undefined") throw new Error("This browser has WebAssembly switched off.");
    await instantiate({ module_or_path: bytes }).catch((cause: unknown) => {
      throw new Error(whyNotStarted(file, String(cause)), { cause });
    });
  }

  /** Makes calls into the module. If one traps, restarts the module, tells the listeners and throws an `Error`. */
  function guard<T>(call: () => T): T {
    try {
      return call();
    } catch (cause) {
      if (!isTrap(cause)) throw cause;
      scheduleRestart();
      touch();
      generation += 1;
      for (const listener of [...listeners]) listener();
      const message = `EPG Lab's engine ran out of memory or met a fault (${cause.message}), and was restarted.`;
      throw new Error(message, { cause });
    }
  }

  /** Calls `listener` after each restart. Returns the function that unsubscribes it. */
  function onRestart(listener: () => void): () => void {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /** How often the module has restarted. Objects of an older generation must be dropped, never called or freed. */
  const engineGeneration = (): number => generation;

  return { start, guard, onRestart, engineGeneration };
}

function whyNotStarted(file: string, detail: string): string {
  if (/Content.Security.Policy|CSP|unsafe-eval/i.test(detail)) {
    return "This page's content security policy blocks WebAssembly: its script-src needs 'wasm-unsafe-eval'.";
  }
  return `The file ${file} is damaged, is of another version than the script, or needs a newer browser (${detail}).`;
}

/** A full call stack is a RangeError in Chromium and Safari, and an InternalError in Firefox. */
function isTrap(error: unknown): error is Error {
  if (error instanceof WebAssembly.RuntimeError) return true;
  return error instanceof Error && (error.name === "RangeError" || error.name === "InternalError");
}
