import type { Frozen } from "../frozen.ts";
import { clamp } from "../geometry.ts";
import { type Drawing, EMPTY_DRAWING } from "../model/drawing.ts";
import type { Facts, Showing } from "../model/facts.ts";
import { type Lecture, NO_LECTURE } from "../model/lecture.ts";
import { NO_PROGRESS } from "../model/progress.ts";
import type { Arrival, Mode, Range } from "../model/settings.ts";
import { Desk } from "./desk.ts";
import { Gallery } from "./gallery.ts";
import { Player } from "./player.ts";
import { Study } from "./study.ts";
import { Ui } from "./ui.ts";

/** The lecture that the user is building, or has opened. */
interface OwnLecture extends Lecture {
  /** Whether it is their own work, and so worth saving. */
  readonly touched: boolean;
  /** The same until another lecture takes this one's place. */
  readonly identity: object;
}

/** What the user had before them when they followed a link. */
interface Aside {
  readonly desks: ReadonlyMap<Mode, Desk>;
  readonly exercises: ReadonlyMap<string, Desk>;
  readonly mode: Mode;
  readonly verdictHidden: boolean;
  readonly lecture: OwnLecture;
}

/** The whole state of one `<epg-lab>`. Only actions get it in this form. */
export class Lab {
  readonly ui = new Ui();
  readonly player = new Player();
  readonly study = new Study(() => this.changed());
  readonly gallery = new Gallery(() => this.changed());
  readonly desks = new Map<Mode, Desk>();
  /** Every exercise that has been opened, by its desk's key, so that attempts outlast a look at another. */
  readonly exercises = new Map<string, Desk>();
  /** Likewise every page of the course, by its id. */
  readonly pages = new Map<string, Desk>();
  readonly aside = new Map<string, Aside>();
  mode: Mode = "explore";
  arrival: Arrival = { by: "fit" };
  /** The drawing as a gesture in progress would leave it. */
  draft: Drawing | null = null;
  lecture: OwnLecture = { ...NO_LECTURE, touched: false, identity: {} };
  progress = NO_PROGRESS;
  private readonly blank = new Desk(EMPTY_DRAWING);

  /** `changed` asks for a redraw. An action needs it only for what it changes later, after a wait. */
  constructor(readonly changed: () => void) {}

  get desk(): Desk {
    return this.desks.get(this.mode) ?? this.blank;
  }

  get drawing(): Drawing {
    return this.draft ?? this.desk.history.current;
  }

  get facts(): Facts {
    return this.study.facts(this.drawing, this.desk);
  }

  /** The paths that a wrong reply leads to, which are shown in place of the run. */
  get supposed(): Showing | null {
    const paths = this.desk.ruling?.paths;
    return paths && this.desk.proof === null ? this.study.suppose(this.drawing, paths) : null;
  }

  /** Whether a gesture is under way. */
  get drafting(): boolean {
    return this.draft !== null;
  }

  get stepCount(): number {
    return this.facts.main.outline.stepCount;
  }

  /** The steps that the player keeps to. */
  get range(): Range {
    const { stepCount } = this;
    const [first, last] = this.desk.range ?? [0, stepCount];
    return [Math.min(first, stepCount), Math.min(last, stepCount)];
  }

  /** How many steps are done. */
  get step(): number {
    const [first, last] = this.range;
    return clamp(this.desk.step ?? last, first, last);
  }
}

/** The state as all but the actions see it. It cannot be written to, nor handed to an action. */
export type ReadonlyLab = Frozen<Omit<Lab, "facts" | "supposed">> & Readonly<Pick<Lab, "facts" | "supposed">>;
