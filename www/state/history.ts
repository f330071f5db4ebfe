/** A state that has been left, with a note on how things stood at that moment. */
export interface Entry<State, Note> {
  readonly state: State;
  readonly note: Note;
}

/** Undo and redo over immutable states. */
export class History<State, Note> {
  private before: Entry<State, Note>[] = [];
  private after: Entry<State, Note>[] = [];

  constructor(public current: State) {}

  get canUndo(): boolean {
    return this.before.length > 0;
  }

  get canRedo(): boolean {
    return this.after.length > 0;
  }

  /** What undo leads back through, the earliest first. */
  get past(): readonly Entry<State, Note>[] {
    return this.before;
  }

  push(next: State, note: Note): void {
    this.before.push({ state: this.current, note });
    this.after = [];
    this.current = next;
  }

  /** Puts a past before this history's only state, so that undo leads back into it. */
  follow(past: readonly Entry<State, Note>[]): void {
    this.before = [...past];
  }

  /** Takes the note on the state that is left, and gives the one on the state that is reached. */
  undo(note: Note): Note {
    return this.shift(this.before, this.after, note);
  }

  redo(note: Note): Note {
    return this.shift(this.after, this.before, note);
  }

  private shift(from: Entry<State, Note>[], to: Entry<State, Note>[], note: Note): Note {
    const entry = from.pop();
    if (!entry) return note;
    to.push({ state: this.current, note });
    this.current = entry.state;
    return entry.note;
  }
}
