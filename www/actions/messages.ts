/** Telling the user: notices, words for screen readers, and what has gone wrong. */
import { messageOf } from "../errors.ts";
import type { Notice } from "../model/settings.ts";
import type { Lab } from "../state/lab.ts";

export function say(lab: Lab, text: string): void {
  lab.ui.spoken = text;
}

export function notify(lab: Lab, kind: Notice["kind"], ...lines: string[]): void {
  lab.ui.notice = { kind, lines };
}

/** Adds to the warnings that opening a document has given. */
export function warnFurther(lab: Lab, lines: readonly string[]): void {
  const { notice } = lab.ui;
  if (lines.length > 0)
    lab.ui.notice = { ...notice, kind: "warning", lines: [...(notice?.lines ?? []), ...lines] };
}

/** Warns of what a store has lost or cannot keep. That is met while a page opens, and must outlast the opening. */
export function warnOfStore(lab: Lab, line: string): void {
  const { notice } = lab.ui;
  const others = notice?.kind === "warning" ? notice.lines.filter((other) => other !== line) : [];
  lab.ui.notice = { kind: "warning", lines: [...others, line], lasting: true };
}

export function report(lab: Lab, error: unknown): void {
  notify(lab, "error", messageOf(error));
}

export function warnUnsaved(lab: Lab, unsaved: boolean): void {
  lab.ui.unsaved = unsaved;
}

export function dismissNotice(lab: Lab): void {
  lab.ui.notice = null;
}

/** Runs something that the user asked for; if it throws, they are told and nothing is lost. */
export function attempt(lab: Lab, action: () => unknown): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch((error) => report(lab, error)).finally(lab.changed);
  } catch (error) {
    report(lab, error);
  }
}
