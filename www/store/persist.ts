/** The `persist` attribute: the element's state in its host's store, under the host's key. */
import type { Can } from "../actions/index.ts";
import { messageOf } from "../errors.ts";
import { documentText, readStored, type Stored } from "../model/stored.ts";
import { mergeVersions, workIn } from "../model/versions.ts";
import { Entry, type Format, type Store } from "./store.ts";

const DELAY_MS = 300;

export class Persist {
  private readonly entry: Entry<string>;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private warned = false;
  /** Another tab's work that has had to give way. */
  private displaced: string | null = null;
  /** What is kept under the key; `null` if nothing readable is. */
  readonly kept: Stored | null;

  /** `read` gives the state as text. `adopt` shows the work of another tab, so that undo leads back from it. */
  constructor(
    store: Store,
    readonly key: string,
    private readonly read: () => string,
    private readonly adopt: (document: Stored) => void,
    private readonly act: Can<"warnOfStore" | "attempt">,
  ) {
    const format: Format<string> = {
      read: (text) => documentText(readStored(text)),
      write: (text) => text,
      merge: (base, mine, theirs) => {
        const [kept, lost] = mergeVersions(base, mine, theirs, (text) => text && workIn(JSON.parse(text)));
        this.displaced = lost;
        return kept;
      },
      refuse: (reason) =>
        act.warnOfStore(`The work kept in this browser could not be opened. ${messageOf(reason)}`),
    };
    this.entry = new Entry(store, key, format, "");
    const text = this.entry.sync("");
    this.kept = text ? readStored(text) : null;
  }

  /** From now on, a change from what is on show is written. */
  begin(): void {
    this.entry.base = this.read();
  }

  saveSoon(): void {
    this.timer ??= setTimeout(() => this.sync(), DELAY_MS);
  }

  /** Saves at once, if a save is due. */
  flush(): void {
    if (this.timer !== undefined) this.sync();
  }

  sync(): void {
    clearTimeout(this.timer);
    [this.timer, this.displaced] = [undefined, null];
    try {
      const mine = this.read();
      const merged = this.entry.sync(mine);
      const news = this.displaced ? [this.displaced, mine] : merged === mine ? [] : [merged];
      for (const text of news) this.act.attempt(() => this.adopt(readStored(text)));
      if (news.length > 0) this.begin();
    } catch {
      if (!this.warned)
        this.act.warnOfStore("Your work is not saved: this browser’s storage is blocked or full.");
      this.warned = true;
    }
  }
}
