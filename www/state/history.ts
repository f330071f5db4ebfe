/** Undo and redo over immutable states. */
export class History<T> {
  private past: T[] = [];
  private future: T[] = [];

  constructor(public current: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  push(next: T): void {
    this.past.push(this.current);
    this.future = [];
    this.current = next;
  }

  /** Puts another history before this one's only state, so that undo leads back into it. */
  follow(earlier: History<T>): void {
    this.past = [...earlier.past, earlier.current];
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: T[], to: T[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.current);
    this.current = state;
  }
}
