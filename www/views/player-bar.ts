import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { methodOf } from "../content/methods.ts";
import { pickMethod } from "../dialogs/methods.ts";
import type { Lab } from "../state/lab.ts";
import { SPEEDS } from "../state/player.ts";
import { button, type Content, icon, iconButton, rich, typedIn } from "./parts.ts";
import { currentMoment, isVeiled } from "./steps.ts";

function sentence(lab: Lab): Content {
  const { main, summary } = lab.facts;
  if (lab.work.ids.length === 0) return "Click in the graph panel to add a vertex.";
  if (isVeiled(lab)) return "How many bends does this graph need?";
  if (main.method === null) {
    return summary.outerplanar
      ? nothing
      : "The graph is not outerplanar, so the constructions do not apply. “Why?” shows the cause.";
  }
  return lab.player.step === 0
    ? "Press play, or step forward, to lay the paths."
    : rich(currentMoment(lab).sentence);
}

export function playerBar(lab: Lab): TemplateResult {
  const { player } = lab;
  const { step, count, playing } = player;
  const [atStart, atEnd] = [{ disabled: step === 0 }, { disabled: step === count }];
  const name = isVeiled(lab) ? "Algorithm" : methodOf(lab.facts.main.method).name;
  const setSpeed = lab.on((event) => {
    player.speed = Number(typedIn(event));
  });
  const toggleCoarse = () => {
    player.coarse = !player.coarse;
  };
  return html`<section class="player" aria-label="Player">
    <div class="controls">
      ${button(
        lab,
        html`<span>${name}</span>${icon("down")}`,
        (source) => pickMethod(lab, source, "algorithm"),
        {
          class: "outlined picker",
          label: `${name}: choose the algorithm`,
        },
      )}
      <div class="transport">
        ${iconButton(lab, "first", "First step", () => player.seek(0), atStart)}
        ${iconButton(lab, "back", "Step back", () => player.back(), atStart)}
        ${iconButton(lab, playing ? "pause" : "play", playing ? "Pause" : "Play", () => player.toggle(), {
          class: "primary",
          disabled: count === 0,
        })}
        ${iconButton(lab, "forward", "Step forward", () => player.forward(), atEnd)}
        ${iconButton(lab, "last", "Last step", () => player.seek(count), atEnd)}
      </div>
      <select aria-label="Speed" @change=${setSpeed}>
        ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === player.speed}>${speed}×</option>`)}
      </select>
      ${button(lab, "Coarse", toggleCoarse, {
        pressed: player.coarse,
        title: "Step a whole vertex or triangle at a time, not one path",
      })}
    </div>
    <div class="scrubber">
      <input type="range" aria-label="Step" min="0" max=${count} .value=${live(String(step))}
        @input=${lab.on((event) => player.seek(Number(typedIn(event))))}>
      <span class="count">${step}/${count}</span>
    </div>
    <p class="sentence" aria-live="polite" aria-atomic="true" tabindex="0"><span>${sentence(lab)}</span></p>
  </section>`;
}
