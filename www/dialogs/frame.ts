/** The one `<dialog>` that shows whichever dialog is open. */
import { html, render } from "lit";
import { clamp } from "../geometry.ts";
import type { Lab } from "../state/lab.ts";
import type { Dialog } from "../state/ui.ts";
import { noticeView } from "../views/notice.ts";
import { iconButton } from "../views/parts.ts";

const GAP = 8;

export class DialogFrame {
  readonly node = document.createElement("dialog");
  private shown: Dialog | null = null;
  private pressedOutside = false;

  constructor(private readonly lab: Lab) {
    const { node } = this;
    // `close` comes a frame after Escape, too late for the next key.
    node.addEventListener("cancel", (event) => event.target === node && lab.setDialog(null));
    node.addEventListener("close", () => {
      if (!node.open && this.shown && lab.ui.dialog === this.shown) lab.setDialog(null);
    });
    // The dialog has no padding, so only a press on the backdrop has it as its target.
    node.addEventListener("click", (event) => {
      if (event.target === node && this.pressedOutside) lab.setDialog(null);
    });
    node.addEventListener("pointerdown", (event) => {
      this.pressedOutside = event.target === node;
    });
  }

  update(): void {
    const { lab, node } = this;
    const { dialog } = lab.ui;
    const opening = dialog !== this.shown;
    this.shown = dialog;
    if (opening) {
      node.close();
      render(null, node);
    }
    if (!dialog) return;
    render(
      html`<div class="sheet">
        <div class="bar"><h2>${dialog.title}</h2>${iconButton(lab, "close", "Close", () => lab.setDialog(null))}</div>
        ${noticeView(lab)}
        <div class="content" tabindex="0" role="group" aria-label=${dialog.title}>${dialog.content()}</div>
      </div>`,
      node,
    );
    if (!opening) return;
    node.className = `${dialog.kind} ${dialog.anchor ? "anchored" : ""}`;
    node.setAttribute("aria-label", dialog.title);
    node.showModal();
    this.place(dialog.anchor);
  }

  /** Below the anchor if there is room, else above it. */
  private place(anchor?: Element): void {
    const { style, offsetWidth, offsetHeight } = this.node;
    const box = anchor?.getBoundingClientRect();
    const below = box && box.bottom + GAP + offsetHeight <= innerHeight;
    const left = box && clamp(box.left, GAP, Math.max(GAP, innerWidth - offsetWidth - GAP));
    const top = box && (below ? box.bottom + GAP / 2 : Math.max(GAP, box.top - GAP / 2 - offsetHeight));
    style.left = box ? `${left}px` : "";
    style.top = box ? `${top}px` : "";
  }
}
