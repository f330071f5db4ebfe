/** Keeps the dialog on screen in step with the one that the state names. */
import { generatedDocument } from "../content/practice.ts";
import { contentsDialog } from "../dialogs/contents.ts";
import { definitionDialog } from "../dialogs/definition.ts";
import type { Dialog } from "../dialogs/dialog.ts";
import { exportDialog } from "../dialogs/export.ts";
import { DialogFrame, type ShownDialog } from "../dialogs/frame.ts";
import { galleryDialog } from "../dialogs/gallery.ts";
import { keysDialog } from "../dialogs/keys.ts";
import { lectureDialog } from "../dialogs/lecture.ts";
import { exerciseMaker } from "../dialogs/make-exercise.ts";
import { methodsDialog } from "../dialogs/methods.ts";
import { openingDialog } from "../dialogs/open.ts";
import { progressFileDialog } from "../dialogs/progress.ts";
import { formatDialog, graphsDialog, largeGraphDialog, progressDialog } from "../dialogs/reading.ts";
import { shareDialog } from "../dialogs/share.ts";
import { menuDialog, toolsDialog } from "../dialogs/tools.ts";
import type { Frozen } from "../frozen.ts";
import type { Proportions } from "../model/facts.ts";
import type { OpenDialog } from "../state/dialog.ts";
import type { ListedSave } from "../store/autosave.ts";
import { type Controls, helpSections } from "./commands/index.ts";
import { contentsSlice } from "./slices/course.ts";
import { exportSlice, gallerySlice, methodsSlice, shareSlice } from "./slices/dialogs.ts";
import { lectureSlice } from "./slices/lecture.ts";
import { layerTools, menuRows, toolGroups } from "./tools.ts";

/** What dialogs show that is not in the state. */
interface Surroundings {
  proportions(): Proportions;
  listSaves(): ListedSave[];
}

const MENU_TITLES = { menu: "Menu", file: "File", "own-paths": "Draw paths" };

export class Dialogs {
  readonly frame: DialogFrame;
  private wanted: Frozen<OpenDialog> | null = null;
  private shown: ShownDialog | null = null;

  constructor(
    private readonly controls: Controls,
    private readonly surroundings: Surroundings,
  ) {
    this.frame = new DialogFrame(controls.act);
  }

  /** Makes the dialog if it is a new one. One that cannot be made gives way to a notice. */
  prepare(): void {
    const { dialog } = this.controls.lab.ui;
    if (dialog === this.wanted) return;
    [this.wanted, this.shown] = [dialog, null];
    if (!dialog) return;
    try {
      this.shown = { ...this.make(dialog), anchor: "anchor" in dialog ? dialog.anchor : undefined };
    } catch (error) {
      this.controls.act.closeDialog();
      this.controls.act.report(error);
    }
  }

  update(): void {
    this.frame.update(this.shown, this.controls.lab.ui.notice);
  }

  private make(dialog: Frozen<OpenDialog>): Dialog {
    const { controls, surroundings } = this;
    const { lab, act, present } = controls;
    switch (dialog.kind) {
      case "menu":
      case "file":
      case "own-paths":
        return menuDialog(MENU_TITLES[dialog.kind], menuRows(controls, dialog.kind), act);
      case "layers":
        return toolsDialog("Layers", () => [["Layers", layerTools(controls)]], act);
      case "tools":
        return toolsDialog("Tools", () => toolGroups(controls), act);
      case "keys":
        return keysDialog(helpSections(), act);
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
        return contentsDialog(contentsSlice(lab), { ...act, present });
      case "lecture":
        return lectureDialog(() => lectureSlice(lab), { ...act, present });
      case "progress":
        return progressFileDialog(() => lab.progress, act);
      case "make-exercise":
        return exerciseMaker(act);
      case "export":
        return exportDialog(() => exportSlice(lab, surroundings.proportions()), act);
      case "share":
        return shareDialog(shareSlice(lab), act, () => exportSlice(lab, surroundings.proportions()));
      case "share-set":
        return {
          ...shareDialog({ current: () => generatedDocument(dialog.first), other: null }, act),
          title: "Share the set",
        };
      case "open":
        return openingDialog(surroundings.listSaves, act);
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
