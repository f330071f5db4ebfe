import type { TemplateResult } from "lit";

/** A dialog, made when it opens. What is typed into it lives in the closure until an action takes it. */
export interface Dialog {
  readonly title: string;
  /** A class name, for the dialog's own layout. */
  readonly kind: string;
  readonly content: () => TemplateResult;
}
