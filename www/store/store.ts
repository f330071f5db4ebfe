/** Where work is kept between visits, and the one way in which it is written there. */

/** Texts under keys. Reading gives nothing where the store is blocked, and writing throws. */
export interface Store {
  keys(): string[];
  read(key: string): string | null;
  write(key: string, text: string): void;
  remove(key: string): void;
  /** Calls the listener when another writer may have changed the text under this key. */
  watch(key: string, listener: () => void, signal?: AbortSignal): void;
}

/** What `use` gives, or `null` if it throws. */
export function orNull<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

/** Where the browser blocks its storage, even naming it throws. */
export const browserStore = (name: "localStorage" | "sessionStorage"): Store => ({
  keys: () => orNull(() => Object.keys(window[name])) ?? [],
  read: (key) => orNull(() => window[name].getItem(key)),
  write: (key, text) => window[name].setItem(key, text),
  remove: (key) => void orNull(() => window[name].removeItem(key)),
  watch(key, listener, signal) {
    addEventListener("storage", (event) => event.key === key && listener(), { signal });
    addEventListener("pageshow", ({ persisted }) => persisted && listener(), { signal });
  },
});

export interface Format<T> {
  read(text: string): T;
  write(value: T): string;
  /** What two writers have made of `base`. */
  merge(base: T, mine: T, theirs: T): T;
  /** Hears why the stored text cannot be read. */
  refuse(reason: unknown): void;
}

/** One value in a store that others write to as well. */
export class Entry<T> {
  /** The text that was last read or written, and whether it could not be read. */
  private seen: string | null = null;
  private isUnread = false;

  /** Only a change from `base` is written. */
  constructor(
    private readonly store: Store,
    readonly key: string,
    private readonly format: Format<T>,
    public base: T,
  ) {}

  /**
   * Reads, merges what another writer has stored, and writes if `mine` has changed or the text has been removed.
   * A text that cannot be read is moved to another key first. Gives the merged value; throws if it is not stored.
   */
  sync(mine: T): T {
    const { store, key, format, base } = this;
    let [text, merged, isUnread] = [store.read(key), mine, this.isUnread];
    if (text !== null && text !== this.seen) {
      try {
        [merged, isUnread] = [format.merge(base, mine, format.read(text)), false];
      } catch (reason) {
        isUnread = true;
        format.refuse(reason);
      }
    }
    if (format.write(mine) !== format.write(base) || (text === null && this.seen !== null)) {
      if (isUnread && text !== null) store.write(`${key}:unread:${Date.now()}`, text);
      [text, isUnread] = [format.write(merged), false];
      store.write(key, text);
    }
    [this.seen, this.isUnread, this.base] = [text, isUnread, merged];
    return merged;
  }
}
