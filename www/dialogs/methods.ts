import { html } from "lit";
import { methodOf } from "../content/methods.ts";
import type { Offer } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
import { button } from "../views/parts.ts";

/** Lists every algorithm; one that does not apply says why. */
export function pickMethod(lab: Lab, anchor: Element, slot: "algorithm" | "compare"): void {
  const choose = (id: string) => {
    lab.desk[slot] = id;
    lab.ui.tab = "steps";
    lab.setDialog(null);
    if (slot === "algorithm") lab.player.seek(lab.ui.verdictHidden ? 0 : Number.POSITIVE_INFINITY);
  };
  const row = ({ id, refusal, playable }: Offer) => {
    const { name, result } = methodOf(id);
    const { main, second } = lab.facts;
    const why = refusal && `${playable ? "Watch it fail" : "Does not apply"}: ${refusal}`;
    return html`<li>${button(
      lab,
      html`<span><b>${name}</b> ${result}</span>${why ? html`<small>${why}</small>` : ""}`,
      () => choose(id),
      { pressed: id === (slot === "algorithm" ? main : second)?.method, disabled: !playable },
    )}</li>`;
  };
  lab.setDialog({
    title: slot === "algorithm" ? "Algorithm" : "Compare with",
    kind: "methods",
    anchor,
    content: () => html`<ul class="menu">${lab.facts.summary.offers.map(row)}</ul>`,
  });
}
