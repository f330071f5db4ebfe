/** The frame round a grid's stage: its figures and tools. */
import { html, nothing, type TemplateResult } from "lit";
import { clear } from "../actions/graph.ts";
import * as actions from "../actions/paths.ts";
import { methodOf } from "../content/methods.ts";
import { term } from "../dialogs/definition.ts";
import { pickMethod } from "../dialogs/methods.ts";
import type { Measures } from "../engine/index.ts";
import type { Lab } from "../state/lab.ts";
import type { Showing } from "../state/study.ts";
import { labelOf } from "../state/work.ts";
import { bendLimit, button, type Content, counted, icon, iconButton, pathName } from "../views/parts.ts";
import { undoButtons, zoomButtons } from "../views/stage-tools.ts";
import { isVeiled } from "../views/steps.ts";
import { searchStatus } from "../views/verdict.ts";
import type { GridPanel } from "./panel.ts";

const sizeOf = ({ columns, rows }: Measures) => `${columns} × ${rows}`;

function figures(lab: Lab, { outline }: Showing): Content {
  const { measures, tight, verified } = outline;
  const guessing = lab.ui.verdictHidden && lab.player.step < lab.player.count;
  if (guessing || lab.work.ids.length === 0 || !measures) return nothing;
  const { maxBends, monotonic } = tight ?? measures;
  return html`<p class="figures">
    <span title="Columns and rows">${sizeOf(measures)}${tight ? ` → ${sizeOf(tight)}` : ""} grid</span>
    <span>${bendLimit(maxBends)}</span>
    ${monotonic && maxBends > 0 ? term(lab, "monotonic", "monotonic") : nothing}
    ${
      verified
        ? html`<span class="good" title="Separate code has checked these paths against the graph">${icon("check")}verified</span>`
        : html`<strong class="bad">These paths fail the verifier. Please report this graph.</strong>`
    }
  </p>`;
}

/** What stands on a grid that has no paths to show. */
function excuse(lab: Lab, { outline, method }: Showing): Content {
  if (outline.measures || lab.work.paths || isVeiled(lab)) return nothing;
  const text = method
    ? "No paths here: this run ends in a failure, which you can follow on the graph."
    : "No construction applies to this graph, and no paths are known.";
  return html`<p class="excuse">${text}</p>`;
}

/** Where the algorithm on show spends more bends than the graph needs, the way to the better paths. */
function betterPaths(lab: Lab): Content {
  const { summary, main, second } = lab.facts;
  const { upper, witness } = summary.bends;
  const spent = main.outline.measures?.maxBends ?? 0;
  if (upper === null || upper >= spent || second || lab.ui.verdictHidden) return nothing;
  const show = () => Object.assign(lab.desk, { algorithm: witness, step: null });
  return button(lab, `Show ${counted(upper, "bend")}`, show, {
    class: "tinted",
    title: "Fewer bends are enough",
  });
}

function viewerTools(lab: Lab, showing: Showing, isSecond: boolean): TemplateResult {
  const { desk } = lab;
  const { second } = lab.facts;
  if (isSecond) {
    return iconButton(lab, "close", "Stop comparing", () => Object.assign(desk, { compare: null }));
  }
  const disabled = !showing.outline.measures || lab.work.ids.length === 0 || isVeiled(lab);
  const tighten = () => {
    lab.player.pause();
    Object.assign(desk, { tighten: !desk.tighten, step: null });
  };
  return html`${betterPaths(lab)}
    ${button(lab, "Tighten", tighten, { pressed: desk.tighten, disabled, title: "Add a last step that merges rows and columns" })}
    ${second ? nothing : button(lab, "Compare", (source) => pickMethod(lab, source, "compare"), { disabled, title: "Show a second algorithm beside this one" })}
    ${second || lab.ui.confined || lab.ui.presenting ? nothing : button(lab, "Edit paths", () => actions.takeOver(lab), { disabled, title: "Take these paths to the sandbox" })}`;
}

function editorTools(lab: Lab): TemplateResult {
  const { paths } = lab.work;
  const complete = Boolean(paths?.length) && lab.facts.feedback?.represents;
  return html`
    ${button(lab, "Tighten", () => actions.tightenOwnPaths(lab), { disabled: !complete, title: "Merge rows and columns" })}
    ${lab.desk.activity === "sandbox" ? button(lab, "Clear", () => clear(lab), { disabled: !paths?.length }) : nothing}
    ${undoButtons(lab)}`;
}

function editorHint(lab: Lab): TemplateResult {
  const vertex = actions.activeVertex(lab);
  const say = (text: Content) => html`<p class="hint">${text}</p>`;
  if (vertex === null) {
    const draw = lab.desk.activity === "sandbox" ? "Drag along the grid to draw a path. " : "";
    return say(`${draw}Click a path to reshape it, or a + at the side to insert a row or column.`);
  }
  const name = pathName(labelOf(lab.work, vertex));
  if (!lab.desk.history.current.paths?.[vertex]?.length)
    return say(html`Drag along the grid to draw ${name}.`);
  return html`${say(html`Drag an end, a bend or a segment of ${name}.`)}${button(lab, "Erase", () => actions.erasePath(lab, vertex))}`;
}

export function gridView(lab: Lab, panel: GridPanel, showing: Showing, isSecond: boolean): TemplateResult {
  const editing = lab.work.paths !== null;
  const { second } = lab.facts;
  const title = second && !isVeiled(lab) ? methodOf(showing.method).name : "Grid";
  const status = isSecond || editing || lab.ui.verdictHidden ? nothing : searchStatus(lab);
  return html`<section class="panel grid ${editing ? "editing" : ""} ${isVeiled(lab) && !editing ? "veiled" : ""}" aria-label=${isSecond ? "Second grid panel" : "Grid panel"}>
    <div class="bar"><h2>${title}</h2>${editing ? editorTools(lab) : viewerTools(lab, showing, isSecond)}</div>
    <div class="view">${panel.stage.root}${excuse(lab, showing)}${zoomButtons(lab, panel, isSecond ? "second grid" : "grid")}${status}</div>
    <div class="foot">${editing ? editorHint(lab) : figures(lab, showing)}</div>
  </section>`;
}
