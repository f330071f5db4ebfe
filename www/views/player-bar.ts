import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { methodOf } from "../content/methods.ts";
import { pickMethod } from "../dialogs/methods.ts";
import type { Lab } from "../state/lab.ts";
import { SPEEDS } from "../state/player.ts";
import { button, type Content, icon, iconButton, rich, typedIn } from "./parts.ts";
import { currentMoment, isInviting, isVeiled } from "./steps.ts";

const INVITATION =
  "Each vertex is a path, and two paths run together exactly when their vertices are adjacent. Press play to see how they are laid.";

function sentence(lab: Lab): Content {
  const { main, summary } = lab.facts;
  if (lab.work.ids.length === 0) return "Click in the graph panel to add a vertex.";
  if (isVeiled(lab)) return "How many bends does this graph need?";
  if (main.method === null) {
    return summary.outerplanar
      ? nothing
      : "The graph is not outerplanar, so the constructions do not apply. “Why?” shows the cause.";
  }
  if (lab.player.step === 0) return "Press play, or step forward, to lay the paths.";
  return isInviting(lab) ? INVITATION : rich(currentMoment(lab).sentence);
}

export function methodButton(lab: Lab): TemplateResult {
  const name = isVeiled(lab) ? "Algorithm" : methodOf(lab.facts.main.method).name;
  return button(
    lab,
    html`<span>${name}</span>${icon("down")}`,
    (source) => pickMethod(lab, source, "algorithm"),
    {
      class: "outlined picker",
      label: `${name}: choose the algorithm`,
    },
  );
}

export function paceControls(lab: Lab): TemplateResult {
  const { player } = lab;
  const setSpeed = lab.on((event) => Object.assign(player, { speed: Number(typedIn(event)) }));
  return html`<select aria-label="Speed" @change=${setSpeed}>
      ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === player.speed}>${speed}×</option>`)}
    </select>
    ${button(lab, "Coarse", () => Object.assign(player, { coarse: !player.coarse }), {
      pressed: player.coarse,
      title: "Step a whole vertex or triangle at a time, not one path",
    })}`;
}

/** Where it is narrow, only what moves through the steps is here, so that the bar can stay in view. */
export function playerBar(lab: Lab): TemplateResult {
  const { player } = lab;
  const { step, count, playing } = player;
  const { narrow } = lab.ui;
  const [atStart, atEnd] = [{ disabled: step === 0 }, { disabled: step === count }];
  return html`<section class="player" aria-label="Player">
    <div class="controls">
      ${narrow ? nothing : methodButton(lab)}
      <div class="transport">
        ${narrow ? nothing : iconButton(lab, "first", "First step", () => player.seek(0), atStart)}
        ${iconButton(lab, "back", "Step back", () => player.back(), atStart)}
        ${iconButton(lab, playing ? "pause" : "play", playing ? "Pause" : "Play", () => player.toggle(), {
          class: "primary",
          disabled: count === 0,
        })}
        ${iconButton(lab, "forward", "Step forward", () => player.forward(), atEnd)}
        ${narrow ? nothing : iconButton(lab, "last", "Last step", () => player.seek(count), atEnd)}
      </div>
      ${narrow ? nothing : paceControls(lab)}
    </div>
    <div class="scrubber">
      <input type="range" aria-label="Step" min="0" max=${count} .value=${live(String(step))}
        @input=${lab.on((event) => player.seek(Number(typedIn(event))))}>
      <span class="count">${step}/${count}</span>
    </div>
    <p class="sentence" aria-live="polite" aria-atomic="true" tabindex="0"><span>${sentence(lab)}</span></p>
  </section>`;
}
