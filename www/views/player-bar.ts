import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import { SPEEDS } from "../model/settings.ts";
import { on, typedIn } from "./events.ts";
import { button, iconButton, menuButton } from "./parts.ts";
import { type ScrubberSlice, scrubber } from "./scrubber.ts";

export interface PlayerSlice extends ScrubberSlice {
  readonly playing: boolean;
  readonly speed: number;
  readonly coarse: boolean;
  readonly predicting: boolean;
  readonly method: string | null;
  readonly proving: boolean;
  /** Whether the algorithm's name is kept back. */
  readonly veiled: boolean;
  /** Whether the pseudocode is open; `null` where it is not offered. */
  readonly pseudocode: boolean | null;
  readonly narrow: boolean;
  /** Whether this is a figure that can be opened in the full app. */
  readonly leadsToApp: boolean;
}

type OptionActions = Can<"setSpeed" | "toggleCoarse" | "showTab" | "closeDrawer" | "setPredicting">;
type PlayerActions = OptionActions &
  Can<"showDialog" | "seek" | "stepBack" | "stepForward" | "togglePlay" | "openInApp">;

export function methodButton(
  { veiled, method, proving }: PlayerSlice,
  act: Can<"showDialog">,
): TemplateResult {
  const name = veiled ? "Algorithm" : proving ? "Proof" : methodOf(method).name;
  return menuButton(name, (anchor) => act.showDialog({ kind: "methods", slot: "algorithm", anchor }), {
    class: "method-picker",
    label: `${name}: choose the algorithm`,
  });
}

export function playerOptions(player: PlayerSlice, act: OptionActions): TemplateResult {
  const { pseudocode } = player;
  const setSpeed = on((event) => act.setSpeed(Number(typedIn(event))));
  const toggleCode = () => (pseudocode ? act.closeDrawer() : act.showTab("steps"));
  return html`<select aria-label="Speed" @change=${setSpeed}>
      ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === player.speed}>${speed}×</option>`)}
    </select>
    ${button("Coarse", act.toggleCoarse, {
      pressed: player.coarse,
      title: "Step a whole vertex or triangle at a time, not one path",
    })}
    ${button("Predict", () => act.setPredicting(!player.predicting), {
      pressed: player.predicting,
      disabled: player.range[0] === player.range[1] || player.proving,
      title: "Stop before each decision, and ask what happens",
    })}
    ${pseudocode === null ? nothing : button("Pseudocode", toggleCode, { pressed: pseudocode })}`;
}

/** On a phone, only what moves through the steps is here. `room` is the scrubber's. */
export function playerBar(player: PlayerSlice, room: number, act: PlayerActions): TemplateResult {
  const { step, playing, narrow } = player;
  const [first, last] = player.range;
  return html`<section class="player" aria-label="Player">
    ${narrow ? nothing : methodButton(player, act)}
    <div class="transport">
      ${iconButton("back", "Step back", act.stepBack, { disabled: step === first })}
      ${iconButton(playing ? "pause" : "play", playing ? "Pause" : "Play", act.togglePlay, {
        class: "primary",
        disabled: first === last,
      })}
      ${iconButton("forward", "Step forward", act.stepForward, { disabled: step === last })}
    </div>
    ${scrubber(player, room, act)}
    <span class="count">${step} / ${last}</span>
    ${narrow ? nothing : html`<div class="options">${playerOptions(player, act)}</div>`}
    ${player.leadsToApp ? iconButton("out", "Open in EPG Lab", act.openInApp, { class: "to-app" }) : nothing}
  </section>`;
}
