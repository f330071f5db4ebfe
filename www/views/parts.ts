/** Small pieces that every view uses. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Span } from "../engine/index.ts";
import type { Frozen } from "../frozen.ts";
import { on } from "./events.ts";

export type Content = TemplateResult | string | typeof nothing;

/** Outlines on a 20 by 20 square. */
const ICONS = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4",
  out: "M8 4H4v12h12v-4M12 3h5v5m0-5-8 8",
  back: "m13 4-6 6 6 6",
  play: "M6.5 4v12l10-6z",
  pause: "M6 4h2v12H6zm6 0h2v12h-2z",
  forward: "m7 4 6 6-6 6",
  down: "m5 8 5 5 5-5",
  close: "m5 5 10 10M15 5 5 15",
  menu: "M3 5h14M3 10h14M3 15h14",
  check: "m4 10.5 4 4 8-9",
  help: "M7 7.5a3 3 0 1 1 4.4 2.6c-.9.5-1.4 1.1-1.4 2.2M10 15.8v.2",
} as const;

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon icon-${name}" viewBox="0 0 20 20" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

export interface ButtonOptions {
  class?: string;
  title?: string;
  /** The name for screen readers, where the content is not enough. */
  label?: string;
  pressed?: boolean;
  disabled?: boolean;
  /** What to do after the action, such as moving the focus. */
  after?: () => void;
}

/** A button. A disabled one keeps its focus, so that stepping to the end does not lose the keyboard. */
export function button(
  content: Content,
  action: (source: HTMLElement) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  const click = on((event: Event) => {
    const result = options.disabled || action(event.currentTarget as HTMLElement);
    options.after?.();
    return result;
  });
  return html`<button type="button" class=${options.class ?? nothing} title=${options.title ?? nothing}
    aria-label=${options.label ?? nothing} aria-pressed=${options.pressed ?? nothing}
    aria-disabled=${options.disabled || nothing} @click=${click}>${content}</button>`;
}

export function iconButton(
  name: Icon,
  label: string,
  action: (source: HTMLElement) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  return button(icon(name), action, {
    title: label,
    label,
    ...options,
    class: `square ${options.class ?? ""}`,
  });
}

/** A button that opens a menu. */
export function menuButton(
  text: Content,
  open: (anchor: HTMLElement) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  const classes = `picker ${options.class ?? ""}`;
  return button(html`<span>${text}</span>${icon("down")}`, open, { ...options, class: classes });
}

/** A row of buttons of which one is pressed. */
export function choice<T>(
  label: string,
  options: readonly (readonly [T, Content])[],
  current: T,
  choose: (value: T) => unknown,
): TemplateResult {
  return html`<div class="choice" role="group" aria-label=${label}>
    ${options.map(([value, text]) => button(text, () => choose(value), { pressed: value === current }))}
  </div>`;
}

export function checkbox(text: Content, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  const change = on((event: Event) => set((event.target as HTMLInputElement).checked));
  return html`<label class="check"><input type="checkbox" .checked=${checked} @change=${change}>${text}</label>`;
}

const TAGS: Readonly<Record<string, string>> = { sub: "sub", sup: "sup", italic: "i" };

function spanNode({ text, style, vertex }: Frozen<Span>): Node | string {
  const tag = TAGS[style] ?? (vertex == null ? null : "b");
  if (!tag) return text;
  const node = document.createElement(tag);
  node.translate = false;
  node.textContent = text;
  return node;
}

/** A vertex, or its path, as the disc of the pictures. A path's "P" is there to be heard and copied, not seen. */
function discNode({ text, style }: Frozen<Span>, colour: number): Node {
  const node = document.createElement("span");
  node.textContent = text;
  node.translate = false;
  node.className = style === "italic" ? "unseen" : `disc hue-${colour}`;
  if (text.length > 3) node.title = text;
  return node;
}

/** A line may break after a disc, so punctuation is tied to the one before it. Gives the rest of the text. */
function holdPunctuation(nodes: DocumentFragment, text: string): string {
  const disc = nodes.lastChild;
  if (!disc || !/^[.,:;?]/.test(text)) return text;
  const tie = document.createElement("span");
  tie.className = "tied";
  tie.append(disc, text.slice(0, 1));
  nodes.append(tie);
  return text.slice(1);
}

/**
 * Text from Rust, with its subscripts. With `colours`, vertices are discs. A template for each span would make long
 * lists slow.
 */
export function rich(spans: Frozen<Span[]>, colours?: ArrayLike<number>): TemplateResult {
  const hues = spans.map(({ vertex }) => (vertex == null ? undefined : colours?.[vertex]));
  const build = () => {
    const nodes = new DocumentFragment();
    for (const [index, span] of spans.entries()) {
      const hue = hues[index];
      const isAfterDisc = hues[index - 1] !== undefined && span.style === "plain";
      if (hue !== undefined) nodes.append(discNode(span, hue));
      else nodes.append(isAfterDisc ? holdPunctuation(nodes, span.text) : spanNode(span));
    }
    return nodes;
  };
  return html`${guard([JSON.stringify([spans, hues])], build)}`;
}

export const plain = (spans: Frozen<Span[]>): string => spans.map(({ text }) => text).join("");

export const pathName = (label: string): TemplateResult =>
  html`<span class="math" translate="no"><i>P</i><sub>${label}</sub></span>`;

const FINGER = matchMedia("(pointer: coarse)");

/** The verb for a press, in a hint. */
export const clickOrTap = (): string => (FINGER.matches ? "Tap" : "Click");

const NUMBERS = new Intl.NumberFormat("en");

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${NUMBERS.format(count)} ${count === 1 ? noun : plural}`;
