/** What Rust has to say about the user's own paths. */
import { html, type TemplateResult } from "lit";
import type { Piece } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import type { Facts } from "../model/facts.ts";
import { type Content, rich } from "./parts.ts";
import { term } from "./term.ts";

export function faultList(feedback: Facts["feedback"]): TemplateResult {
  if (!feedback) return html``;
  return html`<ul class="faults">${feedback.faults.map((fault) => html`<li>${rich(fault)}</li>`)}</ul>`;
}

function pieceView(piece: Frozen<Piece>): Content {
  if (piece.kind === "term") return term(piece.text, piece.text);
  return piece.kind === "strong" ? html`<b>${piece.text}</b>` : piece.text;
}

/** What the goal asks for, or without one what the paths amount to. */
export function brief(feedback: Facts["feedback"]): TemplateResult {
  return html`${feedback?.brief.map(pieceView)}`;
}
