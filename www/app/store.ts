import { type Actions, bindActions } from "../actions/index.ts";
import { Lab, type ReadonlyLab } from "../state/lab.ts";

/** One element's state, and the actions that are the only way to change it. */
export class Store {
  readonly lab: ReadonlyLab;
  readonly actions: Actions;
  private readonly listeners = new Set<() => void>();
  private scheduled = false;

  constructor() {
    const lab = new Lab(() => this.changed());
    this.lab = lab;
    this.actions = bindActions(lab);
  }

  /** Calls the listener once after each batch of changes. */
  subscribe(listener: () => void): void {
    this.listeners.add(listener);
  }

  private changed(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      for (const listener of this.listeners) listener();
    });
  }
}
