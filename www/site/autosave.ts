/**
 * Keeps each tab's work in local storage, under a key of the tab's own, so that neither a link nor
 * another tab can overwrite it. docs/formats.md gives the format.
 */
import type { Can } from "../actions/index.ts";
import type { DeskSlice, SavedWork } from "../app/app.ts";
import { guard, wasm } from "../engine/index.ts";
import { stored } from "../host/storage.ts";
import { documentText, modeOf, type Stored } from "../model/stored.ts";
import { counted } from "../views/parts.ts";

const VERSION = 1;
const PREFIX = "epg-lab:save:";
/** In session storage: the tab's key, and the mark that the tab has left it. A duplicated tab finds no mark. */
const TAB_KEY = "epg-lab:tab";
const LEFT = "epg-lab:left";
/** In session storage, before the name of a visit: the key of the save that it last showed. */
const VISIT_KEY = "epg-lab:visit:";
const DELAY_MS = 400;
/** How many cleared drawings a save keeps for each mode. */
const MOST_CLEARED = 5;

interface Save {
  key: string;
  savedAt: number;
  /** The one in front comes last. */
  documents: unknown[];
  /** What Clear has taken, the latest last. */
  cleared: unknown[];
}

function readSave(key: string): Save | null {
  const value: unknown = stored(() => JSON.parse(localStorage.getItem(key) ?? ""));
  if (typeof value !== "object" || value === null) return null;
  const { version, savedAt, documents, cleared }: Record<string, unknown> = { ...value };
  return version === VERSION && typeof savedAt === "number" && Array.isArray(documents)
    ? { key, savedAt, documents, cleared: Array.isArray(cleared) ? cleared : [] }
    : null;
}

/** Every save in this browser, the newest first. */
function allSaves(): Save[] {
  const keys = stored(() => Object.keys(localStorage)) ?? [];
  const saves = keys.filter((key) => key.startsWith(PREFIX)).flatMap((key) => readSave(key) ?? []);
  return saves.sort((a, b) => b.savedAt - a.savedAt);
}

const documentOf = (json: unknown): Stored => guard(() => wasm.readDocument(JSON.stringify(json)));

export const randomName = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The save that the work on the desks goes to. */
class Slot {
  key = PREFIX + randomName();
  /** What was last saved or restored. Only a change from it is written. */
  written = "";
  /** The desks in that save. */
  desks: DeskSlice[] = [];
  /** The restored documents that have no desk, as text. */
  deskless: string[] = [];
}

export class Autosave {
  private slot = new Slot();
  /** Those of the visits that have been left since the page was loaded. */
  private readonly slots = new Map<string, Slot>();
  private readonly clearedTexts = new WeakMap<object, string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failing = false;
  private reloaded = stored(() => sessionStorage.getItem(LEFT)) !== null;

  /** `visit` names the entry in the browser's history that is on show. `saved` is called after each write. */
  constructor(
    public visit: string,
    private readonly read: () => DeskSlice[],
    private readonly act: Can<"restore" | "restoreCleared" | "warnUnsaved">,
    private readonly saved: () => void,
  ) {
    stored(() => sessionStorage.removeItem(LEFT));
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

  /** Opens the work of this visit, or else of this tab, or else the latest. All but the tab's own is a copy. */
  restore(): void {
    const saveUnder = (name: string) => readSave(stored(() => sessionStorage.getItem(name)) ?? "");
    const own = saveUnder(TAB_KEY);
    const save = saveUnder(VISIT_KEY + this.visit) ?? own ?? allSaves()[0];
    if (save) this.open(save);
    if (own && own.key === save?.key && this.reloaded) this.slot.key = own.key;
  }

  /** Leaves the current save as it is, and goes on with that of another visit. Returns whether it had one. */
  turnTo(visit: string): boolean {
    this.flush();
    this.slots.set(this.visit, this.slot);
    const slot = this.slots.get(visit);
    [this.visit, this.slot] = [visit, slot ?? new Slot()];
    this.reloaded = false;
    return slot !== undefined;
  }

  private open(save: Save): void {
    const documents = save.documents.map(documentOf);
    this.flush();
    const slot = new Slot();
    this.slot = slot;
    slot.deskless = this.act.restore(documents).map(documentText);
    // Damage to what was cleared must not cost the work itself.
    stored(() => this.act.restoreCleared(save.cleared.map(documentOf)));
    [slot.written, slot.desks] = [this.serialised(), this.touchedDesks()];
    stored(() => sessionStorage.setItem(VISIT_KEY + this.visit, save.key));
  }

  private entry(save: Save): SavedWork {
    const when = new Date(save.savedAt).toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const front = stored(() => save.documents.map(documentOf).at(-1));
    const what = front
      ? `${front.title ?? modeOf(front)}, ${counted(front.graph.vertices.length, "vertex", "vertices")}`
      : "damaged";
    return {
      description: `${when}: ${what}${save.cleared.length > 0 ? `, and ${counted(save.cleared.length, "cleared drawing")}` : ""}`,
      open: () => this.open(save),
      remove: () => stored(() => localStorage.removeItem(save.key)),
    };
  }

  private touchedDesks(): DeskSlice[] {
    return this.read().filter(({ touched }) => touched);
  }

  /** The members of the save that hold the work; empty if there is none. */
  private serialised(): string {
    const desks = this.touchedDesks();
    const documents = [...this.slot.deskless, ...desks.map((desk) => documentText(desk.document()))];
    const cleared = desks
      .flatMap((desk) => desk.cleared().slice(-MOST_CLEARED))
      .map(({ identity, document }) => {
        const text = this.clearedTexts.get(identity) ?? documentText(document());
        this.clearedTexts.set(identity, text);
        return text;
      });
    if (documents.length === 0) return "";
    return `"documents":[${documents}]${cleared.length > 0 ? `,"cleared":[${cleared}]` : ""}`;
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const failing = stored(() => this.write()) === null;
    if (failing !== this.failing) this.act.warnUnsaved(failing);
    this.failing = failing;
  }

  /** Throws if the work is not saved. The next flush then tries again. */
  private write(): void {
    const { slot } = this;
    const work = this.serialised();
    if (work === "" || work === slot.written) return;
    // A drawing that an example or a file has replaced keeps its save.
    const present = this.read().map(({ identity }) => identity);
    const replaced = slot.desks.some(({ mode, identity }) => mode !== "tour" && !present.includes(identity));
    if (replaced) slot.key = new Slot().key;
    slot.desks = this.touchedDesks();
    localStorage.setItem(slot.key, `{"version":${VERSION},"savedAt":${Date.now()},${work}}`);
    for (const name of [TAB_KEY, VISIT_KEY + this.visit]) sessionStorage.setItem(name, slot.key);
    slot.written = work;
    this.saved();
  }
}
