/**
 * Keeps each tab's work in local storage, under a key of the tab's own, so that neither a link nor
 * another tab can overwrite it. docs/formats.md gives the format.
 */
import type { Can } from "../actions/index.ts";
import type { DeskSlice, SavedWork } from "../app/app.ts";
import { guard, wasm } from "../engine/index.ts";
import { documentText, modeOf, type Stored } from "../model/stored.ts";
import { counted } from "../views/parts.ts";

const VERSION = 1;
const PREFIX = "epg-lab:save:";
/** In session storage: the tab's key, and the mark that the tab has left it. A duplicated tab finds no mark. */
const TAB_KEY = "epg-lab:tab";
const LEFT = "epg-lab:left";
const DELAY_MS = 400;

interface Save {
  key: string;
  savedAt: number;
  /** The one in front comes last. */
  documents: unknown[];
}

/** Storage throws on any use where it is blocked. */
function stored<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

function readSave(key: string): Save | null {
  const value: unknown = stored(() => JSON.parse(localStorage.getItem(key) ?? ""));
  if (typeof value !== "object" || value === null) return null;
  const { version, savedAt, documents }: Record<string, unknown> = { ...value };
  return version === VERSION && typeof savedAt === "number" && Array.isArray(documents)
    ? { key, savedAt, documents }
    : null;
}

/** Every save in this browser, the newest first. */
function allSaves(): Save[] {
  const keys = stored(() => Object.keys(localStorage)) ?? [];
  const saves = keys.filter((key) => key.startsWith(PREFIX)).flatMap((key) => readSave(key) ?? []);
  return saves.sort((a, b) => b.savedAt - a.savedAt);
}

const documentsOf = (save: Save): Stored[] =>
  save.documents.map((document) => guard(() => wasm.readDocument(JSON.stringify(document))));

const freshKey = () => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");

export class Autosave {
  private key = freshKey();
  /** What was last saved or restored. Only a change from it is written. */
  private written = "";
  /** The desks in that save. */
  private desks: DeskSlice[] = [];
  /** The restored documents that have no desk, as text. */
  private deskless: string[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private warned = false;

  /** `saved` is called after each write. */
  constructor(
    private readonly read: () => DeskSlice[],
    private readonly act: Can<"restore" | "notify">,
    private readonly saved: () => void,
  ) {
    addEventListener("pagehide", () => {
      this.flush();
      stored(() => sessionStorage.setItem(LEFT, "yes"));
    });
    addEventListener(
      "pageshow",
      ({ persisted }) => persisted && stored(() => sessionStorage.removeItem(LEFT)),
    );
    document.addEventListener("visibilitychange", () => this.flush());
  }

  /** Notes that the work may have changed. */
  saveSoon(): void {
    this.timer ??= setTimeout(() => this.flush(), DELAY_MS);
  }

  list(): SavedWork[] {
    return allSaves().map((save) => this.entry(save));
  }

  /** Opens this tab's work after a reload, and otherwise a copy of the latest. */
  restore(): void {
    const own = readSave(stored(() => sessionStorage.getItem(TAB_KEY)) ?? "");
    const reloaded = stored(() => sessionStorage.getItem(LEFT));
    const save = own ?? allSaves()[0];
    if (save) this.open(save);
    if (own && reloaded) this.key = own.key;
    stored(() => sessionStorage.removeItem(LEFT));
  }

  /** Leaves the current save as it is, so that what is opened next gets one of its own. */
  moveOn(): void {
    this.flush();
    this.key = freshKey();
    this.deskless = [];
    stored(() => sessionStorage.removeItem(LEFT));
  }

  private open(save: Save): void {
    const documents = documentsOf(save);
    this.moveOn();
    this.deskless = this.act.restore(documents).map(documentText);
    [this.written, this.desks] = [this.serialised(), this.touchedDesks()];
  }

  private entry(save: Save): SavedWork {
    const when = new Date(save.savedAt).toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const front = stored(() => documentsOf(save).at(-1));
    const what = front
      ? `${front.title ?? modeOf(front)}, ${counted(front.graph.vertices.length, "vertex", "vertices")}`
      : "damaged";
    return {
      description: `${when}: ${what}`,
      open: () => this.open(save),
      remove: () => stored(() => localStorage.removeItem(save.key)),
    };
  }

  private touchedDesks(): DeskSlice[] {
    return this.read().filter(({ touched }) => touched);
  }

  private serialised(): string {
    const own = this.touchedDesks().map((desk) => documentText(desk.document()));
    return [...this.deskless, ...own].join();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      const documents = this.serialised();
      if (documents === "" || documents === this.written) return;
      // A drawing that an example or a file has replaced keeps its save.
      const present = this.read().map(({ identity }) => identity);
      const replaced = this.desks.some(
        ({ mode, identity }) => mode !== "tour" && !present.includes(identity),
      );
      if (replaced) this.key = freshKey();
      [this.written, this.desks] = [documents, this.touchedDesks()];
      localStorage.setItem(
        this.key,
        `{"version":${VERSION},"savedAt":${Date.now()},"documents":[${documents}]}`,
      );
      sessionStorage.setItem(TAB_KEY, this.key);
      this.saved();
    } catch {
      if (!this.warned)
        this.act.notify(
          "warning",
          "This browser's storage is blocked or full, so your work is not saved. Use Share or Export to keep it.",
        );
      this.warned = true;
    }
  }
}
