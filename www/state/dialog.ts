import type { Term } from "../content/glossary.ts";
import type { Reading } from "../engine/index.ts";
import type { LargeGraph } from "../engine/jobs.ts";
import type { Alternative } from "../model/preview.ts";
import type { Slot } from "../model/settings.ts";

/** A dialog that needs no preparation, so that a view may ask for it. */
export type PlainDialog = (
  | { kind: "file" | "tools" | "layers" | "own-paths" | "keys" | "examples" | "open" }
  | { kind: "menu" | "progress" | "contents" }
  | { kind: "definition"; term: Term }
  | { kind: "methods"; slot: Slot }
) & {
  /** With an anchor the dialog opens beside it, like a menu. */
  anchor?: Element;
};

/** Which dialog is open, and what it is about. */
export type OpenDialog =
  | PlainDialog
  | { kind: "export" | "share" | "lecture" | "make-exercise" }
  | { kind: "share-set"; first: string }
  | { kind: "reading"; name?: string; stage: string; cancel: () => void }
  | { kind: "which-format"; question: string; alternatives: Alternative[]; data: Uint8Array; name?: string }
  | { kind: "which-graph"; reading: Reading }
  | { kind: "too-large"; large: LargeGraph };
