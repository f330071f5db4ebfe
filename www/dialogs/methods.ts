import { html } from "lit";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import type { Offer } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Slot } from "../model/settings.ts";
import { button } from "../views/parts.ts";
import type { Dialog } from "./dialog.ts";

export interface MethodsSlice {
  readonly offers: Frozen<Offer[]>;
  readonly chosen: string | null;
}

/** Lists every algorithm; one that does not apply says why. The search can add to the list meanwhile. */
export function methodsDialog(slot: Slot, read: () => MethodsSlice, act: Can<"chooseMethod">): Dialog {
  const row = ({ id, refusal, playable }: Frozen<Offer>, chosen: string | null) => {
    const { name, result } = methodOf(id);
    const why = refusal && `${playable ? "Watch it fail" : "Does not apply"}: ${refusal}`;
    return html`<li>${button(
      html`<span><b>${name}</b> ${result}</span>${why ? html`<small>${why}</small>` : ""}`,
      () => act.chooseMethod(slot, id),
      { pressed: id === chosen, disabled: !playable },
    )}</li>`;
  };
  return {
    title: slot === "algorithm" ? "Algorithm" : "Compare with",
    kind: "methods",
    content: () => {
      const { offers, chosen } = read();
      return html`<ul class="menu">${offers.map((offer) => row(offer, chosen))}</ul>`;
    },
  };
}
