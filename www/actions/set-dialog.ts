import type { OpenDialog } from "../state/dialog.ts";
import type { Lab } from "../state/lab.ts";

/** Opens a dialog in place of any other, or closes it. Reading ends with the dialog that shows its progress. */
export function setDialog({ ui }: Lab, dialog: OpenDialog | null): void {
  if (ui.dialog?.kind === "reading") ui.dialog.cancel();
  ui.dialog = dialog;
}
