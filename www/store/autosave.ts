/**
 * Keeps all that is open in a tab. The tab's own store has it for a reload, whatever other tabs do. Once it holds
 * work, the shared store has it too, under a key that only this tab writes to.
 */
import type { Can } from "../actions/index.ts";
import { documentText, randomName, type Stored } from "../model/stored.ts";
import { readSave, type Save, VERSION } from "./saves.ts";
import { Entry, orNull, type Store } from "./store.ts";

const PREFIX = "epg-lab:save:";
/** In the tab's store: the key of the save that it last showed, and that of each visit's. */
const TAB_KEY = "epg-lab:tab";
const VISIT_KEY = "epg-lab:visit:";
/** In the tab's store, after the key of a save: the mark that the save belongs in the shared store too. */
const SHARED = ":shared";
const DELAY_MS = 400;

/** What there is to save, each document as text. */
export interface Saving {
  /** The one in front comes last. */
  readonly documents: readonly string[];
  readonly cleared: readonly string[];
  readonly front: Save["front"];
  /** The same for as long as the work is only looked at. */
  readonly work: string;
}

export interface ListedSave extends Save {
  /** Whether this tab writes to it. */
  readonly isOwn: boolean;
  open(): void;
  remove(): void;
}

/** The save that the work on show goes to. */
interface Slot {
  key: string;
  /** `null` until there is work for the shared store. */
  entry: Entry<string> | null;
  /** The work as it was opened, and the save's members as they were last kept. */
  opened: string;
  members: string;
  savedAt: number;
  /** The documents that are in the save and not on show, as text. */
  carried: readonly string[];
}

export class Autosave {
  private slot: Slot;
  /** The visits that have been left since the page was loaded. */
  private readonly left = new Map<string, { slot: Slot; bringBack: () => void }>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failing = false;

  /** `visit` names the entry in the browser's history that is on show. `shared` is called after each write there. */
  constructor(
    private readonly stores: { readonly shared: Store; readonly tab: Store },
    public visit: string,
    private readonly read: () => Saving,
    private readonly act: Can<
      "restore" | "check" | "setAside" | "onReplacing" | "warnUnsaved" | "warnOfStore"
    >,
    private readonly shared: () => void,
  ) {
    this.slot = this.freshSlot();
    // A drawing or a lecture that another replaces keeps its save.
    act.onReplacing(() => {
      this.flush();
      this.slot = { ...this.slot, key: PREFIX + randomName(), entry: null, opened: "" };
    });
  }

