/** Keeps the dialog on screen in step with the one that the state names. */
import type { Actions } from "../actions/index.ts";
import { generatedDocument } from "../content/practice.ts";
import { contentsDialog } from "../dialogs/contents.ts";
import { definitionDialog } from "../dialogs/definition.ts";
import type { Dialog } from "../dialogs/dialog.ts";
import { exportDialog, type Proportions } from "../dialogs/export.ts";
import { DialogFrame, type ShownDialog } from "../dialogs/frame.ts";
import { galleryDialog } from "../dialogs/gallery.ts";
import { keysDialog } from "../dialogs/keys.ts";
import { lectureDialog } from "../dialogs/lecture.ts";
import { exerciseMaker } from "../dialogs/make-exercise.ts";
import { menuDialog } from "../dialogs/menu.ts";
import { methodsDialog } from "../dialogs/methods.ts";
import { openingDialog, type SavedWork } from "../dialogs/open.ts";
import { progressFileDialog } from "../dialogs/progress.ts";
import { formatDialog, graphsDialog, largeGraphDialog, progressDialog } from "../dialogs/reading.ts";
import { shareDialog } from "../dialogs/share.ts";
import { toolsDialog } from "../dialogs/tools.ts";
import type { Frozen } from "../frozen.ts";
import { layerButtons } from "../graph/view.ts";
import { ownPathsEntries } from "../grid/view.ts";
import type { OpenDialog } from "../state/dialog.ts";
import { currentDocument } from "../state/documents.ts";
import type { ReadonlyLab } from "../state/lab.ts";
import { fileEntries, type MenuActions, menuEntries } from "../views/menu.ts";
import { contentsSlice } from "./slices/course.ts";
import { exportSlice, gallerySlice, methodsSlice } from "./slices/dialogs.ts";
import { menuSlice } from "./slices/frame.ts";
import { graphSlice } from "./slices/graph.ts";
import { gridSlice } from "./slices/grid.ts";
import { lectureSlice } from "./slices/lecture.ts";
import { toolGroups } from "./tools.ts";

/** What dialogs show that is not in the state. */
interface Surroundings {
  proportions(): Proportions;
  savedWork(): SavedWork[];
}

export class Dialogs {
  readonly frame: DialogFrame;
  private wanted: Frozen<OpenDialog> | null = null;
  private shown: ShownDialog | null = null;

  constructor(
    private readonly lab: ReadonlyLab,
    private readonly act: Actions & MenuActions,
    private readonly surroundings: Surroundings,
  ) {
    this.frame = new DialogFrame(act);
  }

  /** Makes the dialog if it is a new one. One that cannot be made gives way to a notice. */
  prepare(): void {
    const { dialog } = this.lab.ui;
    if (dialog === this.wanted) return;
    [this.wanted, this.shown] = [dialog, null];
    if (!dialog) return;
    try {
      this.shown = { ...this.make(dialog), anchor: "anchor" in dialog ? dialog.anchor : undefined };
    } catch (error) {
      this.act.closeDialog();
      this.act.report(error);
    }
  }

  update(): void {
    this.frame.update(this.shown, this.lab.ui.notice);
  }

  private make(dialog: Frozen<OpenDialog>): Dialog {
    const { lab, act, surroundings } = this;
    switch (dialog.kind) {
      case "menu":
        return menuDialog("Menu", menuEntries(menuSlice(lab), dialog.whole, act), act);
      case "file":
        return menuDialog("File", fileEntries(menuSlice(lab), act), act);
      case "own-paths":
        return menuDialog("Draw paths", ownPathsEntries(gridSlice(lab, lab.facts.main, false), act), act);
      case "layers":
        return toolsDialog("Layers", () => [["Layers", layerButtons(graphSlice(lab), act)]], act);
      case "tools":
        return toolsDialog("Tools", () => toolGroups(lab, act), act);
      case "keys":
        return keysDialog(act);
      case "definition":
        return definitionDialog(dialog.term);
      case "examples":
        return galleryDialog(
          () => gallerySlice(lab),
          () => lab.ui.random,
          act,
        );
      case "methods":
        return methodsDialog(dialog.slot, () => methodsSlice(lab, dialog.slot), act);
      case "contents":
        return contentsDialog(contentsSlice(lab), act);
      case "lecture":
        return lectureDialog(() => lectureSlice(lab), act);
      case "progress":
        return progressFileDialog(() => lab.progress, act);
      case "make-exercise":
        return exerciseMaker(dialog.drawing, act);
      case "export":
        return exportDialog(() => exportSlice(lab, surroundings.proportions()), act);
      case "share":
        return shareDialog(currentDocument(lab), act, exportSlice(lab, surroundings.proportions()));
      case "share-set":
        return { ...shareDialog(generatedDocument(dialog.first), act), title: "Share the set" };
      case "open":
        return openingDialog(surroundings.savedWork, act);
      case "reading":
        return progressDialog(dialog.name, () => dialog.stage);
      case "which-format":
        return formatDialog(dialog.question, dialog.alternatives, act);
      case "which-graph":
        return graphsDialog(dialog.reading.graphs, act);
      case "too-large":
        return largeGraphDialog(dialog.large);
    }
  }
}
