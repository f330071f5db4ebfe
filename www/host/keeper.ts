/** The `persist` attribute: the state in the host's local storage, under the host's key. */
import type { Can } from "../actions/index.ts";
import { bookmarkOf } from "../content/course.ts";
import { guard, wasm } from "../engine/index.ts";
import { messageOf } from "../errors.ts";
import type { Stored } from "../model/stored.ts";
import { stored } from "./storage.ts";

const DELAY_MS = 300;

/** What an author fixes, and a reader cannot change. */
function subjectOf(document: Stored): string {
  const { vertices, edges } = document.graph;
  const page = document.mode === "tour" && bookmarkOf(document)?.page;
  return page || JSON.stringify([vertices.map(({ label }) => label), edges]);
}

export const haveOneSubject = (a: Stored, b: Stored): boolean => subjectOf(a) === subjectOf(b);

export class Keeper {
  private key: string | null = null;
  /** What was last saved or opened. Only a change from it is written. */
  private written = "";
  private timer: ReturnType<typeof setTimeout> | undefined;
  private warned = false;

  constructor(
    private readonly read: () => string,
    private readonly act: Can<"notify">,
  ) {}

  /** Hands the document under a key to `open`. One that cannot be opened is reported. */
  recall(key: string, open: (document: Stored) => void): void {
    const text = stored(() => localStorage.getItem(key));
    try {
      if (text) open(guard(() => wasm.readDocument(text)));
    } catch (error) {
      this.act.notify("warning", `The work kept in this browser could not be opened. ${messageOf(error)}`);
    }
  }

  /** From now on, changes to what is on show go under this key; with `null`, nowhere. */
  begin(key: string | null): void {
    this.key = key;
    this.written = key ? this.read() : "";
  }

  saveSoon(): void {
    if (this.key) this.timer ??= setTimeout(() => this.flush(), DELAY_MS);
  }

  flush(): void {
    const { key, timer } = this;
    clearTimeout(timer);
    this.timer = undefined;
    const text = key && timer !== undefined && stored(this.read);
    if (!text || text === this.written) return;
    if (stored(() => localStorage.setItem(key, text)) !== null) this.written = text;
    else if (!this.warned) {
      this.warned = true;
      this.act.notify("warning", "Your work is not saved: this browser’s storage is blocked or full.");
    }
  }
}