  /** Notes that the work may have changed. */
  saveSoon(): void {
    this.timer ??= setTimeout(() => this.flush(), DELAY_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const failing = orNull(() => this.write()) === null;
    if (failing !== this.failing) this.act.warnUnsaved(failing);
    this.failing = failing;
  }

  /** Every save in the shared store, the newest first. */
  list(): ListedSave[] {
    const { shared } = this.stores;
    return this.newestFirst().map(({ key, text }) => ({
      ...readSave(text, this.act.check),
      isOwn: key === this.slot.key,
      open: () => {
        this.flush();
        this.open(text, null, true);
      },
      remove: () => shared.remove(key),
    }));
  }

  /**
   * Opens what this visit showed before. If it is new, calls `open`. A page that is loaded without a link
   * then opens what the tab last showed, or else the latest save. All but the tab's own save is opened as a copy.
   */
  start(open: () => void, linked: boolean): void {
    const { shared, tab } = this.stores;
    const resumes = !linked && this.left.size === 0;
    const own = tab.read(VISIT_KEY + this.visit) ?? (resumes ? tab.read(TAB_KEY) : null);
    const text = own && (tab.read(own) ?? (linked ? null : shared.read(own)));
    if (!text) open();
    // A link that is followed later opens beside the lecture, which a reload must then find too.
    this.slot = { ...this.freshSlot(), ...(this.left.size > 0 && { members: "" }) };
    if (text) this.open(text, own);
    else if (resumes) this.newestFirst().find((save) => this.open(save.text));
  }

  /** Leaves the present save as it is, and goes on with another visit, as `start` does. */
  turnTo(visit: string, open: () => void, linked: boolean): void {
    this.flush();
    this.left.set(this.visit, { slot: this.slot, bringBack: this.act.setAside() });
    const known = this.left.get(visit);
    this.visit = visit;
    if (known) {
      this.slot = known.slot;
      known.bringBack();
    } else this.start(open, linked);
  }

  private newestFirst(): { key: string; text: string }[] {
    const { shared } = this.stores;
    const time = (text: string) => Number(/"savedAt":\s*(\d+)/.exec(text)?.[1] ?? 0);
    const keys = shared.keys().filter((key) => key.startsWith(PREFIX));
    return keys
      .map((key) => ({ key, text: shared.read(key) ?? "" }))
      .sort((a, b) => time(b.text) - time(a.text));
  }

  private freshSlot(): Slot {
    const now = this.read();
    return {
      key: PREFIX + randomName(),
      entry: null,
      opened: now.work,
      members: membersOf(now, []),
      savedAt: 0,
      carried: [],
    };
  }

  /** Returns whether anything could be opened. With its `own` key, the tab goes on writing to the save. */
  private open(text: string, own?: string | null, chosen = false): boolean {
    const { tab } = this.stores;
    const save = readSave(text, this.act.check);
    const opens = save.documents.length > 0;
    if (opens) {
      const deskless = this.act.restore(save, own ? "own" : chosen ? "chosen" : "latest");
      const carried = [...save.damaged, ...deskless.map((one: Stored) => documentText(one))];
      // With empty `members`, the next flush sees a change and writes a copy of the save for this tab.
      this.slot = { ...this.freshSlot(), members: "", savedAt: save.savedAt, carried };
      const isShared = own && (tab.read(own + SHARED) !== null || tab.read(own) === null);
      if (own && save.faults.length === 0) this.slot.key = own;
      if (isShared && save.faults.length === 0) this.slot.entry = this.entryAt(own, text);
    }
    const rest = opens ? "The rest is open, and the save" : "It";
    const warning = `The save of ${save.time} is damaged: ${save.faults.join("; ")}. ${rest} stays in the list under Open.`;
    if (save.faults.length > 0) this.act.warnOfStore(warning);
    return opens;
  }

  /** Two saves cannot be merged. If a duplicate of this tab has written to its key, this tab takes a new one. */
  private entryAt(key: string, base: string): Entry<string> {
    const { slot } = this;
    const format = { read: String, write: String, merge: (_: string, mine: string) => mine, refuse() {} };
    slot.key = key;
    return new Entry(this.stores.shared, key, format, base);
  }

  /** Throws if the work is not saved. The next flush then tries again. */
  private write(): void {
    const { slot, stores } = this;
    const now = this.read();
    const members = membersOf(now, slot.carried);
    const isNews = members !== slot.members;
    const stored = slot.entry && stores.shared.read(slot.key);
    const isTaken = stored !== null && stored !== slot.entry?.base;
    const needsEntry = isTaken || (!slot.entry && now.work !== slot.opened);
    if (needsEntry) slot.entry = this.entryAt(isTaken ? PREFIX + randomName() : slot.key, "");
    if (isNews && (slot.members !== "" || now.work !== slot.opened)) slot.savedAt = Date.now();
    slot.members = members;
    const text = `{"version":${VERSION},"savedAt":${slot.savedAt},${members}}`;
    if (isNews || needsEntry) this.keepForReload(text);
    if (!slot.entry) return;
    if (stored === null) slot.entry.base = "";
    slot.entry.sync(text);
    this.shared();
  }

  private keepForReload(text: string): void {
    const { tab } = this.stores;
    const { key, entry } = this.slot;
    // An older text must not outlast a failure, since a reload would prefer it to the shared store's.
    tab.remove(tab.read(VISIT_KEY + this.visit) ?? key);
    orNull(() => {
      for (const name of [TAB_KEY, VISIT_KEY + this.visit]) tab.write(name, key);
      if (entry) tab.write(key + SHARED, "yes");
      tab.write(key, text);
    });
  }
}

function membersOf({ documents, cleared, front }: Saving, carried: readonly string[]): string {
  const taken = cleared.length > 0 ? `,"cleared":[${cleared}]` : "";
  return `"documents":[${[...carried, ...documents]}]${taken}${front ? `,"front":"${front}"` : ""}`;
}
