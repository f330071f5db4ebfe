import { html, nothing, type TemplateResult } from "lit";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import { SPEEDS } from "../model/settings.ts";
import { on, typedIn } from "./events.ts";
import { type Content, iconButton, menuButton } from "./parts.ts";
import { type ScrubberSlice, scrubber } from "./scrubber.ts";

export interface PlayerSlice extends ScrubberSlice {
  readonly playing: boolean;
  readonly method: string | null;
  readonly proving: boolean;
  /** Whether the algorithm's name is kept back. */
  readonly covered: boolean;
  /** Whether a task has set the method, so that no other can be chosen. */
  readonly isSet: boolean;
  readonly narrow: boolean;
  /** Whether this is a figure that can be opened in the full app. */
  readonly leadsToApp: boolean;
}

type PlayerActions = Can<"showDialog" | "seek" | "retreat" | "advance" | "togglePlay" | "openInApp">;

export function methodButton(
  { covered, method, proving, isSet }: PlayerSlice,
  act: Can<"showDialog">,
): TemplateResult {
  const name = covered ? "Algorithm" : proving ? "Proof" : methodOf(method).name;
  return menuButton(name, (anchor) => act.showDialog({ kind: "methods", slot: "algorithm", anchor }), {
    class: "method-picker",
    label: `${name}: choose the algorithm`,
    disabled: isSet,
  });
}

export function speedChoice(current: number, act: Can<"setManner">): TemplateResult {
  return html`<select aria-label="Speed" @change=${on((event) => act.setManner({ speed: Number(typedIn(event)) }))}>
    ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === current}>${speed}×</option>`)}
  </select>`;
}

/** On a phone, only what moves through the steps is here. `room` is the scrubber's. */
export function playerBar(
  player: PlayerSlice,
  room: number,
  options: Content,
  act: PlayerActions,
): TemplateResult {
  const { step, playing, narrow } = player;
  const [first, last] = player.range;
  return html`<section class="player" aria-label="Player">
    ${narrow ? nothing : methodButton(player, act)}
    <div class="transport">
      ${iconButton("back", "Step back", act.retreat, { disabled: step === first })}
      ${iconButton(playing ? "pause" : "play", playing ? "Pause" : "Play", act.togglePlay, {
        class: "primary",
        disabled: first === last,
      })}
      ${iconButton("forward", "Step forward", act.advance, { disabled: step === last && !player.covered })}
    </div>
    ${scrubber(player, room, act)}
    <span class="count">${step} / ${last}</span>
    ${narrow ? nothing : html`<div class="options">${options}</div>`}
    ${player.leadsToApp ? iconButton("out", "Open in EPG Lab", act.openInApp, { class: "to-app" }) : nothing}
  </section>`;
}
