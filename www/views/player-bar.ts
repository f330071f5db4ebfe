import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Can } from "../actions/index.ts";
import { methodOf } from "../content/catalogue.ts";
import type { Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { on, typedIn } from "./events.ts";
import { button, type Content, icon, iconButton, rich } from "./parts.ts";

export interface PlayerSlice {
  readonly step: number;
  readonly count: number;
  readonly playing: boolean;
  readonly speed: number;
  readonly coarse: boolean;
  readonly method: string | null;
  /** Whether the algorithm's name is kept back. */
  readonly veiled: boolean;
  readonly narrow: boolean;
}

export interface SentenceSlice {
  readonly empty: boolean;
  readonly outerplanar: boolean;
  /** What the current step does; `null` until the player has been used. */
  readonly narration: Frozen<Span[]> | null;
}

type ChoiceActions = Can<"showDialog" | "setSpeed" | "toggleCoarse">;
type PlayerActions = ChoiceActions & Can<"seek" | "stepBack" | "stepForward" | "togglePlay">;

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

const INVITATION =
  "Each vertex is a path, and two paths run together exactly when their vertices are adjacent. Press play to see how they are laid.";

function sentence(
  { veiled, method, step }: PlayerSlice,
  { empty, outerplanar, narration }: SentenceSlice,
): Content {
  if (empty) return "Click in the graph panel to add a vertex.";
  if (veiled) return "How many bends does this graph need?";
  if (method === null) {
    return outerplanar
      ? nothing
      : "The graph is not outerplanar, so the constructions do not apply. “Why?” shows the cause.";
  }
  if (step === 0) return "Press play, or step forward, to lay the paths.";
  return narration ? rich(narration) : INVITATION;
}

function methodButton({ veiled, method }: PlayerSlice, act: ChoiceActions): TemplateResult {
  const name = veiled ? "Algorithm" : methodOf(method).name;
  const pick = (anchor: Element) => act.showDialog({ kind: "methods", slot: "algorithm", anchor });
  return button(html`<span>${name}</span>${icon("down")}`, pick, {
    class: "outlined picker",
    label: `${name}: choose the algorithm`,
  });
}

function paceControls(player: PlayerSlice, act: ChoiceActions): TemplateResult {
  const setSpeed = on((event) => act.setSpeed(Number(typedIn(event))));
  return html`<select aria-label="Speed" @change=${setSpeed}>
      ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === player.speed}>${speed}×</option>`)}
    </select>
    ${button("Coarse", act.toggleCoarse, {
      pressed: player.coarse,
      title: "Step a whole vertex or triangle at a time, not one path",
    })}`;
}

/** The algorithm and the pace, which stand apart from the bar where it is narrow. */
export function playerChoices(player: PlayerSlice, act: ChoiceActions): TemplateResult {
  return html`<div class="controls">${methodButton(player, act)}${paceControls(player, act)}</div>`;
}

/** Where it is narrow, only what moves through the steps is here, so that the bar can stay in view. */
export function playerBar(player: PlayerSlice, said: SentenceSlice, act: PlayerActions): TemplateResult {
  const { step, count, playing, narrow } = player;
  const [atStart, atEnd] = [{ disabled: step === 0 }, { disabled: step === count }];
  return html`<section class="player" aria-label="Player">
    <div class="controls">
      ${narrow ? nothing : methodButton(player, act)}
      <div class="transport">
        ${narrow ? nothing : iconButton("first", "First step", () => act.seek(0), atStart)}
        ${iconButton("back", "Step back", act.stepBack, atStart)}
        ${iconButton(playing ? "pause" : "play", playing ? "Pause" : "Play", act.togglePlay, {
          class: "primary",
          disabled: count === 0,
        })}
        ${iconButton("forward", "Step forward", act.stepForward, atEnd)}
        ${narrow ? nothing : iconButton("last", "Last step", () => act.seek(count), atEnd)}
      </div>
      ${narrow ? nothing : paceControls(player, act)}
    </div>
    <div class="scrubber">
      <input type="range" aria-label="Step" min="0" max=${count} .value=${live(String(step))}
        @input=${on((event) => act.seek(Number(typedIn(event))))}>
      <span class="count">${step}/${count}</span>
    </div>
    <p class="sentence" aria-live="polite" aria-atomic="true" tabindex="0"><span>${sentence(player, said)}</span></p>
  </section>`;
}
