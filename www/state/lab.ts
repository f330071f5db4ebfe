import { messageOf } from "../errors.ts";
import { Desk, type Mode } from "./desk.ts";
import { Player } from "./player.ts";
import { type Facts, Study } from "./study.ts";
import { type Dialog, NOTHING, type Notice, type Selection, Ui } from "./ui.ts";
import { EMPTY_WORK, requireDrawable, type Work } from "./work.ts";

/** How the graph panel should take up a new drawing. */
export type Arrival = "stay" | "glide" | "fit";

/** Whether one drawing has replaced the other, rather than grown out of it. */
function areUnrelated(before: Work, after: Work): boolean {
  if (before.ids === after.ids || (before.ids.length === 0 && after.ids.length === 1)) return false;
  const known = new Set(before.ids);
  return after.ids.length > 0 && !after.ids.some((id) => known.has(id));
}

/** The state of one `<epg-lab>`. Views read it; actions change it and call `changed`. */
export class Lab {
  readonly ui = new Ui();
  readonly player = new Player(this);
  readonly study = new Study(() => this.changed());
  readonly desks = new Map<Mode, Desk>();
  /** Every exercise that has been opened, by its title, so that attempts outlast a look at another. */
  readonly exercises = new Map<string, Desk>();
  mode: Mode = "explore";
  arrival: Arrival = "fit";
  /** The work as a gesture in progress would leave it. */
  private draft: Work | null = null;
  private readonly blank = new Desk(EMPTY_WORK);
  private readonly listeners = new Set<() => void>();
  private scheduled = false;

  get desk(): Desk {
    return this.desks.get(this.mode) ?? this.blank;
  }

  get work(): Work {
    return this.draft ?? this.desk.history.current;
  }

  get facts(): Facts {
    return this.study.facts(this.work, this.desk);
  }

  /** Whether a gesture is under way. */
  get drafting(): boolean {
    return this.draft !== null;
  }

  /** Calls the listener once after each batch of changes. */
  subscribe(listener: () => void): void {
    this.listeners.add(listener);
  }

  changed(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      for (const listener of this.listeners) listener();
    });
  }

  /** Runs something that the user asked for; if it throws, they are told and nothing is lost. */
  attempt(action: () => unknown): void {
    this.attemptQuietly(action);
    this.changed();
  }

  /** The same for frequent events, whose actions say themselves when something has changed. */
  attemptQuietly(action: () => unknown): void {
    const report = (error: unknown) => this.notify("error", messageOf(error));
    try {
      const result = action();
      if (result instanceof Promise) result.catch(report).finally(() => this.changed());
    } catch (error) {
      report(error);
    }
  }

  /** An event handler that attempts the action. */
  on<E extends Event>(action: (event: E) => unknown): (event: E) => void {
    return (event) => this.attempt(() => action(event));
  }

  /** Puts a desk in front of the user. */
  showDesk(mode: Mode, desk: Desk): void {
    this.desks.set(mode, desk);
    if (mode === "exercise") this.exercises.set(desk.history.current.title, desk);
    this.mode = mode;
    this.ui.tab = "steps";
    this.arrival = "fit";
    this.settle();
    this.ui.selection = NOTHING;
  }

  preview(work: Work | null): void {
    this.draft = work;
    this.changed();
  }

  /** Makes an edit, as one entry in the undo history. */
  commit(work: Work, spoken: string, arrival: Arrival = "stay"): void {
    this.preview(null);
    requireDrawable(work.ids.length, work.edges.length);
    if (work !== this.work) this.travel(() => this.desk.history.push(work), spoken, arrival);
  }

  undo(): void {
    if (this.desk.history.canUndo) this.travel(() => this.desk.history.undo(), "Undone.", "stay");
  }

  redo(): void {
    if (this.desk.history.canRedo) this.travel(() => this.desk.history.redo(), "Redone.", "stay");
  }

  select(selection: Partial<Selection>): void {
    this.ui.selection = { ...NOTHING, ...selection };
    this.changed();
  }

  say(text: string): void {
    this.ui.spoken = text;
    this.changed();
  }

  notify(kind: Notice["kind"], ...lines: string[]): void {
    this.ui.notice = { kind, lines };
    this.changed();
  }

  /** Opens a dialog in place of any other, or closes it. */
  setDialog(dialog: Dialog | null): void {
    this.ui.dialog?.closed?.();
    this.ui.dialog = dialog;
    this.changed();
  }

  private travel(move: () => void, spoken: string, arrival: Arrival): void {
    const { desk } = this;
    const before = desk.history.current;
    move();
    const after = desk.history.current;
    desk.touched = true;
    if (desk.answer === "impossible") desk.answer = null;
    this.arrival = areUnrelated(before, after) ? "fit" : arrival;
    this.draft = null;
    if (before.ids !== after.ids || before.edges !== after.edges) {
      desk.step = this.ui.verdictHidden ? 0 : null;
      desk.stepped = false;
      this.settle();
    }
    const { vertices, edge } = this.ui.selection;
    if (edge || vertices.some((vertex) => before.ids[vertex] !== after.ids[vertex]))
      this.ui.selection = NOTHING;
    this.say(spoken);
  }

  /** Drops whatever referred to the previous graph. */
  private settle(): void {
    this.player.pause();
    this.draft = null;
    this.ui.pointed = null;
    this.ui.newLayer = null;
    this.ui.notice = null;
    this.changed();
  }
}
