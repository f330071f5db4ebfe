import type { Solution } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Drawing } from "../model/drawing.ts";
import type { Facts } from "../model/facts.ts";
import { type Lecture, NO_LECTURE, type SceneChanges } from "../model/lecture.ts";
import { NO_PROGRESS } from "../model/progress.ts";
import { EMPTY_SCENE, type Scene, withDrawing } from "../model/scene.ts";
import { type Activity, begin, Desk } from "./activity.ts";
import { Evaluator } from "./evaluate.ts";
import { Gallery } from "./gallery.ts";
import type { Search } from "./searcher.ts";
import { Ui } from "./ui.ts";

/** The whole state of one `<epg-lab>`. Only actions get it in this form. */
export class Lab {
  activity: Activity;
  /** The desks that outlast an activity. The work on tasks is kept in the progress. */
  desks = new Map<"explore" | "sandbox", Desk>();
  lecture = NO_LECTURE;
  /** The lecture as it was before a scene was removed or another lecture took its place, until the next change. */
  former: { readonly label: string; readonly lecture: Lecture } | null = null;
  /** The changes to scenes that have been left and are not in the lecture, by the graph of each scene. */
  readonly unkept = new WeakMap<object, SceneChanges>();
  progress = NO_PROGRESS;
  /** The scene in which the student has last solved an exercise. */
  solved: Scene | null = null;
  readonly ui = new Ui();
  readonly gallery: Gallery;
  /** The results of the latest searches that have ended, by their graph. */
  readonly searched = new Map<string, Solution>();
  readonly evaluator = new Evaluator();
  /** Called before another drawing or lecture takes the place of the user's own. */
  beforeReplacing = () => {};
  private drafted: readonly [base: Scene, withDraft: Scene] | null = null;

  /** `changed` asks for a redraw. An action needs it only for what it changes later, after a wait. */
  constructor(
    readonly changed: () => void,
    readonly search: Search,
  ) {
    this.activity = begin({ kind: "explore" }, new Desk(EMPTY_SCENE), search);
    this.gallery = new Gallery(changed, search);
  }

  /** The scene on show, with what a gesture in progress has changed. */
  get scene(): Scene {
    const { desk, draft } = this.activity;
    if (!draft) return desk.scene;
    if (this.drafted?.[0] !== desk.scene || this.drafted[1].drawing !== draft)
      this.drafted = [desk.scene, withDrawing(desk.scene, draft)];
    return this.drafted[1];
  }

  get drawing(): Drawing {
    return this.scene.drawing;
  }

  get facts(): Facts {
    return this.evaluator.evaluate(this.scene);
  }

  /** How many steps are done. */
  get step(): number {
    return this.facts.look.step;
  }

  get stepCount(): number {
    return this.facts.main.outline.stepCount;
  }
}

/** The state as all but the actions see it. It cannot be written to, nor handed to an action. */
export type ReadonlyLab = Frozen<Omit<Lab, "facts">> & Readonly<Pick<Lab, "facts">>;
