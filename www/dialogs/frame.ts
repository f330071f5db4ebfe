/** The one `<dialog>` that shows whichever dialog is open. */
import { html, render } from "lit";
import type { Can } from "../actions/index.ts";
import { clamp } from "../geometry.ts";
import type { Notice } from "../model/settings.ts";
import type { ViewHost } from "../views/events.ts";
import { noticeView } from "../views/notice.ts";
import { iconButton } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

/** A dialog on screen. With an anchor it lies beside that, like a menu. */
export type ShownDialog = Dialog & { readonly anchor?: Element };

const GAP = 8;

export class DialogFrame {
  readonly node = document.createElement("dialog");
  private shown: ShownDialog | null = null;
  private pressedOutside = false;

  constructor(
    private readonly act: ViewHost & Can<"closeDialog" | "dismissNotice" | "keepChanges" | "bringBack">,
  ) {
    const { node } = this;
    // `close` comes a frame after Escape, too late for the next key.
    node.addEventListener("cancel", (event) => event.target === node && act.closeDialog());
    node.addEventListener("close", () => {
      if (!node.open && this.shown) act.closeDialog();
    });
    // The dialog has no padding, so only a press on the backdrop has it as its target.
    node.addEventListener("click", (event) => {
      if (event.target === node && this.pressedOutside) act.closeDialog();
    });
    node.addEventListener("pointerdown", (event) => {
      this.pressedOutside = event.target === node;
    });
  }

  update(dialog: ShownDialog | null, notice: Notice | null): void {
    const { act, node } = this;
    const opening = dialog !== this.shown;
    this.shown = dialog;
    // An anchor inside the dialog before is about to go.
    const box = opening ? dialog?.anchor?.getBoundingClientRect() : undefined;
    if (opening) {
      node.close();
      render(null, node, { host: act });
    }
    if (!dialog) return;
    render(
      html`<div class="sheet">
        <div class="bar"><h2>${dialog.title}</h2>${iconButton("close", "Close", () => act.closeDialog())}</div>
        ${noticeView(notice?.offer && (dialog.kind !== "lecture" || notice.offer.scene === undefined) ? null : notice, act)}
        <div class="content" tabindex="0" role="group" aria-label=${dialog.title}>${dialog.content()}</div>
      </div>`,
      node,
      { host: act },
    );
    if (!opening) return;
    node.className = `${dialog.kind} ${dialog.anchor ? "anchored" : ""}`;
    node.setAttribute("aria-label", dialog.title);
    node.showModal();
    this.place(box);
  }

  /** Below the anchor if there is room, else above it. */
  private place(box?: DOMRect): void {
    const { style, offsetWidth, offsetHeight } = this.node;
    const below = box && box.bottom + GAP + offsetHeight <= innerHeight;
    const left = box && clamp(box.left, GAP, Math.max(GAP, innerWidth - offsetWidth - GAP));
    const top = box && (below ? box.bottom + GAP / 2 : Math.max(GAP, box.top - GAP / 2 - offsetHeight));
    style.left = box ? `${left}px` : "";
    style.top = box ? `${top}px` : "";
  }
}
